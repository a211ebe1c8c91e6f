package dev.pathvm.vm.text;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Rewriter;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.Typeface;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes a model independent of font files, so that it can be written. */
public final class Embedding {
  private Embedding() {}

  /**
   * Returns a model whose typefaces are stored. One without a font file is returned as it is.
   *
   * @param repertoire what text parameters can show, beside the characters of their defaults
   */
  public static Model embed(Model model, Repertoire repertoire, Limits limits) {
    Map<String, String> defaults = new HashMap<>();
    for (Declaration.Parameter parameter : model.declared(Declaration.Parameter.class)) {
      defaults.put(parameter.name(), parameter.text());
    }
    // Fonts are compared by identity, so typefaces of the same fonts share a subset.
    Map<List<Font>, Subsetter> subsets = new HashMap<>();
    new Rewriter(limits) {
      @Override
      protected Element rewrite(Element element) {
        if (element instanceof Text text && !text.typeface().linked().isEmpty()) {
          subsets
              .computeIfAbsent(text.typeface().linked(), fonts -> new Subsetter(fonts, repertoire))
              .add(text, defaults);
        }
        return super.rewrite(element);
      }
    }.node(model.scene());
    if (subsets.isEmpty()) {
      return model;
    }
    Map<List<Font>, Typeface> stored = new HashMap<>();
    subsets.forEach((fonts, subset) -> stored.put(fonts, subset.typeface()));
    Node scene =
        new Rewriter(limits) {
          @Override
          protected Element rewrite(Element element) {
            return element instanceof Typeface face
                ? stored.getOrDefault(face.linked(), face)
                : super.rewrite(element);
          }
        }.node(model.scene());
    return new Model(model.code(), model.declarations(), scene, model.origins(), limits);
  }
}
