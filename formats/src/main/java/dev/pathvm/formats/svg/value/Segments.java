package dev.pathvm.formats.svg.value;

import dev.pathvm.vm.scene.Command;
import java.util.ArrayList;
import java.util.List;

/**
 * A path that is made step by step, and is not changed once it is handed on. Every contour starts
 * with a move.
 */
public final class Segments {
  private final List<PathCommand> list = new ArrayList<>();
  private Bounds bounds = Bounds.NONE;
  private double x;
  private double y;
  private double startX;
  private double startY;
  private boolean open;

  /** A rectangle, whose corners are round if both radii are above zero. */
  public static Segments rectangle(Bounds box, double rx, double ry) {
    double across = ry > 0 ? Math.min(rx, box.width() / 2) : 0;
    double down = rx > 0 ? Math.min(ry, box.height() / 2) : 0;
    Segments path = new Segments();
    path.moveTo(box.left() + across, box.top());
    path.lineTo(box.right() - across, box.top());
    path.corner(across, down, box.right(), box.top() + down);
    path.lineTo(box.right(), box.bottom() - down);
    path.corner(across, down, box.right() - across, box.bottom());
    path.lineTo(box.left() + across, box.bottom());
    if (across > 0) {
      path.corner(across, down, box.left(), box.bottom() - down);
      path.lineTo(box.left(), box.top() + down);
      path.corner(across, down, box.left() + across, box.top());
    }
    path.close();
    return path;
  }

  /** Clockwise from its right, as SVG has it for dashes and markers. */
  public static Segments ellipse(double cx, double cy, double rx, double ry) {
    Segments path = new Segments();
    path.moveTo(cx + rx, cy);
    path.corner(rx, ry, cx, cy + ry);
    path.corner(rx, ry, cx - rx, cy);
    path.corner(rx, ry, cx, cy - ry);
    path.corner(rx, ry, cx + rx, cy);
    path.close();
    return path;
  }

  private void corner(double rx, double ry, double toX, double toY) {
    arcTo(rx, ry, 0, false, true, toX, toY);
  }

  /** Adds the contours of another path, through a map. */
  public void append(Segments other, SvgMatrix m) {
    for (PathCommand s : other.list) {
      if (s.verb() == Command.Verb.MOVE) {
        moveTo(m.x(s.x3(), s.y3()), m.y(s.x3(), s.y3()));
      } else {
        add(
            new PathCommand(
                s.verb(),
                x,
                y,
                m.x(s.x1(), s.y1()),
                m.y(s.x1(), s.y1()),
                m.x(s.x2(), s.y2()),
                m.y(s.x2(), s.y2()),
                m.x(s.x3(), s.y3()),
                m.y(s.x3(), s.y3()),
                s.vertex()));
      }
    }
  }

  public List<PathCommand> list() {
    return list;
  }

  /** The tight box around what is drawn, which a lone move is not. */
  public Bounds bounds() {
    return bounds;
  }

  /** Whether it is one upright rectangle, and so fills its bounds. */
  public boolean isRectangle() {
    if (list.size() > 6 || !bounds.hasArea()) {
      return false;
    }
    double area = x * startY - startX * y;
    for (PathCommand s : list.subList(1, list.size())) {
      if (s.isCurve() || s.verb() == Command.Verb.MOVE || (s.x0() != s.x3() && s.y0() != s.y3())) {
        return false;
      }
      area += s.x0() * s.y3() - s.x3() * s.y0();
    }
    return Math.abs(Math.abs(area) / (2 * bounds.width() * bounds.height()) - 1) < 1e-9;
  }

  public double x() {
    return x;
  }

  public double y() {
    return y;
  }

  public void moveTo(double toX, double toY) {
    x = startX = toX;
    y = startY = toY;
    open = true;
    list.add(new PathCommand(Command.Verb.MOVE, x, y, x, y, x, y, x, y, true));
  }

  public void lineTo(double toX, double toY) {
    add(new PathCommand(Command.Verb.LINE, x, y, x, y, toX, toY, toX, toY, true));
  }

  public void quadTo(double x1, double y1, double toX, double toY) {
    add(new PathCommand(Command.Verb.QUADRATIC, x, y, x1, y1, x1, y1, toX, toY, true));
  }

  public void cubicTo(double x1, double y1, double x2, double y2, double toX, double toY) {
    add(new PathCommand(Command.Verb.CUBIC, x, y, x1, y1, x2, y2, toX, toY, true));
  }

  public void close() {
    if (open) {
      add(new PathCommand(Command.Verb.CLOSE, x, y, x, y, startX, startY, startX, startY, true));
      open = false;
    }
  }

  private void add(PathCommand segment) {
    if (!open) {
      list.add(new PathCommand(Command.Verb.MOVE, x, y, x, y, x, y, x, y, false));
      open = true;
    }
    list.add(segment);
    bounds = segment.extend(bounds);
    x = segment.x3();
    y = segment.y3();
  }

  /**
   * SVG's elliptical arc, as cubics of at most a quarter turn, which stray by 0.03% of the radius.
   * It is worked out where the ellipse is a unit circle, as in SVG 2's implementation notes.
   */
  public void arcTo(
      double rx,
      double ry,
      double degrees,
      boolean large,
      boolean clockwise,
      double toX,
      double toY) {
    if (x == toX && y == toY) {
      return;
    }
    SvgMatrix axes =
        SvgMatrix.rotation(degrees).times(SvgMatrix.scaling(Math.abs(rx), Math.abs(ry)));
    SvgMatrix back = axes.inverse();
    double halfX = back.x(toX - x, toY - y) / 2;
    double halfY = back.y(toX - x, toY - y) / 2;
    double half = Math.sqrt(halfX * halfX + halfY * halfY);
    if (!(half > 0 && Double.isFinite(half))) {
      lineTo(toX, toY);
      return;
    }
    double radius = Math.max(1, half);
    double aside = Math.sqrt(radius * radius - half * half) / half * (large == clockwise ? -1 : 1);
    double shortWay = 2 * StrictMath.asin(half / radius);
    double sweep = (large ? 2 * Math.PI - shortWay : shortWay) * (clockwise ? 1 : -1);
    int pieces = Math.max(1, (int) Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6));
    double handle = 4.0 / 3 * StrictMath.tan(sweep / pieces / 4);
    SvgMatrix step = SvgMatrix.rotation(Math.toDegrees(sweep / pieces));
    // (u, v) leads from the centre to the present point.
    double u = aside * halfY - halfX;
    double v = -aside * halfX - halfY;
    for (int i = 1; i <= pieces; i++) {
      double nextU = step.x(u, v);
      double nextV = step.y(u, v);
      double endX = i == pieces ? toX : x + axes.x(nextU - u, nextV - v);
      double endY = i == pieces ? toY : y + axes.y(nextU - u, nextV - v);
      add(
          new PathCommand(
              Command.Verb.CUBIC,
              x,
              y,
              x + handle * axes.x(-v, u),
              y + handle * axes.y(-v, u),
              endX - handle * axes.x(-nextV, nextU),
              endY - handle * axes.y(-nextV, nextU),
              endX,
              endY,
              i == pieces));
      u = nextU;
      v = nextV;
    }
  }
}
