package dev.pathvm.formats.office;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A preset's named numbers. A later one may take an earlier one's name. All are finite: a division
 * by zero gives zero, as in POI, and so does the root of a negative number.
 */
final class Guides {
  /** A whole turn, in DrawingML's 60,000ths of a degree. */
  static final double TURN = 21_600_000;

  /** Such as {@code wd2}, half the width, and {@code 3cd4}, three quarters of a circle. */
  private static final Pattern FRACTION = Pattern.compile("(\\d*)(w|h|ss|c)d(\\d+)");

  private final Maths maths;
  private final Graph graph;
  private final Map<String, Integer> values = new HashMap<>();

  Guides(Maths maths, int size) {
    this.maths = maths;
    graph = maths.graph;
    int width = graph.x(size);
    int height = graph.y(size);
    int zero = maths.number(0);
    values.putAll(Map.of("w", width, "h", height, "l", zero, "t", zero, "r", width, "b", height));
    values.putAll(
        Map.of(
            "hc", maths.times(width, 0.5),
            "vc", maths.times(height, 0.5),
            "ss", maths.min(width, height),
            "ls", maths.max(width, height)));
  }

  void put(String name, int value) {
    values.put(name, value);
  }

  /** A guide by name, or a number written out. */
  int get(String operand) {
    Integer known = values.get(operand);
    if (known != null) {
      return known;
    }
    Matcher fraction = FRACTION.matcher(operand);
    if (!fraction.matches()) {
      return maths.number(Double.parseDouble(operand));
    }
    double parts = fraction.group(1).isEmpty() ? 1 : Integer.parseInt(fraction.group(1));
    int whole = fraction.group(2).equals("c") ? maths.number(TURN * parts) : get(fraction.group(2));
    return maths.divide(whole, get(fraction.group(3)));
  }

  int point(String x, String y) {
    return graph.pair(get(x), get(y));
  }

  int radians(int angle) {
    return maths.times(angle, 2 * Math.PI / TURN);
  }

  /** The value of a formula. A few in the standard have a fourth operand, which means nothing. */
  int evaluate(String formula) {
    String[] words = formula.strip().split("\\s+", -1);
    int x = get(words[1]);
    int y = words.length > 2 ? get(words[2]) : x;
    int z = words.length > 3 ? get(words[3]) : y;
    return switch (words[0]) {
      case "val" -> x;
      case "*/" -> quotient(maths.multiply(x, y), z);
      case "+/" -> quotient(maths.add(x, y), z);
      case "+-" -> sum(x, y, z);
      case "?:" -> maths.weigh(y, z, maths.less(maths.number(0), x));
      case "abs" -> maths.abs(x);
      case "min" -> maths.min(x, y);
      case "max" -> maths.max(x, y);
      case "pin" -> maths.max(maths.min(y, z), x);
      case "sqrt" -> maths.sqrt(maths.max(x, maths.number(0)));
      case "mod" -> graph.isNumber(z, 0) ? hypotenuse(x, y) : hypotenuse(hypotenuse(x, y), z);
      case "at2" -> maths.times(maths.angle(graph.pair(x, y)), TURN / (2 * Math.PI));
      case "cos" -> graph.x(maths.polar(radians(y), x));
      case "sin" -> graph.y(maths.polar(radians(y), x));
      case "tan" -> tangent(x, maths.polar(radians(y), maths.number(1)));
      case "cat2" -> maths.multiply(x, graph.x(direction(y, z)));
      case "sat2" -> maths.multiply(x, graph.y(direction(y, z)));
      default -> throw new IllegalStateException("no such formula: " + formula);
    };
  }

  private int sum(int x, int y, int z) {
    int both = graph.isNumber(y, 0) ? x : graph.isNumber(x, 0) ? y : maths.add(x, y);
    return graph.isNumber(z, 0) ? both : maths.subtract(both, z);
  }

  private int quotient(int dividend, int divisor) {
    int defined = maths.step(maths.abs(divisor));
    return maths.divide(
        maths.multiply(dividend, defined),
        maths.add(divisor, maths.subtract(maths.number(1), defined)));
  }

  private int hypotenuse(int x, int y) {
    return maths.length(graph.pair(x, y));
  }

  private int tangent(int factor, int unit) {
    return quotient(maths.multiply(factor, graph.y(unit)), graph.x(unit));
  }

  /** The cosine and sine of a point's angle. The tiny term gives the origin the angle 0. */
  private int direction(int x, int y) {
    int point = graph.pair(maths.add(x, maths.number(1e-18)), y);
    return maths.divide(point, maths.length(point));
  }
}
