package dev.pathvm.language;

import dev.pathvm.language.Val.Colour;
import dev.pathvm.language.Val.Num;
import dev.pathvm.language.Val.Point;
import dev.pathvm.language.Val.Truth;
import dev.pathvm.vm.internal.Names;
import java.util.List;
import java.util.function.ToIntFunction;

/** Which types the operators take, and what they give. */
final class Operators {
  private final Maths maths;
  private final Graph graph;

  Operators(Maths maths) {
    this.maths = maths;
    graph = maths.graph;
  }

  static boolean compares(Token operator) {
    return "<>=!".indexOf(operator.text().charAt(0)) >= 0;
  }

  Val unary(Token operator, Val value) {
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

  Val binary(Token operator, Val left, Val right) {
    if (compares(operator)) {
      return new Truth(
          compare(
              operator, left.as(Num.class, operator).node(), right.as(Num.class, operator).node()));
    }
    if (left instanceof Num a && right instanceof Num b && "+-*/".contains(operator.text())) {
      return new Num(arithmetic(operator, a.node(), b.node()));
    }
    if ((operator.is("+") || operator.is("-")) && left.getClass() != right.getClass()) {
      throw operator.mistake(
          operator.describe() + " cannot join a " + left.type() + " and a " + right.type(),
          left instanceof Point || right instanceof Point
              ? "to move a point by n both ways, use (n, n)"
              : "");
    }
    return switch (operator.text()) {
      case "+", "-", "*", "/" ->
          laneWise(operator, List.of(left, right), n -> arithmetic(operator, n[0], n[1]));
      case "and" ->
          new Truth(
              maths.and(
                  left.as(Truth.class, operator).node(), right.as(Truth.class, operator).node()));
      case "or" ->
          new Truth(
              maths.or(
                  left.as(Truth.class, operator).node(), right.as(Truth.class, operator).node()));
      default ->
          new Val.Stop(
              left.as(Colour.class, operator),
              right instanceof Point ? right : right.as(Num.class, operator));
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
  Val laneWise(Token at, List<Val> values, ToIntFunction<int[]> function) {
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
        throw at.mistake(at.describe() + " cannot mix a point and a colour");
      }
    }
    int node = function.applyAsInt(first);
    return widest instanceof Colour
        ? new Colour(node, function.applyAsInt(second))
        : widest instanceof Point ? new Point(node) : new Num(node);
  }

  Val choose(Token at, int truth, Val yes, Val no) {
    if (yes.getClass() != no.getClass()) {
      throw at.mistake(
          "one case is a " + yes.type() + " and the other a " + no.type(),
          "both must be of one type");
    }
    if (graph.isConstant(truth)) {
      return truth == maths.always ? yes : no;
    }
    if (yes instanceof Truth a && no instanceof Truth b) {
      return new Truth(maths.weigh(a.node(), b.node(), truth));
    }
    if (!(yes instanceof Num || yes instanceof Point || yes instanceof Colour)) {
      throw at.mistake(
          "a parameter cannot choose a " + yes.type(),
          "draw each case inside: if ... { ... } else { ... }");
    }
    return laneWise(at, List.of(yes, no), n -> maths.choose(truth, n[0], n[1]));
  }

  Val field(Token name, Val owner) {
    List<String> fields =
        owner instanceof Point
            ? List.of("x", "y")
            : owner instanceof Colour ? List.of("r", "g", "b", "a") : List.of();
    int index = fields.indexOf(name.text());
    if (index < 0) {
      throw name.mistake(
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
