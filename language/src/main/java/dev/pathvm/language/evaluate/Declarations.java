package dev.pathvm.language.evaluate;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Truth;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a shape tells its users. {@link ParameterStatements} reads the many forms of {@code param}.
 */
final class Declarations {
  /** The range of {@code time}, in seconds, where the source declares none. */
  private static final float TIME_SPAN = 10;

  private static final int LONGEST_NAME = 255;

  final RangeAnalysis ranges;

  /** Grows with each number in degrees that is read, which makes a parameter an angle. */
  int degreesWritten;

  private final Driver driver;
  private final ModelBuilder builder;
  private final Graph graph;

  /** What is declared, by its kind and name. */
  private final Map<List<String>, Token> taken = new HashMap<>();

  final Map<String, Declaration.Parameter> parameters = new LinkedHashMap<>();
  private final Map<String, Val> shared = new HashMap<>();
  private final List<Token> dragged = new ArrayList<>();

  Declarations(Driver driver) {
    this.driver = driver;
    builder = driver.builder;
    graph = builder.graph;
    ranges = new RangeAnalysis(graph);
  }

  /**
   * The value of a built-in name, or of {@code size} or {@code time}, where a file has not defined
   * it.
   */
  @Nullable Val implicit(Token name) {
    if (name.text().equals("time")) {
      return implicitTime(name);
    }
    Val value = shared.get(name.text());
    return value == null ? driver.library.value(name.text()) : value;
  }

  Val implicitTime(Token at) {
    return time(at, new Argument("time", 0, 0, 0, TIME_SPAN, 0, 0));
  }

  /** The one {@code time} of all files, which is declared as given if it is not yet. */
  Val time(Token at, Argument argument) {
    if (!shared.containsKey("time")) {
      int node = argument(at, argument);
      parameter(
          at,
          new Declaration.Parameter("time", Declaration.Type.NUMBER, List.of(node)),
          new Num(graph.x(node)));
    }
    return requireNonNull(shared.get("time"));
  }

  boolean hasTime() {
    return shared.containsKey("time");
  }

  int argument(Token at, Argument argument) {
    claim(at, "parameter", argument.name());
    int node = builder.argument(argument);
    ranges.declare(node, argument);
    return node;
  }

  /** Declares a parameter whose arguments are made, and returns its value. */
  Val parameter(Token at, Declaration.Parameter parameter, Val value) {
    if (parameter.type().pairs() != 1) {
      claim(at, "parameter", parameter.name());
    }
    builder.declare(parameter);
    parameters.put(parameter.name(), parameter);
    if (parameter.name().equals("size") || parameter.name().equals("time")) {
      shared.put(parameter.name(), value);
    }
    return value;
  }

  Val size(Stmt.Size size, Context context) {
    float width = driver.values.constant(size.width(), "a size", context);
    float height = driver.values.constant(size.height(), "a size", context);
    if (!(width > 0 && height > 0)) {
      throw size.at().error("a size must be above zero");
    }
    int node = argument(size.at(), new Argument("size", width, height));
    if (size.millimetres() > 0) {
      unit(size.at(), size.millimetres());
    }
    return parameter(
        size.at(),
        new Declaration.Parameter("size", Declaration.Type.POINT, List.of(node)),
        new Point(node));
  }

  /** Declares a unit, a frame rate, a stretch of time, a state or a transition. */
  void setting(Stmt.TopLevel statement, Context context) {
    Evaluator values = driver.values;
    Token at = statement.at();
    if (statement instanceof Stmt.Unit unit) {
      unit(at, unit.millimetres() * values.constant(unit.amount(), "a unit", context));
    } else if (statement instanceof Stmt.Rate rate) {
      claim(at, "setting", "rate");
      builder.declare(
          new Declaration.FrameRate(
              positive(at, values.constant(rate.perSecond(), "a rate", context))));
    } else if (statement instanceof Stmt.TimeClip clip) {
      Expr end = clip.span().to();
      float from = values.constant(clip.span().from(), "a clip", context);
      float to = end == null ? from : values.constant(end, "a clip", context);
      if (!(from <= to && Float.isFinite(to - from))) {
        throw at.error("the clip " + at.describe() + " ends before it starts, or never");
      }
      builder.declare(new Declaration.Clip(at.text(), from, to));
      driver.states.clips.add(at.text());
    } else if (statement instanceof Stmt.State state) {
      driver.states.state(state, context);
    } else if (statement instanceof Stmt.Transition transition) {
      driver.states.transition(transition, context);
    }
  }

  private void unit(Token at, double millimetres) {
    claim(at, "setting", "unit");
    builder.declare(new Declaration.Unit(positive(at, (float) millimetres)));
  }

  private static float positive(Token at, float value) {
    if (!(value > 0 && Float.isFinite(value))) {
      throw at.error("a " + at.text() + " must be above zero");
    }
    return value;
  }

  void output(Stmt.Output output, Context context) {
    Token name = output.at();
    if (!isWanted(name, "an output", context)) {
      return;
    }
    Val value = driver.values.evaluate(output.value(), context);
    Declaration.Type type = ParameterStatements.typeOf(value, output.type(), name);
    if (type.pairs() == 0) {
      throw name.error(
          Val.one(value.type()) + " cannot be an output",
          "an output is a number, a point, a colour or a truth");
    }
    claim(name, "output", name.text());
    driver.blame(name);
    if (value instanceof Colour colour) {
      claim(name, "output", name.text() + "-rg");
      claim(name, "output", name.text() + "-ba");
      builder.declare(
          new Declaration.Output(
              name.text(), type, List.of(colour.redGreen(), colour.blueAlpha())));
    } else if (value instanceof Point point) {
      builder.output(name.text(), type, context.onCanvas(point.node()));
    } else {
      builder.output(
          name.text(),
          type,
          value instanceof Truth truth ? truth.node() : value.as(Num.class, name).node());
    }
  }

  void handle(Stmt.Handle handle, Context context) {
    Token name = handle.at();
    if (isWanted(name, "a handle", context)) {
      int point = context.onCanvas(driver.values.point(handle.point(), context));
      claim(name, "handle", name.text());
      dragged.addAll(handle.parameters());
      builder.declare(
          new Declaration.Handle(
              name.text(), point, handle.parameters().stream().map(Token::text).toList()));
    }
  }

  private boolean isWanted(Token name, String what, Context context) {
    if (context.gate() != builder.maths.always) {
      throw name.error(
          what + " cannot come and go with a parameter",
          "move it out, and choose its value with 'if'");
    }
    return context.shown();
  }

  /** Checks what the handles move, now that all parameters are known. */
  void finish() {
    for (Token name : dragged) {
      Declaration.Parameter moved = parameters.get(name.text());
      if (moved == null && driver.errors() == 0) {
        driver.report(name.error(Names.unknown("parameter", name.text(), parameters.keySet())));
      } else if (moved != null && moved.type().pairs() != 1) {
        driver.report(name.error("a handle moves only numbers and points"));
      }
    }
  }

  void claim(Token at, String kind, String name) {
    byte[] bytes = name.getBytes(UTF_8);
    if (bytes.length > LONGEST_NAME
        || name.indexOf('\0') >= 0
        || !new String(bytes, UTF_8).equals(name)) {
      throw at.error(
          "FMT cannot store this name", "a name is at most 255 bytes of UTF-8, without NUL");
    }
    Token earlier = taken.putIfAbsent(List.of(kind, name), at);
    if (earlier != null) {
      throw at.error(
          "the " + kind + " " + Names.quote(name) + " already exists, from " + earlier.place(),
          earlier.equals(at) ? "this line is run more than once, by a loop or a function" : "");
    }
  }
}
