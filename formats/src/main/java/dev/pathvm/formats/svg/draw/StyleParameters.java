package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.CssColour;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Paint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

/**
 * Gives the colours and numbers of a style: constants, or parameters that are declared when they
 * are first used.
 */
public final class StyleParameters {
  /** Which values become parameters. */
  public enum Offer {
    /** For an image inside the picture. */
    NONE,
    /** CSS variables and the current colour. */
    VARIABLES,
    /** Also each other colour, by number. Variables' colours are numbered with them. */
    ALL_COLOURS
  }

  /** A name has at most 255 bytes, a character up to three, and a colour's halves a suffix. */
  private static final int LONGEST_NAME = 80;

  /** A variable's parameter, and the default that it was declared with. */
  private record Declared(Object value, int first, int second) {}

  private final ModelBuilder builder;
  private final Offer offer;
  private final Map<String, Declared> variables = new HashMap<>();
  private final Map<Integer, Paint.Colour> numbered = new HashMap<>();
  private final Set<String> names = new HashSet<>();

  public StyleParameters(ModelBuilder builder, Offer offer) {
    this.builder = builder;
    this.offer = offer;
  }

  public int opacity(Style style, Property<Double> property) {
    return number(style.parameter(property), style.get(property), 0, 1);
  }

  /** A length in pixels. */
  int length(Style style, Property<Length> property, ElementScope scope) {
    double value = style.length(property, scope.viewport().diagonal());
    double reach = Math.max(10, 10 * Math.abs(value));
    return number(
        style.parameter(property), value, property == Property.STROKE_WIDTH ? 0 : -reach, reach);
  }

  private int number(String variable, double value, double least, double most) {
    Declared declared =
        isOffered(variable) && Float.isFinite((float) most)
            ? variables.computeIfAbsent(
                variable,
                v ->
                    new Declared(
                        value,
                        builder.numberParameter(
                            name(v), (float) value, (float) least, (float) most),
                        0))
            : null;
    return declared != null && declared.value.equals(value)
        ? declared.first
        : builder.number(value);
  }

  /**
   * A colour, faded by a number of the graph.
   *
   * @param property where the style has the colour from
   * @param recolourable whether it is one of the colours that are numbered
   */
  public Paint.Colour colour(
      Style style, Property<?> property, CssColour given, int opacity, boolean recolourable) {
    CssColour colour = given.isCurrent() ? style.get(Property.COLOUR) : given;
    String variable = style.parameter(given.isCurrent() ? Property.COLOUR : property);
    boolean numbers = offer == Offer.ALL_COLOURS && !variable.equals(Style.CURRENT_COLOUR);
    if (numbers && recolourable) {
      Paint.Colour opaque =
          numbered.computeIfAbsent(
              colour.rgb(),
              rgb ->
                  builder.colourParameter(
                      "colour" + numbered.size(), builder.colour(0xff000000 | rgb)));
      return faded(opaque, builder.maths.times(opacity, colour.alpha()));
    }
    Paint.Colour constant =
        faded(builder.colour(0xff000000 | colour.rgb()), builder.number(colour.alpha()));
    Declared declared =
        numbers || !isOffered(variable)
            ? null
            : variables.computeIfAbsent(
                variable,
                v -> {
                  Paint.Colour parameter = builder.colourParameter(name(v), constant);
                  return new Declared(colour, parameter.redGreen(), parameter.blueAlpha());
                });
    return faded(
        declared != null && declared.value.equals(colour)
            ? new Paint.Colour(declared.first, declared.second)
            : constant,
        opacity);
  }

  private Paint.Colour faded(Paint.Colour colour, int opacity) {
    return new Paint.Colour(
        colour.redGreen(),
        builder.maths.multiply(colour.blueAlpha(), builder.graph.pair(builder.number(1), opacity)));
  }

  private boolean isOffered(String variable) {
    return offer != Offer.NONE
        && variable.length() <= LONGEST_NAME
        && (variable.equals(Style.CURRENT_COLOUR)
            || (variable.length() > 2 && variable.startsWith("--")));
  }

  /**
   * A variable's name without its hyphens, unless that has a meaning of its own or could be taken
   * for half a colour.
   */
  private String name(String variable) {
    if (variable.equals(Style.CURRENT_COLOUR)) {
      return variable;
    }
    String plain = variable.substring(2);
    String name =
        plain.matches("size|time|currentColor|colour[0-9]+|.*-(rg|ba|red-green|blue-alpha)")
            ? plain + "-var"
            : plain;
    String free = name;
    for (int n = 2; !names.add(free); n++) {
      free = name + n;
    }
    return free;
  }
}
