package dev.pathvm.language.print;

import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Writes filters. */
final class FilterText {
  private final ValueText values;
  private final Definitions definitions;

  /** The names of the content's alpha and of the content, as inputs count them from −2. */
  private final List<String> sources;

  FilterText(ValueText values, Definitions definitions, List<String> sources) {
    this.values = values;
    this.definitions = definitions;
    this.sources = sources;
  }

  /** The start of a filter's statement, up to its block. */
  String heading(Node.Filter filter) {
    Rectangle region = filter.region();
    if (region == null && filter.steps().size() == 1 && isPlain(filter.steps().get(0))) {
      Effect effect = filter.steps().get(0).effect();
      if (effect instanceof Effect.Blur blur) {
        return "blur " + values.pair(blur.deviation());
      } else if (effect instanceof Effect.Shadow s) {
        return (s.inner() ? "inner shadow " : "shadow ")
            + values.point(s.offset())
            + " blur "
            + values.pair(s.deviation())
            + " with "
            + values.colour(s.colour());
      }
    }
    List<String> names = new ArrayList<>(sources);
    for (Effect.Step step : filter.steps()) {
      List<String> arguments = new ArrayList<>();
      step.inputs().forEach(input -> arguments.add(names.get(input - Effect.SOURCE_ALPHA)));
      String text = LiteralText.call(function(step.effect(), arguments), arguments);
      Rectangle crop = step.region();
      text = step.linear() ? LiteralText.call("linear_light", text) : text;
      names.add(
          definitions.let(
              "step",
              crop == null
                  ? text
                  : LiteralText.call(
                      "crop", text, values.point(crop.corner()), values.point(crop.extent()))));
    }
    return "filter "
        + (filter.steps().isEmpty() ? "merge()" : names.get(names.size() - 1))
        + (region == null ? "" : values.region(region));
  }

  private static boolean isPlain(Effect.Step step) {
    return step.inputs().equals(List.of(Effect.SOURCE)) && step.region() == null && !step.linear();
  }

  /** Returns an effect's function, and adds its own arguments to its inputs. */
  private String function(Effect effect, List<String> arguments) {
    if (effect instanceof Effect.Blur blur) {
      arguments.add(values.pair(blur.deviation()));
      return "blur";
    } else if (effect instanceof Effect.Offset offset) {
      arguments.add(values.point(offset.by()));
      return "offset";
    } else if (effect instanceof Effect.Shadow s) {
      arguments.addAll(
          List.of(values.point(s.offset()), values.pair(s.deviation()), values.colour(s.colour())));
      return s.inner() ? "inner_shadow" : "shadow";
    } else if (effect instanceof Effect.Flood flood) {
      arguments.add(values.colour(flood.colour()));
      return "flood";
    } else if (effect instanceof Effect.ColourMatrix matrix) {
      arguments.add(LiteralText.list(matrix.entries().stream().map(values::x).toList()));
      return "colour_matrix";
    } else if (effect instanceof Effect.Transfer transfer) {
      for (Effect.Transfer.Curve curve : transfer.channels()) {
        arguments.add(
            LiteralText.list(
                Stream.concat(
                        Stream.of(LiteralText.word(curve.form())),
                        curve.numbers().stream().map(values::x))
                    .toList()));
      }
      return "transfer";
    } else if (effect instanceof Effect.Composite composite) {
      arguments.add(LiteralText.word(composite.operator()));
      return "composite";
    } else if (effect instanceof Effect.Arithmetic k) {
      arguments.addAll(
          List.of(values.x(k.k1()), values.x(k.k2()), values.x(k.k3()), values.x(k.k4())));
      return "arithmetic";
    } else if (effect instanceof Effect.Blend blend) {
      arguments.add(LiteralText.word(blend.mode()));
      return "blend";
    } else if (effect instanceof Effect.Morphology morphology) {
      arguments.add(values.pair(morphology.radius()));
      return morphology.dilate() ? "dilate" : "erode";
    }
    return "merge";
  }
}
