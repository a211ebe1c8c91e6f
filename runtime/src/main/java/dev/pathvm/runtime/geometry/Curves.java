package dev.pathvm.runtime.geometry;

import java.util.Arrays;

/**
 * Contours of exact segments, in buffers that are reused. Each segment starts where the one before
 * it ends, and a closed contour ends at its start.
 */
public final class Curves implements PathSink {
  /** A segment takes the memory of this many points. */
  private static final int POINTS_PER_SEGMENT = 2;

  private final Work work;
  private final Directions directions = new Directions();
  private Segment[] segments = new Segment[0];
  private int[] ends = new int[4];
  private boolean[] closed = new boolean[4];
  private int size;
  private int contours;
  private boolean penDown;
  private double penX;
  private double penY;

  /** The sum of all numbers given, which stays finite if they all are. */
  private double checksum;

  /** Creates an empty set that charges its growth to {@code work}. */
  public Curves(Work work) {
    this.work = work;
  }

  public void clear() {
    truncate(0);
    checksum = 0;
  }

  /** The number of finished contours. */
  public int contours() {
    return contours;
  }

  /** The index of a contour's first segment; for one past the last, the number of segments. */
  public int start(int contour) {
    return contour == 0 ? 0 : ends[contour - 1];
  }

  public boolean isClosed(int contour) {
    return closed[contour];
  }

  public Segment segment(int index) {
    return segments[index];
  }

  /** Whether every number that was given is finite. */
  public boolean isFinite() {
    return Double.isFinite(checksum);
  }

  /** Counts a number among those that must be finite. */
  void check(double number) {
    checksum += number;
  }

  /** Keeps only the first contours. */
  void truncate(int count) {
    contours = count;
    size = start(count);
    penDown = false;
  }

  @Override
  public void moveTo(double x, double y) {
    end(false);
    penDown = true;
    penX = x;
    penY = y;
  }

  @Override
  public void lineTo(double x, double y) {
    if (penDown && size == start(contours) + 1 && isDot(segments[size - 1])) {
      // The dot only stood in for a contour that might have had nothing else.
      size--;
    }
    append(Segment.Kind.LINE, x, y, x, y, x, y);
  }

  private static boolean isDot(Segment s) {
    return s.kind == Segment.Kind.LINE && s.x0 == s.x3 && s.y0 == s.y3;
  }

  @Override
  public void quadTo(double controlX, double controlY, double x, double y) {
    lower(controlX, controlY);
    cubicTo(
        (penX + 2 * controlX) * (1 / 3.0),
        (penY + 2 * controlY) * (1 / 3.0),
        (x + 2 * controlX) * (1 / 3.0),
        (y + 2 * controlY) * (1 / 3.0),
        x,
        y);
  }

  @Override
  public void cubicTo(
      double firstX, double firstY, double secondX, double secondY, double x, double y) {
    append(Segment.Kind.CUBIC, firstX, firstY, secondX, secondY, x, y);
  }

  /**
   * Adds an arc or spiral, and a line from the pen to its start. Angles are clockwise on screen.
   */
  public void arc(double x, double y, double angle, double sweep, double radius, double growth) {
    directions.find(angle);
    double startX = x + radius * directions.cos;
    double startY = y + radius * directions.sin;
    if (penDown && (startX != penX || startY != penY)) {
      lineTo(startX, startY);
    }
    lower(startX, startY);
    double last = radius + growth;
    directions.find(angle + sweep);
    Segment s =
        append(Segment.Kind.ARC, x, y, x, y, x + last * directions.cos, y + last * directions.sin);
    s.ux = 1;
    s.uy = 0;
    s.vx = 0;
    s.vy = 1;
    s.angle = angle;
    s.sweep = sweep;
    s.radius = radius;
    s.growth = growth;
  }

  @Override
  public void close() {
    if (size > start(contours)) {
      Segment first = segments[start(contours)];
      if (first.x0 != penX || first.y0 != penY) {
        append(Segment.Kind.LINE, first.x0, first.y0, first.x0, first.y0, first.x0, first.y0);
      }
      end(true);
    }
  }

  /** Ends the present contour, and leaves the pen up. */
  public void lift() {
    end(false);
    penDown = false;
  }

  private void lower(double x, double y) {
    if (!penDown) {
      moveTo(x, y);
    }
  }

  private Segment append(
      Segment.Kind kind, double x1, double y1, double x2, double y2, double x3, double y3) {
    lower(x1, y1);
    Segment s = next();
    s.kind = kind;
    s.x0 = penX;
    s.y0 = penY;
    s.x1 = x1;
    s.y1 = y1;
    s.x2 = x2;
    s.y2 = y2;
    s.x3 = x3;
    s.y3 = y3;
    checksum += (penX + penY) + (x1 + y1) + ((x2 + y2) + (x3 + y3));
    penX = x3;
    penY = y3;
    return s;
  }

  /** Adds a segment for the caller to fill in, and then to {@link #end} with the others. */
  Segment next() {
    work.spend(3 * Work.POINT);
    if (size == segments.length) {
      segments =
          Arrays.copyOf(segments, work.room(POINTS_PER_SEGMENT * (size + 1)) / POINTS_PER_SEGMENT);
      for (int i = size; i < segments.length; i++) {
        segments[i] = new Segment();
      }
    }
    return segments[size++];
  }

  /** Ends the present contour, unless it has no segment. */
  void end(boolean asClosed) {
    if (size > start(contours)) {
      if (contours == ends.length) {
        ends = Arrays.copyOf(ends, 2 * contours);
        closed = Arrays.copyOf(closed, 2 * contours);
      }
      closed[contours] = asClosed;
      ends[contours++] = size;
    }
  }

  /** Adds closed contours of lines. */
  void add(Polygons polygons) {
    for (int loop = 0; loop < polygons.loops; loop++) {
      int first = polygons.start(loop);
      moveTo(polygons.xy[2 * first], polygons.xy[2 * first + 1]);
      for (int i = first + 1; i < polygons.ends[loop]; i++) {
        lineTo(polygons.xy[2 * i], polygons.xy[2 * i + 1]);
      }
      close();
    }
    lift();
  }

  void add(Curves other) {
    for (int contour = 0; contour < other.contours; contour++) {
      for (int i = other.start(contour); i < other.ends[contour]; i++) {
        next().set(other.segments[i]);
      }
      end(other.closed[contour]);
    }
  }

  /** Moves the contours from the given one on. */
  public void transform(int firstContour, Affine m) {
    work.spend(size - start(firstContour));
    for (int i = start(firstContour); i < size; i++) {
      Segment s = segments[i];
      s.transform(m);
      checksum += s.x0 + s.y0 + s.x1 + s.y1 + s.x2 + s.y2;
    }
  }

  /** Sets a box to hold the contours from the given one on, and perhaps more. */
  public Box bounds(int firstContour, Box box) {
    box.clear();
    for (int i = start(firstContour); i < size; i++) {
      segments[i].bound(box);
    }
    return box;
  }

  /** Hands on every contour, with arcs as cubics that stray by no more than a tolerance. */
  public void replay(PathSink sink, double tolerance) {
    for (int contour = 0; contour < contours; contour++) {
      replay(contour, sink, tolerance);
    }
  }

  /** Hands on one contour. */
  public void replay(int contour, PathSink sink, double tolerance) {
    int first = start(contour);
    sink.moveTo(segments[first].x0, segments[first].y0);
    for (int i = first; i < ends[contour]; i++) {
      Segment s = segments[i];
      if (s.kind == Segment.Kind.CUBIC) {
        sink.cubicTo(s.x1, s.y1, s.x2, s.y2, s.x3, s.y3);
      } else if (s.kind == Segment.Kind.ARC) {
        replayArc(s, sink, tolerance);
      } else if (i == first || !(closed[contour] && i == ends[contour] - 1)) {
        sink.lineTo(s.x3, s.y3);
      }
    }
    if (closed[contour]) {
      sink.close();
    }
  }

  /** A cubic with an arc's ends and velocities strays by its fourth derivative over 384. */
  private void replayArc(Segment s, PathSink sink, double tolerance) {
    double sweep = Math.abs(s.sweep);
    double fourth =
        s.stretch() * sweep * sweep * sweep * (s.reach() * sweep + 4 * Math.abs(s.growth));
    double count =
        Math.max(
            1,
            Math.ceil(
                Math.max(
                    sweep / (Math.PI / 2) - 1e-6,
                    Math.sqrt(Math.sqrt(fourth / (384 * tolerance))))));
    work.spend((long) Math.min(1e15, 64 * Work.POINT * count));
    // On a circle, handles of 4/3·tan(θ/4) do better still.
    double quarter = sweep / count / 4;
    double handle =
        (s.growth == 0 && quarter > 0 ? Angles.sin(quarter) / Angles.cos(quarter) / quarter : 1)
            / (3 * count);
    for (int i = 0; i < count; i++) {
      s.point(i / count);
      double fromX = s.x;
      double fromY = s.y;
      s.velocity(i / count);
      fromX += handle * s.x;
      fromY += handle * s.y;
      s.velocity((i + 1) / count);
      double backX = handle * s.x;
      double backY = handle * s.y;
      s.point((i + 1) / count);
      sink.cubicTo(fromX, fromY, s.x - backX, s.y - backY, s.x, s.y);
    }
  }
}
