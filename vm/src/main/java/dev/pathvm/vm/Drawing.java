package dev.pathvm.vm;

import java.util.List;

/**
 * The tables that turn a program's values into a picture. Deeply immutable, and safe to share
 * between threads. Its addresses and indexes are checked when it becomes part of a {@link Program}.
 *
 * @param triangles coloured triangles, of which backgrounds are made
 * @param arcs arcs and spirals
 * @param cubics cubic Bézier curves
 * @param quadratics quadratic Bézier curves
 * @param lines straight lines
 * @param strokers pens
 * @param steps the steps of all paths
 * @param paths each a range of {@code steps}, making one closed loop
 * @param triangleIndexes the triangles of all backgrounds
 * @param backgrounds each a range of {@code triangleIndexes}
 * @param renderSteps the fills and strokes, bottom first
 */
public record Drawing(
    List<Triangle> triangles,
    List<Arc> arcs,
    List<Cubic> cubics,
    List<Quadratic> quadratics,
    List<Line> lines,
    List<Stroker> strokers,
    List<Step> steps,
    List<Range> paths,
    List<Integer> triangleIndexes,
    List<Range> backgrounds,
    List<RenderStep> renderSteps) {

  /** Copies the tables. */
  public Drawing {
    triangles = List.copyOf(triangles);
    arcs = List.copyOf(arcs);
    cubics = List.copyOf(cubics);
    quadratics = List.copyOf(quadratics);
    lines = List.copyOf(lines);
    strokers = List.copyOf(strokers);
    steps = List.copyOf(steps);
    paths = List.copyOf(paths);
    triangleIndexes = List.copyOf(triangleIndexes);
    backgrounds = List.copyOf(backgrounds);
    renderSteps = List.copyOf(renderSteps);
  }

  /** Returns the table entry that a step refers to. */
  public Segment segment(Step step) {
    return switch (step.kind()) {
      case ARC -> arcs.get(step.index());
      case CUBIC -> cubics.get(step.index());
      case QUADRATIC -> quadratics.get(step.index());
      case LINE -> lines.get(step.index());
    };
  }

  @Override
  public String toString() {
    return "Drawing[" + paths.size() + " paths, " + renderSteps.size() + " rendering steps]";
  }

  /** A piece of a path. All its fields are addresses. */
  public sealed interface Segment permits Arc, Cubic, Quadratic, Line {
    /** Returns the addresses in the order of the fields, in a new array. */
    int[] addresses();
  }

  /**
   * An arc or a spiral: angle and radius both change evenly along it.
   *
   * @param a the centre in layout 1; the start point in layout 2
   * @param b the first and last angle in layout 1; the centre in layout 2
   * @param c the first and last radius in layout 1; the changes of angle and radius in layout 2
   */
  public record Arc(int a, int b, int c) implements Segment {
    @Override
    public int[] addresses() {
      return new int[] {a, b, c};
    }
  }

  /**
   * A cubic Bézier curve.
   *
   * @param from where it starts
   * @param first the first control point
   * @param second the second control point
   * @param to where it ends
   */
  public record Cubic(int from, int first, int second, int to) implements Segment {
    @Override
    public int[] addresses() {
      return new int[] {from, first, second, to};
    }
  }

  /**
   * A quadratic Bézier curve.
   *
   * @param from where it starts
   * @param control the control point
   * @param to where it ends
   */
  public record Quadratic(int from, int control, int to) implements Segment {
    @Override
    public int[] addresses() {
      return new int[] {from, control, to};
    }
  }

  /**
   * A straight line.
   *
   * @param from where it starts
   * @param to where it ends
   */
  public record Line(int from, int to) implements Segment {
    @Override
    public int[] addresses() {
      return new int[] {from, to};
    }
  }

  /**
   * The addresses of a triangle's corner.
   *
   * @param point its position
   * @param redGreen half of its sRGB colour, from 0 to 1
   * @param blueAlpha the other half, with straight alpha
   */
  public record Corner(int point, int redGreen, int blueAlpha) {}

  /**
   * A triangle whose colour is mixed from its corners'.
   *
   * @param a the first corner
   * @param b the second corner
   * @param c the third corner
   */
  public record Triangle(Corner a, Corner b, Corner c) {
    /**
     * Returns the three points' addresses, then each corner's two colour halves, in a new array.
     */
    public int[] addresses() {
      return new int[] {
        a.point,
        b.point,
        c.point,
        a.redGreen,
        a.blueAlpha,
        b.redGreen,
        b.blueAlpha,
        c.redGreen,
        c.blueAlpha
      };
    }
  }

  /**
   * The addresses of a pen.
   *
   * @param pattern the lengths of a dash and a gap; a gap of zero or less is a solid line
   * @param width the sum of its lanes is the width
   * @param redGreen half of the colour
   * @param blueAlpha the other half
   */
  public record Stroker(int pattern, int width, int redGreen, int blueAlpha) {
    /** Returns the addresses in the order of the fields, in a new array. */
    public int[] addresses() {
      return new int[] {pattern, width, redGreen, blueAlpha};
    }
  }

  /**
   * One step of a path.
   *
   * @param kind the table that holds its segment
   * @param index the entry in that table
   */
  public record Step(Kind kind, int index) {
    /** The tables of segments. */
    public enum Kind {
      /** An entry of {@link Drawing#arcs}. */
      ARC,
      /** An entry of {@link Drawing#cubics}. */
      CUBIC,
      /** An entry of {@link Drawing#quadratics}. */
      QUADRATIC,
      /** An entry of {@link Drawing#lines}. */
      LINE
    }
  }

  /**
   * A run of entries in another table. Ranges may overlap.
   *
   * @param first the index of its first entry
   * @param length the number of entries
   */
  public record Range(int first, int length) {
    /** Returns the index after the last entry. */
    public int end() {
      return first + length;
    }
  }

  /**
   * A fill or a stroke.
   *
   * @param stroke true for a stroke, false for a fill
   * @param path an index into the paths
   * @param paint an index into the strokers for a stroke, and into the backgrounds for a fill
   */
  public record RenderStep(boolean stroke, int path, int paint) {}
}
