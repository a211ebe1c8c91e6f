package dev.pathvm.formats.svg.value;

/**
 * SVG's {@code matrix}: (x, y) goes to (a·x + c·y + e, b·x + d·y + f). It has the same bits on
 * every JDK.
 */
public record SvgMatrix(double a, double b, double c, double d, double e, double f) {
  public static final SvgMatrix IDENTITY = scaling(1, 1);

  public static SvgMatrix translation(double x, double y) {
    return new SvgMatrix(1, 0, 0, 1, x, y);
  }

  public static SvgMatrix scaling(double x, double y) {
    return new SvgMatrix(x, 0, 0, y, 0, 0);
  }

  /** Clockwise on screen. Quarter turns are exact, so that rectangles stay rectangles. */
  public static SvgMatrix rotation(double degrees) {
    double cos = StrictMath.cos(Math.toRadians(degrees % 360));
    double sin = StrictMath.sin(Math.toRadians(degrees % 360));
    return degrees % 90 == 0 ? heading(Math.rint(cos), Math.rint(sin)) : heading(cos, sin);
  }

  /** Turns the x axis towards a vector of length 1. */
  public static SvgMatrix heading(double x, double y) {
    return new SvgMatrix(x, y, -y, x, 0, 0);
  }

  /** Applies {@code inner} first, and then this. */
  public SvgMatrix times(SvgMatrix inner) {
    return new SvgMatrix(
        a * inner.a + c * inner.b,
        b * inner.a + d * inner.b,
        a * inner.c + c * inner.d,
        b * inner.c + d * inner.d,
        x(inner.e, inner.f),
        y(inner.e, inner.f));
  }

  /** The same map about another origin. */
  public SvgMatrix about(double x, double y) {
    return translation(x, y).times(this).times(translation(-x, -y));
  }

  public double x(double x, double y) {
    return a * x + c * y + e;
  }

  public double y(double x, double y) {
    return b * x + d * y + f;
  }

  public boolean isIdentity() {
    return a == 1 && d == 1 && e == 0 && f == 0 && isUpright();
  }

  /** Whether each axis keeps its direction. */
  public boolean isUpright() {
    return b == 0 && c == 0;
  }

  public boolean isInvertible() {
    double determinant = a * d - b * c;
    return determinant != 0 && Double.isFinite(determinant + e + f);
  }

  public SvgMatrix inverse() {
    double k = 1 / (a * d - b * c);
    return new SvgMatrix(k * d, -k * b, -k * c, k * a, k * (c * f - d * e), k * (b * e - a * f));
  }
}
