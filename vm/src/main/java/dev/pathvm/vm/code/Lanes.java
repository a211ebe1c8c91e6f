package dev.pathvm.vm.code;

/** Operations on one lane, written once for the interpreter and for generated code. */
public final class Lanes {
  private Lanes() {}

  /** FMT's clamp, which differs from min and max on NaN and −0. */
  public static float clamp(float value, float low, float high) {
    return lower(raise(value, low), high);
  }

  /** The first half of a clamp. */
  public static float raise(float value, float low) {
    return value < low ? low : value;
  }

  /** The second half of a clamp. */
  public static float lower(float value, float high) {
    return value > high ? high : value;
  }

  /** 1 if a is below b, else 0. */
  public static float less(float a, float b) {
    return a < b ? 1 : 0;
  }

  /** One NaN for all: the sign that an operation gives it depends on the order of its operands. */
  public static float canonical(float value) {
    return Float.isNaN(value) ? Float.NaN : value;
  }

  /** The correctly rounded square root. */
  public static float sqrt(float value) {
    return (float) Math.sqrt(value);
  }
}
