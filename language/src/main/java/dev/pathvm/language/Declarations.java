package dev.pathvm.language;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.language.Val.Colour;
import dev.pathvm.language.Val.Num;
import dev.pathvm.language.Val.Point;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A shape's parameters and outputs, stored by FMT's conventions. */
final class Declarations {
  /** The range of {@code time}, in seconds, where the source declares none. */
  private static final float TIME_SPAN = 10;

  final Extremes extremes;

  private final Graph graph;
  private final Emitter emitter;
  private final Map<String, Token> parameters = new HashMap<>();
  private final Map<String, Token> outputs = new HashMap<>();
  private final Map<String, Val> shared = new HashMap<>();

  Declarations(Graph graph, Emitter emitter) {
    this.graph = graph;
    this.emitter = emitter;
    extremes = new Extremes(graph);
  }

  /** The value of {@code size} or {@code time} in any file that has not defined the name. */
  @Nullable Val implicit(Token name) {
    if (name.text().equals("time") && !shared.containsKey("time")) {
      number(name, graph.number(0), graph.number(0), graph.number(TIME_SPAN));
    }
    return shared.get(name.text());
  }

  Val number(Token name, int value, int low, int high) {
    float x = fixed(name, value).x();
    float min = fixed(name, low).x();
    float max = fixed(name, high).x();
    if (!(min < max)) {
      throw name.mistake(
          "the range of " + name.describe() + " is empty", "put the lower end first, as in 0..10");
    }
    if (!(x >= min && x <= max)) {
      throw name.mistake(
          "the default of " + name.describe() + ", " + FloatText.of(x) + ", is outside its range");
    }
    return share(
        name, new Num(graph.x(declare(name, new Argument(name.text(), x, 0, min, max, 0, 0)))));
  }

  /** A lane whose ends are equal has no range. */
  Val point(Token name, int value, int low, int high) {
    Argument at = fixed(name, value);
    Argument min = fixed(name, low);
    Argument max = fixed(name, high);
    if (min.x() > max.x() || min.y() > max.y()) {
      throw name.mistake(
          "the range of " + name.describe() + " is empty",
          "put the lower corner first, as in (0, 0)..(100, 50)");
    }
    return share(
        name,
        new Point(
            declare(
                name,
                new Argument(name.text(), at.x(), at.y(), min.x(), max.x(), min.y(), max.y()))));
  }

  Val colour(Token name, Colour value) {
    claim(parameters, name, name.text(), "parameter");
    Argument first = fixed(name, value.redGreen());
    Argument second = fixed(name, value.blueAlpha());
    return new Colour(
        declare(name, new Argument(name.text() + "-rg", first.x(), first.y(), 0, 1, 0, 1)),
        declare(name, new Argument(name.text() + "-ba", second.x(), second.y(), 0, 1, 0, 1)));
  }

  private Val share(Token name, Val value) {
    if (name.text().equals("size") || name.text().equals("time")) {
      shared.put(name.text(), value);
    }
    return value;
  }

  private Argument fixed(Token name, int node) {
    if (!graph.isConstant(node)) {
      throw name.mistake(
          "the default and range of " + name.describe() + " must not depend on a parameter",
          "write them as numbers");
    }
    return new Argument("", graph.defaultX(node), graph.defaultY(node));
  }

  private int declare(Token name, Argument argument) {
    claim(parameters, name, argument.name(), "parameter");
    int node = emitter.parameter(argument);
    extremes.declare(node, argument);
    return node;
  }

  /** A number or a truth is the x lane, and a colour is two outputs. */
  void output(Token name, Val value, Transform transform) {
    int zero = graph.number(0);
    if (value instanceof Colour colour) {
      output(name, name.text() + "-rg", colour.redGreen());
      output(name, name.text() + "-ba", colour.blueAlpha());
    } else if (value instanceof Num number) {
      output(name, name.text(), graph.pair(number.node(), zero));
    } else if (value instanceof Val.Truth truth) {
      output(name, name.text(), graph.pair(truth.node(), zero));
    } else if (value instanceof Point point) {
      output(name, name.text(), transform.point(point.node()));
    } else {
      throw name.mistake(
          "a " + value.type() + " cannot be an output",
          "an output is a number, a point, a colour or a truth");
    }
  }

  private void output(Token at, String name, int node) {
    claim(outputs, at, name, "output");
    emitter.builder.output(name, emitter.value(node));
  }

  private static void claim(Map<String, Token> taken, Token at, String name, String kind) {
    byte[] bytes = name.getBytes(UTF_8);
    if (bytes.length > 255 || name.indexOf('\0') >= 0 || !new String(bytes, UTF_8).equals(name)) {
      throw at.mistake(
          "FMT cannot store this name", "a name is at most 255 bytes of UTF-8, without NUL");
    }
    Token earlier = taken.putIfAbsent(name, at);
    if (earlier != null) {
      throw at.mistake(
          "the " + kind + " " + Names.quote(name) + " already exists, from " + earlier.place(),
          earlier.equals(at) ? "this line is run more than once, by a loop or a function" : "");
    }
  }
}
