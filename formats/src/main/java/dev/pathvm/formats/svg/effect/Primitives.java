package dev.pathvm.formats.svg.effect;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.PropertyParsers;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.StyleParameters;
import dev.pathvm.formats.svg.effect.FilterGraph.Result;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Paint;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the children of one {@code filter} into its graph. */
final class Primitives {
  private static final Set<String> WITH_TWO_INPUTS =
      Set.of("feBlend", "feComposite", "feDisplacementMap");
  private static final Set<String> WITH_NO_INPUT = Set.of("feFlood", "feImage", "feTurbulence");

  private static final Pattern PRIMITIVE =
      Pattern.compile(
          "fe(Blend|ColorMatrix|ComponentTransfer|Composite|ConvolveMatrix|(Diffuse|Specular)Lighting"
              + "|DisplacementMap|DropShadow|Flood|GaussianBlur|Image|Merge|Morphology|Offset|Tile|Turbulence)");

  private final DocumentContext context;
  private final ModelBuilder builder;
  private final FilterGraph graph;
  private final ElementScope scope;

  /** The bounding box, if lengths are shares of it. */
  private final @Nullable Bounds box;

  Primitives(DocumentContext context, FilterGraph graph, @Nullable Bounds box, ElementScope scope) {
    this.context = context;
    builder = context.builder();
    this.graph = graph;
    this.box = box;
    this.scope = scope;
  }

  void add(SvgElement element) {
    if (PRIMITIVE.matcher(element.name).matches()) {
      context.work().spend(128L * element.children.size() + 4L * element.get("values").length());
      Style style = context.cascade().of(element);
      List<Result> inputs = inputs(element);
      graph.finish(element, result(element, style, inputs, subregion(element, style, inputs)));
    } else if (element.name.startsWith("fe")) {
      element.remark(element + " is no filter primitive, and is ignored");
    }
  }

  private List<Result> inputs(SvgElement element) {
    if (element.is("feMerge")) {
      return element.children.stream()
          .filter(child -> child.is("feMergeNode"))
          .map(child -> graph.input(child, "in"))
          .toList();
    }
    return WITH_NO_INPUT.contains(element.name)
        ? List.of()
        : WITH_TWO_INPUTS.contains(element.name)
            ? List.of(graph.input(element, "in"), graph.input(element, "in2"))
            : List.of(graph.input(element, "in"));
  }

  /** By default it is the union of the inputs' subregions. */
  private Bounds subregion(SvgElement element, Style style, List<Result> inputs) {
    Bounds usual = inputs.stream().map(Result::region).reduce(Bounds::union).orElse(graph.region);
    SvgMatrix units = box == null ? SvgMatrix.IDENTITY : box.fromUnit();
    double width = side(element, style, "width", units.a(), 0, usual.width());
    double height = side(element, style, "height", units.d(), 0, usual.height());
    return width > 0 && height > 0
        ? Bounds.of(
            side(element, style, "x", units.a(), units.e(), usual.left()),
            side(element, style, "y", units.d(), units.f(), usual.top()),
            width,
            height)
        : Bounds.NONE;
  }

  private double side(
      SvgElement element, Style style, String name, double scale, double origin, double otherwise) {
    Length length = element.get(name, Length::parse);
    return length == null
        ? otherwise
        : origin + scale * length.resolve(style.units(), box == null ? scope.whole(name) : 1);
  }

  private Result result(SvgElement element, Style style, List<Result> inputs, Bounds region) {
    boolean linear = style.is(Property.FILTER_COLOUR_SPACE, "linearrgb");
    Effect effect = effect(element, style);
    if (effect == null) {
      return graph.unsupported(element, inputs, region);
    }
    if (effect instanceof Effect.Flood flood
        && builder.graph.isConstant(flood.colour().blueAlpha())
        && builder.graph.defaultY(flood.colour().blueAlpha()) == 0) {
      return new Result(FilterGraph.CLEAR, region);
    }
    boolean layers =
        effect instanceof Effect.Merge
            || effect instanceof Effect.Blend
            || effect.equals(new Effect.Composite(Effect.Composite.Operator.OVER));
    return layers
        ? graph.layered(effect, inputs, region, linear)
        : graph.step(effect, inputs, region, linear);
  }

  /** Null if the scene has no such effect. One that changes nothing is a merge of its one input. */
  private @Nullable Effect effect(SvgElement element, Style style) {
    return switch (element.name) {
      case "feFlood" -> new Effect.Flood(flood(style));
      case "feMerge" -> new Effect.Merge();
      case "feBlend" ->
          new Effect.Blend(element.get("mode", PropertyParsers::blendMode, BlendMode.NORMAL));
      case "feComposite" -> composite(element);
      case "feColorMatrix" -> colourMatrix(element);
      case "feComponentTransfer" ->
          new Effect.Transfer(
              Stream.of("R", "G", "B", "A")
                  .map(channel -> curve(element, "feFunc" + channel))
                  .toList());
      case "feGaussianBlur" -> blur(element);
      case "feOffset" -> unlessZero(offset(element, 0), Effect.Offset::new);
      case "feDropShadow" ->
          new Effect.Shadow(
              offset(element, 2), pair(element, "stdDeviation", 2), flood(style), false);
      case "feMorphology" ->
          unlessZero(
              pair(element, "radius", 0),
              radius ->
                  new Effect.Morphology(
                      radius, element.oneOf("operator", "erode", "dilate").equals("dilate")));
      default -> null;
    };
  }

  private Effect blur(SvgElement element) {
    String edges = element.oneOf("edgeMode", "none", "duplicate", "wrap");
    if (!edges.equals("none")) {
      element.remark(
          "the edgeMode '" + edges + "' is not applied, so a blur fades at its input's edges");
    }
    return unlessZero(pair(element, "stdDeviation", 0), Effect.Blur::new);
  }

  private Effect unlessZero(int pair, IntFunction<Effect> effect) {
    return builder.graph.isNumber(pair, 0) ? new Effect.Merge() : effect.apply(pair);
  }

  private Paint.Colour flood(Style style) {
    StyleParameters parameters = context.parameters();
    return parameters.colour(
        style,
        Property.FLOOD_COLOUR,
        style.get(Property.FLOOD_COLOUR),
        parameters.opacity(style, Property.FLOOD_OPACITY),
        false);
  }

  private int scaled(double x, double y) {
    return box == null ? builder.point(x, y) : builder.point(x * box.width(), y * box.height());
  }

  private int offset(SvgElement element, double otherwise) {
    return scaled(
        element.get("dx", PropertyParsers::number, otherwise),
        element.get("dy", PropertyParsers::number, otherwise));
  }

  /** One or two numbers. One that is negative counts as zero, as in browsers. */
  private int pair(SvgElement element, String name, double otherwise) {
    List<Double> n = numbers(element, name, List.of(otherwise), 1, 2);
    return scaled(Math.max(0, n.get(0)), Math.max(0, n.get(n.size() - 1)));
  }

  private static List<Double> numbers(
      SvgElement element, String name, List<Double> otherwise, int least, int most) {
    return element.get(
        name,
        text -> {
          List<Double> n = Scanner.numbers(text);
          return n == null || n.size() < least || n.size() > most ? null : n;
        },
        otherwise);
  }

  private int number(SvgElement element, String name, double otherwise) {
    return builder.number(element.get(name, PropertyParsers::number, otherwise));
  }

  private Effect composite(SvgElement element) {
    String operator =
        element.oneOf("operator", "over", "in", "out", "atop", "xor", "lighter", "arithmetic");
    return switch (operator) {
      case "arithmetic" ->
          new Effect.Arithmetic(
              number(element, "k1", 0),
              number(element, "k2", 0),
              number(element, "k3", 0),
              number(element, "k4", 0));
      case "lighter" -> new Effect.Blend(BlendMode.ADD);
      default ->
          new Effect.Composite(
              Effect.Composite.Operator.valueOf(operator.toUpperCase(Locale.ROOT)));
    };
  }

  private Effect colourMatrix(SvgElement element) {
    double[] entries =
        switch (element.oneOf("type", "matrix", "saturate", "hueRotate", "luminanceToAlpha")) {
          case "saturate" ->
              ColourMatrices.saturation(element.get("values", PropertyParsers::number, 1.0));
          case "hueRotate" ->
              ColourMatrices.hueRotation(element.get("values", PropertyParsers::number, 0.0));
          case "luminanceToAlpha" -> ColourMatrices.luminanceToAlpha();
          default ->
              numbers(element, "values", List.of(), 20, 20).stream()
                  .mapToDouble(Double::doubleValue)
                  .toArray();
        };
    return entries.length == 0 ? new Effect.Merge() : ColourMatrices.effect(builder, entries);
  }

  private Effect.Transfer.Curve curve(SvgElement transfer, String name) {
    SvgElement function =
        transfer.children.stream()
            .filter(child -> child.is(name))
            .reduce((first, second) -> second)
            .orElse(null);
    if (function == null) {
      return Effect.Transfer.Curve.IDENTITY;
    }
    context.work().spend(16L * function.get("tableValues").length());
    String type = function.oneOf("type", "identity", "table", "discrete", "linear", "gamma");
    return switch (type) {
      case "identity" -> Effect.Transfer.Curve.IDENTITY;
      case "linear" ->
          new Effect.Transfer.Curve(
              Effect.Transfer.Form.GAMMA,
              List.of(
                  number(function, "slope", 1),
                  builder.number(1),
                  number(function, "intercept", 0)));
      case "gamma" ->
          new Effect.Transfer.Curve(
              Effect.Transfer.Form.GAMMA,
              List.of(
                  number(function, "amplitude", 1),
                  number(function, "exponent", 1),
                  number(function, "offset", 0)));
      default ->
          new Effect.Transfer.Curve(
              Effect.Transfer.Form.valueOf(type.toUpperCase(Locale.ROOT)),
              function.get("tableValues", Scanner::numbers, List.<Double>of()).stream()
                  .map(builder::number)
                  .toList());
    };
  }
}
