package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.CssColour;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Makes the paint of a {@code linearGradient} or a {@code radialGradient}. */
final class GradientServers {
  private record Key(SvgElement holder, int opacity, boolean recolourable) {}

  private record Use(Key key, Bounds box, Bounds viewport) {}

  private final DocumentContext context;
  private final ModelBuilder builder;
  private final Map<Key, List<Paint.Stop>> stops = new HashMap<>();
  private final Map<Use, @Nullable Paint> paints = new HashMap<>();

  GradientServers(DocumentContext context) {
    this.context = context;
    builder = context.builder();
  }

  /** Null if it paints nothing. */
  @Nullable Paint paint(HrefChain gradient, Supplier<Bounds> box, int opacity, ElementScope scope) {
    boolean ofBox = gradient.usesBox("gradientUnits", true);
    Use use =
        new Use(
            new Key(gradient.first(), opacity, scope.role() != ElementScope.Role.MASK),
            ofBox ? box.get() : Bounds.UNIT,
            scope.viewport());
    return paints.computeIfAbsent(use, key -> make(gradient, key, ofBox, scope));
  }

  private @Nullable Paint make(HrefChain gradient, Use use, boolean ofBox, ElementScope scope) {
    SvgElement holder =
        gradient.where(
            element -> {
              context.work().spend(32L * element.children.size());
              return element.children.stream().anyMatch(child -> child.is("stop"));
            });
    List<Paint.Stop> list =
        stops.computeIfAbsent(new Key(holder, use.key.opacity, use.key.recolourable), this::stops);
    if (list.size() < 2) {
      return list.isEmpty() ? null : list.get(0).colour();
    }
    Paint.Ramp ramp =
        new Paint.Ramp(
            list,
            Paint.Spread.valueOf(
                gradient
                    .with("spreadMethod")
                    .oneOf("spreadMethod", "pad", "repeat", "reflect")
                    .toUpperCase(Locale.ROOT)));
    SvgMatrix transform = use.box.fromUnit().times(gradient.transform(context, scope));
    Style style = context.cascade().of(gradient.first());
    HrefChain alike =
        new HrefChain(
            gradient.chain().stream()
                .filter(element -> element.is(gradient.first().name))
                .toList());
    Lengths lengths = (name, percent) -> alike.length(name, percent, ofBox, style, scope);
    if (!transform.isInvertible()) {
      return null;
    }
    return gradient.first().is("linearGradient")
        ? linear(lengths, ramp, transform)
        : context.blocks().moved(radial(alike, lengths, ramp), transform);
  }

  private interface Lengths {
    double get(String attribute, double percent);
  }

  /**
   * The image of a linear gradient is another, whose ends are found from the gradient of its
   * parameter.
   */
  private Paint linear(Lengths lengths, Paint.Ramp ramp, SvgMatrix m) {
    double x = lengths.get("x1", 0);
    double y = lengths.get("y1", 0);
    double dx = lengths.get("x2", 100) - x;
    double dy = lengths.get("y2", 0) - y;
    if (dx == 0 && dy == 0) {
      return last(ramp);
    }
    SvgMatrix back = m.inverse();
    double slopeX = back.a() * dx + back.b() * dy;
    double slopeY = back.c() * dx + back.d() * dy;
    double reach = (dx * dx + dy * dy) / (slopeX * slopeX + slopeY * slopeY);
    return new Paint.Linear(
        builder.point(m.x(x, y), m.y(x, y)),
        builder.point(m.x(x, y) + reach * slopeX, m.y(x, y) + reach * slopeY),
        ramp);
  }

  private Paint radial(HrefChain gradient, Lengths lengths, Paint.Ramp ramp) {
    double x = lengths.get("cx", 50);
    double y = lengths.get("cy", 50);
    double radius = lengths.get("r", 50);
    double focalRadius = lengths.get("fr", 0);
    if (radius <= 0) {
      return last(ramp);
    }
    int focus =
        builder.point(
            gradient.with("fx").has("fx") ? lengths.get("fx", 50) : x,
            gradient.with("fy").has("fy") ? lengths.get("fy", 50) : y);
    return new Paint.Radial(
        builder.point(x, y),
        builder.number(radius),
        focus,
        focalRadius > 0 ? builder.number(focalRadius) : Element.NONE,
        ramp);
  }

  private static Paint last(Paint.Ramp ramp) {
    return ramp.stops().get(ramp.stops().size() - 1).colour();
  }

  private List<Paint.Stop> stops(Key key) {
    List<Paint.Stop> list = new ArrayList<>();
    double offset = 0;
    for (SvgElement stop : key.holder.children) {
      if (stop.is("stop")) {
        context.work().spend(64);
        Style style = context.cascade().of(stop);
        offset =
            Math.max(
                offset,
                CssColour.unit(
                    stop.get(
                        "offset",
                        text -> Scanner.whole(text, in -> Scanner.valid(in.share(1))),
                        0.0)));
        int opacity =
            builder.maths.multiply(
                key.opacity, context.parameters().opacity(style, Property.STOP_OPACITY));
        list.add(
            new Paint.Stop(
                builder.number(offset),
                context
                    .parameters()
                    .colour(
                        style,
                        Property.STOP_COLOUR,
                        style.get(Property.STOP_COLOUR),
                        opacity,
                        key.recolourable)));
      }
    }
    return List.copyOf(list);
  }
}
