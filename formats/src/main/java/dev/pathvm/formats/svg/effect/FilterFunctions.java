package dev.pathvm.formats.svg.effect;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.PropertyParsers;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.value.CssColour;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Effect;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Reads one of CSS's filter functions, such as {@code blur(2px)}. They work in sRGB. */
record FilterFunctions(DocumentContext context, Style style, Scanner in) {
  /** Null if it is not valid. */
  @Nullable Effect read() {
    String name = in.function();
    Effect effect =
        switch (name) {
          case "blur" -> blur();
          case "drop-shadow" -> shadow();
          default -> colours(name);
        };
    return in.take(')') ? effect : null;
  }

  private @Nullable Effect blur() {
    double deviation = length(0);
    return deviation >= 0 ? new Effect.Blur(context.builder().number(deviation)) : null;
  }

  private @Nullable Effect shadow() {
    CssColour before = CssColour.read(in);
    double x = length(Double.NaN);
    double y = length(Double.NaN);
    double deviation = length(0);
    CssColour colour =
        before == null ? Objects.requireNonNullElse(CssColour.read(in), CssColour.CURRENT) : before;
    if (Double.isNaN(x + y) || !(deviation >= 0)) {
      return null;
    }
    ModelBuilder builder = context.builder();
    return new Effect.Shadow(
        builder.point(x, y),
        builder.number(deviation),
        context.parameters().colour(style, Property.FILTER, colour, builder.number(1), false),
        false);
  }

  /** NaN for a percentage, which has nothing to refer to. */
  private double length(double otherwise) {
    Length length = Length.read(in);
    return length == null
        ? otherwise
        : length.needsViewport() ? Double.NaN : length.resolve(style.units(), 0);
  }

  private @Nullable Effect colours(String name) {
    if (name.equals("hue-rotate")) {
      // Unlike SVG's attributes, CSS allows only zero to go without a unit.
      boolean bare = PropertyParsers.number(in.rest().split("\\)", 2)[0]) != null;
      double degrees = in.peek() == ')' ? 0 : in.angle();
      return Double.isNaN(degrees) || (bare && degrees != 0)
          ? null
          : ColourMatrices.effect(context.builder(), ColourMatrices.hueRotation(degrees));
    }
    double amount = in.peek() == ')' ? 1 : in.share(1);
    double share = Math.min(1, amount);
    double[] entries =
        switch (name) {
          case "saturate" -> ColourMatrices.saturation(amount);
          case "grayscale" -> ColourMatrices.saturation(1 - share);
          case "sepia" -> ColourMatrices.sepia(share);
          case "brightness" -> ColourMatrices.line(amount, 0, 1);
          case "contrast" -> ColourMatrices.line(amount, (1 - amount) / 2, 1);
          case "invert" -> ColourMatrices.line(1 - 2 * share, share, 1);
          case "opacity" -> ColourMatrices.line(1, 0, share);
          default -> null;
        };
    return entries != null && amount >= 0
        ? ColourMatrices.effect(context.builder(), entries)
        : null;
  }
}
