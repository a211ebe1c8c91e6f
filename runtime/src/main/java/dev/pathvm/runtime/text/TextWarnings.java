package dev.pathvm.runtime.text;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Characters;
import dev.pathvm.vm.text.Font;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Walks a scene, and names what its texts cannot show. */
final class TextWarnings {
  private static final int MOST_NAMED = 12;

  private final Bindings bindings;
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<Integer> missing = new LinkedHashSet<>();
  private final Typesetter typesetter = new Typesetter(new Work());
  private boolean missingFromStored;

  /** The characters of the text that is being checked. */
  private String spelt = "";

  TextWarnings(Bindings bindings) {
    this.bindings = bindings;
  }

  List<String> of(Node scene) {
    new TextFinder(this::isOn).in(scene).forEach(this::check);
    if (!missing.isEmpty()) {
      List<String> names = new ArrayList<>();
      for (int c : missing) {
        if (names.size() < MOST_NAMED) {
          names.add(Characters.name(c));
        }
      }
      int more = missing.size() - names.size();
      warnings.add(
          "no font has a glyph for "
              + String.join(", ", names)
              + (more > 0 ? " and " + more + " more" : "")
              + (missingFromStored ? " among the characters that the shape was stored with" : ""));
    }
    return new ArrayList<>(warnings);
  }

  private boolean isOn(Element element) {
    if (element instanceof Node.Switched switched) {
      return bindings.isOn(switched.gate());
    }
    return !(element instanceof Path.Switched switched) || bindings.isOn(switched.gate());
  }

  private void check(Text text) {
    if (!typesetter.set(text, bindings)) {
      return;
    }
    spelt = typesetter.wording.spelt();
    if (typesetter.wording.cut) {
      warnings.add("a text is cut off after " + Text.LONGEST + " characters");
    }
    Glyphs glyphs = typesetter.glyphs;
    for (int i = 0; i < glyphs.size; i++) {
      int c = glyphs.characters[i];
      if (glyphs.ids[i] == Font.MISSING) {
        addMissing(text.typeface(), i);
      } else if (!glyphs.shaped && !Characters.isPlain(c) && !Characters.isInvisible(c)) {
        warnings.add(
            Characters.script(c)
                + " text is not shaped: that needs dev.pathvm:pathvm-fonts on the class path");
      } else if (Characters.hasNoShaper(c)) {
        warnings.add(
            Characters.script(c)
                + " text is not shaped: its letters may have the wrong forms or order");
      }
    }
  }

  /** Adds the characters of a glyph's cluster that no font has. */
  private void addMissing(Typeface typeface, int glyph) {
    Glyphs glyphs = typesetter.glyphs;
    int next = glyph + 1;
    while (next < glyphs.size && !glyphs.startsCluster(next)) {
      next++;
    }
    int end = next < glyphs.size ? glyphs.clusters[next] : spelt.length();
    for (int i = glyphs.clusters[glyph]; i < end; i += Character.charCount(spelt.codePointAt(i))) {
      int c = spelt.codePointAt(i);
      if (!Characters.isInvisible(c) && Characters.fontOf(typeface.fonts(), c) < 0) {
        missing.add(c);
        missingFromStored |= typeface.linked().isEmpty();
      }
    }
  }
}
