package dev.pathvm.runtime.text;

import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Fields;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Text;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/** Lists the texts of a scene, each once. */
final class TextFinder implements Fields {
  private final Predicate<Element> enters;
  private final Set<Element> seen = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Text> texts = new ArrayList<>();

  /** Looks only within the elements that pass a test. */
  TextFinder(Predicate<Element> enters) {
    this.enters = enters;
  }

  List<Text> in(Node scene) {
    node(scene);
    return texts;
  }

  @Override
  public int number(int address) {
    return address;
  }

  @Override
  public int pair(int address) {
    return address;
  }

  @Override
  public <T extends Element> T element(Class<T> type, T child) {
    boolean leaf = child instanceof Path.Outline || child instanceof Bitmap;
    if (!leaf && enters.test(child) && seen.add(child)) {
      if (child instanceof Text text) {
        texts.add(text);
      } else {
        child.map(this);
      }
    }
    return child;
  }
}
