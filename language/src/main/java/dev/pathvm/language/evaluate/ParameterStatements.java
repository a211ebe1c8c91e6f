package dev.pathvm.language.evaluate;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.syntax.Clauses;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Texts;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Image;
import dev.pathvm.language.value.Val.Items;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Val.Truth;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.TextValue;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Carries out {@code param}. The default's type, or an annotation, says what is declared. */
final class ParameterStatements {
  private final Driver driver;
  private final Evaluator values;
  private final Declarations declarations;
  private final Maths maths;
  private final Graph graph;

  ParameterStatements(Driver driver) {
    this.driver = driver;
    values = driver.values;
    declarations = driver.declarations;
    maths = driver.maths;
    graph = maths.graph;
  }

  /** The declared type for a value. What can be neither parameter nor output counts as a text. */
  static Declaration.Type typeOf(Val value, @Nullable Token annotation, Token name) {
    Declaration.Type plain =
        switch (value.type()) {
          case "number" -> Declaration.Type.NUMBER;
          case "point" -> Declaration.Type.POINT;
          case "colour" -> Declaration.Type.COLOUR;
          case "truth" -> Declaration.Type.SWITCH;
          case "image" -> Declaration.Type.IMAGE;
          default -> Declaration.Type.TEXT;
        };
    if (annotation == null) {
      return plain;
    }
    Declaration.Type wanted =
        Words.read(annotation.text(), Declaration.Type.values(), "type", annotation);
    if (wanted != plain
        && !(plain == Declaration.Type.NUMBER
            && wanted.pairs() == 1
            && wanted != Declaration.Type.POINT)) {
      throw annotation.error(
          name.describe() + " is " + Val.one(value.type()) + ", not " + Val.one(annotation.text()));
    }
    return wanted;
  }

  /** What a caller's number stands for in the source. */
  private Val view(Declaration.Parameter parameter, int node) {
    int number = maths.graph.x(node);
    return switch (parameter.type()) {
      case POINT -> new Point(node);
      case SWITCH -> new Truth(maths.less(maths.number(0.5), number));
      case CHOICE -> Texts.pick(number, parameter.choices().stream().map(Texts::literal).toList());
      default -> new Num(number);
    };
  }

  Val declare(Stmt.Param statement, Context context) {
    Token at = statement.at();
    if (at.text().equals("time") && !driver.prefix.isEmpty() && declarations.hasTime()) {
      return requireNonNull(declarations.implicit(at));
    }
    return new Reading(statement, context).declare();
  }

  /** One statement. */
  private final class Reading {
    private final Stmt.Param statement;
    private final Context context;
    private final Token at;
    private final String name;
    private final Clauses clauses;

    Reading(Stmt.Param statement, Context context) {
      this.statement = statement;
      this.context = context;
      at = statement.at();
      name = (at.text().equals("time") ? "" : driver.prefix) + at.text();
      clauses = statement.clauses();
    }

    Val declare() {
      int degrees = declarations.degreesWritten;
      Val value = values.evaluate(statement.value(), context);
      if (name.equals("size") && !(value instanceof Point) && statement.type() == null) {
        throw at.error(
            "'size' is the canvas, so it cannot be " + Val.one(value.type()),
            "choose another name");
      }
      if (clauses.has("in") && clauses.span("in").to() == null) {
        return choice(value);
      }
      Declaration.Type type = typeOf(value, statement.type(), at);
      if (clauses.has("in") && !(value instanceof Num || value instanceof Point)) {
        throw clauses.get("in").at().error(Val.one(value.type()) + " has no range");
      }
      if (type == Declaration.Type.CHOICE) {
        throw at.error(
            "the choice " + at.describe() + " needs its options",
            "add them, as in: in [\"common\", \"rare\"]");
      } else if (value instanceof Num number) {
        Argument argument = number(number);
        return pair(
            statement.type() == null && declarations.degreesWritten > degrees
                ? Declaration.Type.ANGLE
                : type,
            argument,
            List.of());
      } else if (value instanceof Point point) {
        return pair(type, point(point), List.of());
      } else if (value instanceof Truth truth) {
        return pair(type, new Argument(name, x(truth.node()), 0, 0, 1, 0, 0), List.of());
      } else if (value instanceof Colour colour) {
        Colour live = new Colour(half("-rg", colour.redGreen()), half("-ba", colour.blueAlpha()));
        return declarations.parameter(
            at, declaration(type, List.of(live.redGreen(), live.blueAlpha()), List.of(), ""), live);
      } else if (value instanceof Image image) {
        return declarations.parameter(
            at, declaration(type, List.of(), List.of(), ""), new Image(image.bitmap(), name));
      } else if (value instanceof Str text) {
        String initial = Texts.constant(graph, text, at, "the default of " + at.describe());
        return declarations.parameter(
            at,
            declaration(type, List.of(), List.of(), initial),
            new Str(new TextValue.Parameter(name), 1));
      }
      throw at.error(
          Val.one(value.type()) + " cannot be a parameter",
          "a parameter is a number, a point, a colour, a truth, a text or an image");
    }

    private Val pair(Declaration.Type type, Argument argument, List<String> choices) {
      int node = declarations.argument(at, argument);
      Declaration.Parameter parameter = declaration(type, List.of(node), choices, "");
      return declarations.parameter(at, parameter, view(parameter, node));
    }

    private Declaration.Parameter declaration(
        Declaration.Type type, List<Integer> arguments, List<String> choices, String text) {
      float step = 0;
      if (clauses.has("step")) {
        step = values.constant(clauses.get("step"), "a step", context);
        if (type.pairs() != 1 || !(step > 0 && Float.isFinite(step))) {
          throw clauses
              .get("step")
              .at()
              .error(
                  type.pairs() == 1
                      ? "a step must be above zero"
                      : "only a number or a point has a step");
        }
      }
      return new Declaration.Parameter(
          name,
          type,
          arguments,
          step,
          choices,
          text,
          new Declaration.Notes(note("label"), note("description"), note("group")));
    }

    private String note(String word) {
      return clauses.has(word) ? values.constantText(clauses.get(word), "a " + word, context) : "";
    }

    /** With its type written out, a number needs no range, nor a default within it. */
    private Argument number(Num number) {
      boolean strict = statement.type() == null;
      float x = x(number.node());
      if (!clauses.has("in")) {
        if (strict) {
          throw at.error(
              "the number " + at.describe() + " needs a range for its slider",
              "add one, as in: in 0..100");
        }
        return new Argument(name, x, 0);
      }
      float min = x(values.number(clauses.get("in"), context));
      float max = x(values.number(requireNonNull(clauses.span("in").to()), context));
      if (!(min < max)) {
        throw at.error(
            "the range of " + at.describe() + " is empty", "put the lower end first, as in 0..10");
      }
      if (strict && !(x >= min && x <= max)) {
        throw at.error(
            "the default of " + at.describe() + ", " + FloatText.of(x) + ", is outside its range");
      }
      return new Argument(name, x, 0, min, max, 0, 0);
    }

    /** A lane whose ends are equal has no range. */
    private Argument point(Point point) {
      int node = point.node();
      int low = clauses.has("in") ? values.point(clauses.get("in"), context) : node;
      int high =
          clauses.has("in") ? values.point(requireNonNull(clauses.span("in").to()), context) : node;
      if (x(low) > x(high) || y(low) > y(high)) {
        throw at.error(
            "the range of " + at.describe() + " is empty",
            "put the lower corner first, as in (0, 0)..(100, 50)");
      }
      return new Argument(name, x(node), y(node), x(low), x(high), y(low), y(high));
    }

    private int half(String suffix, int node) {
      return declarations.argument(at, new Argument(name + suffix, x(node), y(node), 0, 1, 0, 1));
    }

    private Val choice(Val value) {
      Expr list = clauses.get("in");
      if (!(values.evaluate(list, context) instanceof Items items)) {
        throw list.at()
            .error(
                "expected a range or a list of texts",
                "write it as in: in 0..10, or: in [\"common\", \"rare\"]");
      }
      if (!(value instanceof Str chosen)) {
        throw statement
            .value()
            .at()
            .error("a choice is among texts", "for whole numbers write: in 1..9 step 1");
      }
      List<String> options = new ArrayList<>();
      Set<String> distinct = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
      for (Val item : items.items()) {
        String option =
            Texts.constant(graph, item.as(Str.class, list.at()), list.at(), "an option");
        if (!distinct.add(option)) {
          throw list.at()
              .error(
                  "the option " + Names.quote(option) + " is given twice",
                  options.contains(option) ? "" : "options must differ in more than letter case");
        }
        options.add(option);
      }
      String initial = Texts.constant(graph, chosen, at, "the default of " + at.describe());
      if (!options.contains(initial)) {
        throw statement.value().at().error(Names.unknown("choice", initial, options));
      }
      return pair(
          Declaration.Type.CHOICE,
          new Argument(name, options.indexOf(initial), 0, 0, options.size() - 1f, 0, 0),
          options);
    }

    private float x(int node) {
      return graph.defaultX(fixed(node));
    }

    private float y(int node) {
      return graph.defaultY(fixed(node));
    }

    private int fixed(int node) {
      if (!graph.isConstant(node)) {
        throw at.error(
            "the default and range of " + at.describe() + " must not depend on a parameter",
            "write them as numbers");
      }
      return node;
    }
  }
}
