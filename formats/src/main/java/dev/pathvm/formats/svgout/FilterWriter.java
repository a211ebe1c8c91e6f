package dev.pathvm.formats.svgout;

import dev.pathvm.formats.vector.Colour;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Writes the steps of one filter as filter primitives. */
final class FilterWriter {
  private final Markup out;
  private final Bindings b;
  private final Node.Filter filter;
  private final Box region;

  FilterWriter(Markup out, Bindings bindings, Node.Filter filter, Box region) {
    this.out = out;
    b = bindings;
    this.filter = filter;
    this.region = region;
  }

  /** Returns the filter's id. */
  String write() {
    String id = out.id("_filter");
    out.start("filter").set("id", id).set("filterUnits", "userSpaceOnUse").place(region);
    out.set("color-interpolation-filters", "sRGB");
    for (int i = 0; i < filter.steps().size(); i++) {
      step(filter.steps().get(i), name(i));
    }
    out.end();
    return id;
  }

  /** CSS's name for a blend mode. */
  static String name(BlendMode mode) {
    return mode == BlendMode.ADD ? "plus-lighter" : word(mode).replace("colour", "color");
  }

  private static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static String name(int input) {
    return input == Effect.SOURCE
        ? "SourceGraphic"
        : input == Effect.SOURCE_ALPHA ? "SourceAlpha" : "step" + input;
  }

  private void step(Effect.Step step, String result) {
    Effect effect = step.effect();
    if (effect instanceof Effect.Shadow shadow) {
      shadow(step, shadow, result);
      return;
    }
    if (effect instanceof Effect.Blur blur) {
      start("feGaussianBlur", step, result).set("stdDeviation", lengths(blur.deviation()));
    } else if (effect instanceof Effect.Offset offset) {
      start("feOffset", step, result).set("dx", b.x(offset.by())).set("dy", b.y(offset.by()));
    } else if (effect instanceof Effect.Flood flood) {
      start("feFlood", step, result)
          .colour("flood-color", "flood-opacity", Colour.of(b.argb(flood.colour())));
    } else if (effect instanceof Effect.ColourMatrix matrix) {
      start("feColorMatrix", step, result).set("values", numbers(matrix.entries()));
    } else if (effect instanceof Effect.Composite composite) {
      start("feComposite", step, result).set("operator", word(composite.operator()));
    } else if (effect instanceof Effect.Arithmetic k) {
      start("feComposite", step, result).set("operator", "arithmetic");
      out.set("k1", b.number(k.k1()))
          .set("k2", b.number(k.k2()))
          .set("k3", b.number(k.k3()))
          .set("k4", b.number(k.k4()));
    } else if (effect instanceof Effect.Blend blend && blend.mode() == BlendMode.ADD) {
      start("feComposite", step, result).set("operator", "arithmetic").set("k2", 1).set("k3", 1);
    } else if (effect instanceof Effect.Blend blend) {
      start("feBlend", step, result).set("mode", name(blend.mode()));
    } else if (effect instanceof Effect.Morphology morphology) {
      start("feMorphology", step, result)
          .set("operator", morphology.dilate() ? "dilate" : "erode")
          .set("radius", lengths(morphology.radius()));
    } else if (effect instanceof Effect.Transfer transfer) {
      start("feComponentTransfer", step, result);
      IntStream.range(0, 4)
          .forEach(
              channel ->
                  curve("feFunc" + "RGBA".charAt(channel), transfer.channels().get(channel)));
    } else {
      start("feMerge", step, result);
      step.inputs().forEach(input -> out.start("feMergeNode").set("in", name(input)).end());
    }
    out.end();
  }

  private Markup start(String element, Effect.Step step, String result) {
    out.start(element);
    for (int i = 0; i < step.effect().arity(); i++) {
      out.set(i == 0 ? "in" : "in2", name(step.inputs().get(i)));
    }
    return finish(step, result);
  }

  private Markup finish(Effect.Step step, String result) {
    if (step.region() != null) {
      Box box = b.box(step.region(), new Box());
      out.place(box.isEmpty() ? box.set(0, 0, 0, 0) : box);
    } else if (filter.steps().stream().anyMatch(other -> other.region() != null)) {
      // Left unsaid, it would be the regions of the inputs.
      out.place(region);
    }
    return (step.linear() ? out.set("color-interpolation-filters", "linearRGB") : out)
        .set("result", result);
  }

  /** In plain primitives, as SVG has no inner shadow, and some editors lack feDropShadow. */
  private void shadow(Effect.Step step, Effect.Shadow shadow, String result) {
    String input = name(step.inputs().get(0));
    out.start("feGaussianBlur")
        .set("in", input)
        .set("stdDeviation", lengths(shadow.deviation()))
        .place(region)
        .end();
    out.start("feOffset")
        .set("dx", b.x(shadow.offset()))
        .set("dy", b.y(shadow.offset()))
        .set("result", "cast")
        .end();
    out.start("feFlood")
        .colour("flood-color", "flood-opacity", Colour.of(b.argb(shadow.colour())))
        .end();
    out.start("feComposite")
        .set("in2", "cast")
        .set("operator", shadow.inner() ? "out" : "in")
        .set("result", "shadow")
        .end();
    out.start("feComposite")
        .set("in", shadow.inner() ? "shadow" : input)
        .set("in2", shadow.inner() ? input : "shadow");
    out.set("operator", shadow.inner() ? "atop" : "over");
    finish(step, result).end();
  }

  private void curve(String element, Effect.Transfer.Curve curve) {
    double[] numbers = numbers(curve.numbers());
    if (numbers.length == 0) {
      return;
    }
    out.start(element).set("type", word(curve.form()));
    if (curve.form() == Effect.Transfer.Form.GAMMA) {
      out.set("amplitude", numbers[0]).set("exponent", numbers[1]).set("offset", numbers[2]);
    } else {
      out.set("tableValues", numbers);
    }
    out.end();
  }

  private double[] numbers(List<Integer> addresses) {
    return addresses.stream().mapToDouble(b::number).toArray();
  }

  private double[] lengths(int pair) {
    return new double[] {Math.max(0, b.x(pair)), Math.max(0, b.y(pair))};
  }
}
