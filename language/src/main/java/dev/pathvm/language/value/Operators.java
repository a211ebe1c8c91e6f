package dev.pathvm.language.value;

import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.language.value.Val.Namespace;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Stop;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Val.Truth;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.Names;
import java.util.List;
import java.util.function.ToIntFunction;

/** Which types the operators take, and what they give. */
public final class Operators {
  private final Maths maths;
  private final Graph graph;
  private final Texts texts;

  public Operators(Maths maths) {
    this.maths = maths;
    graph = maths.graph;
    texts = new Texts(maths);
  }

  public Val unary(Token operator, Val value) {
    return operator.is("not")
        ? new Truth(maths.not(value.as(Truth.class, operator).node()))
        : laneWise(operator, List.of(value), nodes -> maths.times(nodes[0], -1));
  }

  private int arithmetic(Token operator, int a, int b) {
    return switch (operator.text().charAt(0)) {
      case '+' -> maths.add(a, b);
      case '-' -> maths.subtract(a, b);
      case '*' -> maths.multiply(a, b);
      default -> maths.divide(a, b);
    };
  }

  public Val binary(Token operator, Val left, Val right) {
    if (operator.is("at")) {
      return new Stop(left, right instanceof Point ? right : right.as(Num.class, operator));
    }
    if (left instanceof Str a && right instanceof Str b) {
      return texts.binary(operator, a, b);
    }
    if (operator.compares()) {
      return new Truth(
          compare(
              operator, left.as(Num.class, operator).node(), right.as(Num.class, operator).node()));
    }
    if (left instanceof Num a && right instanceof Num b && "+-*/".contains(operator.text())) {
      return new Num(arithmetic(operator, a.node(), b.node()));
    }
    if ((operator.is("+") || operator.is("-")) && left.getClass() != right.getClass()) {
      throw operator.error(
          operator.describe() + " cannot join a " + left.type() + " and a " + right.type(),
          left instanceof Point || right instanceof Point
              ? "to move a point by n both ways, use (n, n)"
              : left instanceof Str || right instanceof Str
                  ? "put a value into a text with braces, as in \"{speed} km/h\""
                  : "");
    }
    return switch (operator.text()) {
      case "+", "-", "*", "/" ->
          laneWise(operator, List.of(left, right), n -> arithmetic(operator, n[0], n[1]));
      case "and" ->
          new Truth(
              maths.and(
                  left.as(Truth.class, operator).node(), right.as(Truth.class, operator).node()));
      default ->
          new Truth(
              maths.or(
                  left.as(Truth.class, operator).node(), right.as(Truth.class, operator).node()));
    };
  }

  private int compare(Token operator, int a, int b) {
    return switch (operator.text()) {
      case "<" -> maths.less(a, b);
      case ">" -> maths.less(b, a);
      case "<=" -> maths.lessOrEqual(a, b);
      case ">=" -> maths.lessOrEqual(b, a);
      case "==" -> maths.and(maths.lessOrEqual(a, b), maths.lessOrEqual(b, a));
      default -> maths.not(maths.and(maths.lessOrEqual(a, b), maths.lessOrEqual(b, a)));
    };
  }

  /** Applies a function to each lane of numbers, points or colours. A number serves every lane. */
  public Val laneWise(Token at, List<Val> values, ToIntFunction<int[]> function) {
    int[] first = new int[values.size()];
    int[] second = new int[values.size()];
    Val widest = values.get(0);
    for (int i = 0; i < first.length; i++) {
      Val value = values.get(i);
      if (value instanceof Colour colour) {
        first[i] = colour.redGreen();
        second[i] = colour.blueAlpha();
      } else {
        first[i] = value instanceof Point point ? point.node() : value.as(Num.class, at).node();
        second[i] = first[i];
      }
      if (widest instanceof Num) {
        widest = value;
      } else if (!(value instanceof Num) && value.getClass() != widest.getClass()) {
        throw at.error(at.describe() + " cannot mix a point and a colour");
      }
    }
    int node = function.applyAsInt(first);
    return widest instanceof Colour
        ? new Colour(node, function.applyAsInt(second))
        : widest instanceof Point ? new Point(node) : new Num(node);
  }

  public Val choose(Token at, int truth, Val yes, Val no) {
    if (yes.getClass() != no.getClass()) {
      throw at.error(
          "one case is a " + yes.type() + " and the other a " + no.type(),
          "both must be of one type");
    }
    if (graph.isConstant(truth)) {
      return truth == maths.always ? yes : no;
    }
    if (yes instanceof Truth a && no instanceof Truth b) {
      return new Truth(maths.weigh(a.node(), b.node(), truth));
    }
    if (yes instanceof Str a && no instanceof Str b) {
      return texts.choose(truth, a, b);
    }
    if (yes instanceof Figure a && no instanceof Figure b) {
      return Paths.choose(maths, truth, a, b);
    }
    if (!(yes instanceof Num || yes instanceof Point || yes instanceof Colour)) {
      throw at.error(
          "a parameter cannot choose a " + yes.type(),
          "draw each case inside: if ... { ... } else { ... }");
    }
    return laneWise(at, List.of(yes, no), n -> maths.choose(truth, n[0], n[1]));
  }

  /** The item nearest to an index that follows parameters, which is held to the list. */
  public Val pick(Token at, List<Val> items, int index) {
    if (items.stream().allMatch(Str.class::isInstance)) {
      return Texts.pick(index, items.stream().map(Str.class::cast).toList());
    }
    return pick(at, items, index, 0, items.size());
  }

  private Val pick(Token at, List<Val> items, int index, int from, int to) {
    if (to - from == 1) {
      return items.get(from);
    }
    int middle = (from + to) >>> 1;
    return choose(
        at,
        texts.reaches(index, middle),
        pick(at, items, index, middle, to),
        pick(at, items, index, from, middle));
  }

  public Val field(Token name, Val owner) {
    if (owner instanceof Namespace names) {
      return names.value(name);
    }
    List<String> fields =
        owner instanceof Point
            ? List.of("x", "y")
            : owner instanceof Colour ? List.of("r", "g", "b", "a") : List.of();
    int index = fields.indexOf(name.text());
    if (index < 0) {
      throw name.error(
          "a " + owner.type() + " has no part " + name.describe(),
          fields.isEmpty() ? "" : "it has " + Names.list(fields));
    }
    int node =
        owner instanceof Colour colour
            ? (index < 2 ? colour.redGreen() : colour.blueAlpha())
            : ((Point) owner).node();
    return new Num(index % 2 == 0 ? graph.x(node) : graph.y(node));
  }
}
