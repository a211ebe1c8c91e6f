package dev.pathvm.language;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.Val.Colour;
import dev.pathvm.language.Val.Gradient;
import dev.pathvm.language.Val.Num;
import dev.pathvm.language.Val.Point;
import dev.pathvm.language.Val.Stop;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;

/** The functions that the language cannot define itself; {@code prelude.shape} has the others. */
final class Builtins {
  /** How each is called. Three dots allow more of the last. */
  private static final List<String> FORMS =
      List.of(
          "min(a, b, ...)",
          "max(a, b, ...)",
          "abs(value)",
          "clamp(value, low, high)",
          "floor(value)",
          "sqrt(value)",
          "polar(angle, distance)",
          "angle(point)",
          "length(point)",
          "inside(point, low, high)",
          "rgba(red, green, blue, alpha)",
          "count(list)",
          "linear(from, to, colour, colour, ...)",
          "radial(centre, radius, colour, colour, ...)",
          "triangles(...)");

  private static final Map<String, String> BY_NAME =
      FORMS.stream()
          .collect(
              Collectors.toMap(
                  form -> form.substring(0, form.indexOf('(')),
                  form -> form,
                  (a, b) -> a,
                  TreeMap::new));

  private final Maths maths;
  private final Graph graph;
  private final Operators operators;

  Builtins(Maths maths, Operators operators) {
    this.maths = maths;
    this.graph = maths.graph;
    this.operators = operators;
  }

  static Set<String> names() {
    return BY_NAME.keySet();
  }

  static Mistake wrongCount(Expr.Call call, String form) {
    int given = call.arguments().size();
    return call.at()
        .mistake(
            call.at().describe() + " cannot take " + given + (given == 1 ? " value" : " values"),
            "it is called as " + form);
  }

  Val call(Expr.Call call, List<Val> values) {
    String form = requireNonNull(BY_NAME.get(call.at().text()));
    int commas = 0;
    for (int at = form.indexOf(','); at >= 0; at = form.indexOf(',', at + 1)) {
      commas++;
    }
    if (form.endsWith("...)") ? values.size() < commas : values.size() != commas + 1) {
      throw wrongCount(call, form);
    }
    return new Arguments(call, values).apply();
  }

  /** CSS counts to 255 or 100, and such numbers would silently give another colour. */
  void checkColourScale(Expr.Call call, List<Val> values) {
    int first =
        call.at().text().equals("rgb") ? 0 : call.at().text().equals("hsl") ? 1 : values.size();
    for (int i = first; i < values.size(); i++) {
      if (values.get(i) instanceof Num part
          && graph.isConstant(part.node())
          && graph.defaultX(part.node()) > 2) {
        throw call.arguments()
            .get(i)
            .at()
            .mistake(
                "this part of a colour runs from 0 to 1",
                "divide it by " + (first == 0 ? 255 : 100));
      }
    }
  }

  private final class Arguments {
    private final Expr.Call call;
    private final List<Val> values;

    Arguments(Expr.Call call, List<Val> values) {
      this.call = call;
      this.values = values;
    }

    Val apply() {
      return switch (call.at().text()) {
        case "min" -> eachLane(n -> Arrays.stream(n).reduce(maths::min).orElseThrow());
        case "max" -> eachLane(n -> Arrays.stream(n).reduce(maths::max).orElseThrow());
        case "abs" -> eachLane(n -> maths.abs(n[0]));
        case "clamp" -> eachLane(n -> maths.clamp(n[0], n[1], n[2]));
        case "floor" -> eachLane(n -> maths.floor(n[0]));
        case "sqrt" -> eachLane(n -> maths.sqrt(n[0]));
        case "polar" -> new Point(maths.polar(number(0), number(1)));
        case "angle" -> new Num(maths.angle(point(0)));
        case "length" -> new Num(maths.length(point(0)));
        case "inside" -> new Val.Truth(maths.inside(point(0), point(1), point(2)));
        case "rgba" ->
            new Colour(graph.pair(number(0), number(1)), graph.pair(number(2), number(3)));
        case "count" -> new Num(maths.number(get(0, Val.Items.class).items().size()));
        case "linear" -> new Gradient(Gradient.Form.LINEAR, point(0), point(1), stops());
        case "radial" -> new Gradient(Gradient.Form.RADIAL, point(0), number(1), stops());
        default -> new Gradient(Gradient.Form.TRIANGLES, 0, 0, corners());
      };
    }

    /** A colour without a place lies where it would if all were evenly spread. */
    private List<Stop> stops() {
      List<Stop> stops = new ArrayList<>();
      int last = maths.number(0);
      for (int i = 2; i < values.size(); i++) {
        Stop stop =
            values.get(i) instanceof Stop given
                ? given
                : new Stop(
                    get(i, Colour.class), new Num(maths.number((i - 2.0) / (values.size() - 3))));
        int place = stop.place().as(Num.class, at(i)).node();
        if (graph.isConstant(place) && graph.defaultX(place) > 2) {
          throw at(i).mistake("a place along a gradient runs from 0 to 1", "divide it by 100");
        }
        last = maths.max(place, last);
        stops.add(new Stop(stop.colour(), new Num(last)));
      }
      return stops;
    }

    private List<Stop> corners() {
      if (values.size() % 3 != 0
          || !values.stream()
              .allMatch(v -> v instanceof Stop stop && stop.place() instanceof Point)) {
        throw call.at()
            .mistake(
                "each triangle needs three colours, each at a point",
                "write it as in: triangles(#f00 at a, #0f0 at b, #00f at c)");
      }
      return values.stream().map(Stop.class::cast).toList();
    }

    private Val eachLane(ToIntFunction<int[]> function) {
      return operators.laneWise(call.at(), values, function);
    }

    private int number(int index) {
      return get(index, Num.class).node();
    }

    private int point(int index) {
      return get(index, Point.class).node();
    }

    private <T extends Val> T get(int index, Class<T> type) {
      return values.get(index).as(type, at(index));
    }

    private Token at(int index) {
      return call.arguments().get(index).at();
    }
  }
}
