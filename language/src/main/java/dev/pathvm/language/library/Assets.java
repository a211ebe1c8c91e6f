package dev.pathvm.language.library;

import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val.Face;
import dev.pathvm.vm.scene.Bitmap;

/** The files that built-in functions read, each by a name relative to the source of a token. */
public interface Assets {
  Bitmap bitmap(Token at, String name);

  Face font(Token at, String name);
}
