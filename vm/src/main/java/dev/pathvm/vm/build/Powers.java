package dev.pathvm.vm.build;

/**
 * Exponentials and logarithms in FMT's operations, lane by lane. FMT cannot see a float's exponent,
 * so it is built or found bit by bit.
 */
public final class Powers {
  /** Powers of two that can sum to any exponent of a float, denormal or not. */
  private static final int[] BITS = {64, 64, 32, 16, 8, 4, 2, 1};

  private static final float INFINITY = Float.POSITIVE_INFINITY;
  private static final double LN_2 = 0.6931471805599453;

  /** ln 2 to nine bits, so that its product with an exponent is exact. */
  private static final double LN_2_HIGH = 0.693359375;

  /** Up to this, a constant whole exponent is done by multiplying. */
  private static final int MOST_MULTIPLIED = 64;

  /**
   * A positive float as 2^exponent times a number between √½ and √2, of which the logarithm is
   * kept.
   */
  private record Parts(int exponent, int logarithm) {}

  private final Maths maths;

  public Powers(Maths maths) {
    this.maths = maths;
  }

  /** Cody and Waite's reduction, to within ±ln 2 / 2 of a power of two. */
  public int exp(int a) {
    int held = maths.within(a, -110, 90);
    int whole = maths.nearest(maths.times(held, 1 / LN_2));
    int rest =
        maths.subtract(
            maths.subtract(held, maths.times(whole, LN_2_HIGH)),
            maths.times(whole, LN_2 - LN_2_HIGH));
    return scale(series(rest), whole);
  }

  private int exp2(int a) {
    int held = maths.within(a, -160, 130);
    int whole = maths.nearest(held);
    return scale(series(maths.times(maths.subtract(held, whole), LN_2)), whole);
  }

  /** Taylor's series of e^a to the seventh power, by Horner's rule. */
  private int series(int a) {
    int sum = maths.number(1.0 / 5040);
    for (int factorial : new int[] {720, 120, 24, 6, 2, 1, 1}) {
      sum = maths.add(maths.multiply(sum, a), maths.number(1.0 / factorial));
    }
    return sum;
  }

  /**
   * a·2^exponent. The small factors go first, so that little is rounded twice among the denormals.
   */
  private int scale(int a, int exponent) {
    int[] factors = factors(maths.within(maths.times(exponent, 2), 0.5f, 2));
    int left = maths.abs(exponent);
    for (int i = 0; i < BITS.length; i++) {
      int bit = maths.within(maths.subtract(left, maths.number(BITS[i] - 1)), 0, 1);
      left = maths.subtract(left, maths.times(bit, BITS[i]));
      factors[i] = orOne(bit, factors[i]);
    }
    int product = a;
    for (int i = BITS.length - 1; i >= 0; i--) {
      product = maths.multiply(product, factors[i]);
    }
    return product;
  }

  /** A base of 2 or ½ to the power of each of the bits. */
  private int[] factors(int base) {
    int[] factors = new int[BITS.length];
    factors[BITS.length - 1] = base;
    for (int i = BITS.length - 2; i >= 0; i--) {
      factors[i] =
          BITS[i] == BITS[i + 1] ? factors[i + 1] : maths.multiply(factors[i + 1], factors[i + 1]);
    }
    return factors;
  }

  /** The factor where a bit is 1, and 1 where it is 0. */
  private int orOne(int bit, int factor) {
    return maths.add(maths.multiply(bit, factor), maths.subtract(maths.number(1), bit));
  }

  public int log(int a) {
    Parts parts = split(a);
    int small = maths.add(parts.logarithm, maths.times(parts.exponent, LN_2 - LN_2_HIGH));
    int finite = maths.add(maths.times(parts.exponent, LN_2_HIGH), small);
    return maths.multiply(maths.add(finite, ends(a)), unless(maths.step(maths.times(a, -1))));
  }

  /** −∞ at zero and below, +∞ at +∞, and otherwise 0. */
  private int ends(int a) {
    int low =
        maths.subtract(maths.number(1), maths.divide(maths.number(1), maths.abs(maths.step(a))));
    return maths.add(
        low,
        maths.within(maths.subtract(maths.times(a, 0x1p-100), maths.number(0x1p29)), 0, INFINITY));
  }

  /** NaN where a bit is 1, and 1 where it is 0. */
  private int unless(int bit) {
    int allowed = maths.subtract(maths.number(1), bit);
    return maths.divide(allowed, allowed);
  }

  private Parts split(int a) {
    int rest = maths.within(a, Float.MIN_VALUE, Float.MAX_VALUE);
    int above = maths.step(maths.subtract(rest, maths.number(1)));
    int direction = maths.subtract(maths.times(above, 2), maths.number(1));
    int base = maths.subtract(maths.number(2), maths.times(above, 1.5));
    // The far end of the range: √½ when coming from above, √2 from below.
    int edge = maths.subtract(maths.number(Math.sqrt(2)), maths.times(above, Math.sqrt(0.5)));
    int[] factors = factors(base);
    int count = maths.number(0);
    for (int i = 0; i < BITS.length; i++) {
      int margin =
          maths.multiply(maths.subtract(maths.multiply(rest, factors[i]), edge), direction);
      int bit = maths.within(maths.times(margin, 0x1p30), 0, 1);
      rest = maths.multiply(rest, orOne(bit, factors[i]));
      count = maths.add(count, maths.times(bit, BITS[i]));
    }
    // With f = m − 1 and s = f / (2 + f), ln m = 2·atanh s = f − s·(f − 2s²/3 − 2s⁴/5 − …).
    int f = maths.subtract(rest, maths.number(1));
    int s = maths.divide(f, maths.add(rest, maths.number(1)));
    int square = maths.multiply(s, s);
    int sum = maths.times(square, 2.0 / 9);
    for (int odd = 7; odd >= 3; odd -= 2) {
      sum = maths.multiply(maths.add(sum, maths.number(2.0 / odd)), square);
    }
    return new Parts(
        maths.multiply(count, direction),
        maths.subtract(f, maths.multiply(s, maths.subtract(f, sum))));
  }

  /** A negative base has a power only if the exponent is whole. Anything to the power 0 is 1. */
  public int pow(int base, int exponent) {
    Graph graph = maths.graph;
    float fixed = graph.defaultX(exponent);
    if (graph.isNumber(exponent, fixed)
        && fixed == Math.rint(fixed)
        && Math.abs(fixed) <= MOST_MULTIPLIED) {
      return multiplied(base, (int) fixed);
    }
    if (graph.isNumber(exponent, 0.5f)) {
      return maths.sqrt(base);
    }
    int size = maths.abs(base);
    Parts parts = split(size);
    int logarithm =
        maths.add(maths.add(parts.exponent, maths.times(parts.logarithm, 1 / LN_2)), ends(size));
    // Holding both to finite values keeps 0·∞ out of 0⁰ and 1^∞.
    int power = exp2(maths.multiply(finite(logarithm), finite(exponent)));
    int negative = maths.step(maths.times(base, -1));
    if (graph.isNumber(negative, 0)) {
      return power;
    }
    int half = maths.times(finite(exponent), 0.5);
    int odd = maths.step(maths.subtract(half, maths.floor(half)));
    int broken = maths.step(maths.subtract(finite(exponent), maths.floor(finite(exponent))));
    int sign = maths.subtract(maths.number(1), maths.times(maths.multiply(negative, odd), 2));
    return maths.multiply(maths.multiply(power, sign), unless(maths.multiply(negative, broken)));
  }

  private int finite(int a) {
    return maths.within(a, -Float.MAX_VALUE, Float.MAX_VALUE);
  }

  private int multiplied(int base, int exponent) {
    int product = maths.number(1);
    int square = base;
    for (int left = Math.abs(exponent); left > 0; left /= 2) {
      product = left % 2 == 1 ? maths.multiply(product, square) : product;
      square = maths.multiply(square, square);
    }
    return exponent < 0 ? maths.divide(maths.number(1), product) : product;
  }
}
