package dev.pathvm.formats.svg.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A length, as a sum of shares of the things that it may depend on. That is all that {@code calc()}
 * can make of one.
 */
public final class Length {
  // Where each share is kept.
  private static final int PIXEL = 0;
  private static final int PERCENT = 1;
  private static final int EM = 2;
  private static final int REM = 3;
  private static final int VW = 4;
  private static final int VH = 5;
  private static final int VMIN = 6;
  private static final int VMAX = 7;
  private static final int BASES = 8;

  /**
   * What relative units stand for, in pixels.
   *
   * @param width with {@code height}, the size of the whole picture
   */
  public record Units(double em, double rem, double width, double height) {}

  public static final double PIXELS_PER_MILLIMETRE = 96 / 25.4;
  private static final int DEEPEST_CALC = 32;
  public static final Length ZERO = pixels(0);

  private final double[] shares;

  private Length(double[] shares) {
    this.shares = shares;
  }

  private static Length of(int basis, double share) {
    double[] shares = new double[BASES];
    shares[basis] = share;
    return new Length(shares);
  }

  public static Length pixels(double value) {
    return of(PIXEL, value);
  }

  public static Length percent(double value) {
    return of(PERCENT, value);
  }

  public static @Nullable Length parse(String text) {
    return Scanner.whole(text, Length::read);
  }

  public static @Nullable List<Length> parseList(String text) {
    return Scanner.list(text, Length::read);
  }

  public static @Nullable Length read(Scanner in) {
    int start = in.position();
    Length length = in.peek() == '(' ? null : factor(in, 0);
    in.moveTo(length == null ? start : in.position());
    return length;
  }

  private static @Nullable Length factor(Scanner in, int depth) {
    double value = in.number();
    if (!Double.isNaN(value)) {
      return withUnit(value, in.unit());
    }
    if (depth == DEEPEST_CALC || !(in.take('(') || in.function().equals("calc"))) {
      return null;
    }
    Length sum = product(in, depth + 1);
    while (sum != null && !in.take(')')) {
      int sign = in.take('+') ? 1 : in.take('-') ? -1 : 0;
      Length term = sign == 0 ? null : product(in, depth + 1);
      sum = term == null ? null : sum.plus(term, sign);
    }
    return sum;
  }

  private static @Nullable Length product(Scanner in, int depth) {
    Length product = factor(in, depth);
    while (product != null && (in.peek() == '*' || in.peek() == '/')) {
      boolean divides = !in.take('*') && in.take('/');
      Length next = factor(in, depth);
      if (next != null && next.isAbsolute()) {
        double by = next.shares[PIXEL];
        product = divides && by == 0 ? null : ZERO.plus(product, divides ? 1 / by : by);
      } else {
        product =
            next == null || divides || !product.isAbsolute()
                ? null
                : ZERO.plus(next, product.shares[PIXEL]);
      }
    }
    return product;
  }

  /** Without a font at hand, CSS takes {@code ex} and {@code ch} for half an em. */
  private static @Nullable Length withUnit(double value, String unit) {
    return switch (unit) {
      case "", "px" -> pixels(value);
      case "in" -> pixels(value * 96);
      case "cm" -> pixels(value * 10 * PIXELS_PER_MILLIMETRE);
      case "mm" -> pixels(value * PIXELS_PER_MILLIMETRE);
      case "q" -> pixels(value / 4 * PIXELS_PER_MILLIMETRE);
      case "pt" -> pixels(value * 4 / 3);
      case "pc" -> pixels(value * 16);
      case "%" -> percent(value);
      case "em", "ic" -> of(EM, value);
      case "ex", "ch" -> of(EM, value / 2);
      case "rem" -> of(REM, value);
      case "vw", "vi" -> of(VW, value / 100);
      case "vh", "vb" -> of(VH, value / 100);
      case "vmin" -> of(VMIN, value / 100);
      case "vmax" -> of(VMAX, value / 100);
      default -> null;
    };
  }

  private Length plus(Length other, double times) {
    double[] sum = new double[BASES];
    Arrays.setAll(sum, i -> shares[i] + times * other.shares[i]);
    return new Length(sum);
  }

  public boolean isAbsolute() {
    return Arrays.stream(shares, 1, BASES).allMatch(share -> share == 0);
  }

  /** Whether it needs a window or a box to mean anything. */
  public boolean needsViewport() {
    return shares[PERCENT] != 0 || Arrays.stream(shares, VW, BASES).anyMatch(share -> share != 0);
  }

  public boolean isNegative() {
    return Arrays.stream(shares).allMatch(share -> share <= 0) && Arrays.stream(shares).sum() < 0;
  }

  /** In pixels, where 100% is {@code whole}. */
  public double resolve(Units units, double whole) {
    return shares[PIXEL]
        + shares[PERCENT] * whole / 100
        + shares[EM] * units.em
        + shares[REM] * units.rem
        + shares[VW] * units.width
        + shares[VH] * units.height
        + shares[VMIN] * Math.min(units.width, units.height)
        + shares[VMAX] * Math.max(units.width, units.height);
  }
}
