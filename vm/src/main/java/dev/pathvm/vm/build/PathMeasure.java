package dev.pathvm.vm.build;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;

/**
 * Finds points and headings by their distance along a path, over its contours in turn.
 *
 * <p>Curves are cut into pieces, within each of which distance is nearly a cubic of the parameter.
 * So the pieces are the segments of a {@link Timeline} whose time is distance, and whose easings
 * undo those cubics. A point always lies on the path. Its distance is right within 2e-4 of the
 * length for a constant path, and within 5e-3 for one that follows parameters.
 */
public final class PathMeasure {
  /** A point on a path, and the angle at which the path leaves it. */
  public record Place(int point, int heading) {}

  /** A cubic between two parameters. */
  private record Piece(Cubic cubic, double start, double end) {}

  /** A constant curve is halved until it is within the tolerance, and any other this often. */
  private static final int HALVINGS = 3;

  private static final int MOST_HALVINGS = 7;
  private static final double TOLERANCE = 5e-5;

  /** A heading is taken this far inside a curve, whose tangent may vanish at its end. */
  private static final float INSET = 1e-4f;

  private final Maths maths;
  private final Graph graph;
  private final List<Piece> pieces = new ArrayList<>();
  private final List<Integer> distances = new ArrayList<>();
  private final int[] starts;

  /** Measures some cubics, which need not meet. There must be at least one. */
  public PathMeasure(Maths maths, List<Cubic> cubics) {
    this.maths = maths;
    this.graph = maths.graph;
    starts = new int[cubics.size() + 1];
    distances.add(maths.number(0));
    for (int i = 0; i < cubics.size(); i++) {
      starts[i] = length();
      Cubic cubic = cubics.get(i);
      cut(cubic, 0, 1, 0, TOLERANCE * cubic.defaultLength(graph, 0, 1));
    }
    starts[cubics.size()] = length();
  }

  /**
   * Measures a path.
   *
   * @throws PathVmException if it is empty, or its outline is only known when it is drawn
   */
  public static PathMeasure of(Maths maths, Path path) {
    List<Cubic> cubics = cubics(maths, path);
    if (cubics.isEmpty()) {
      throw new PathVmException("an empty path has no points to find");
    }
    return new PathMeasure(maths, cubics);
  }

  /** A path's length, which is zero if it is empty. */
  public static int lengthOf(Maths maths, Path path) {
    return new PathMeasure(maths, cubics(maths, path)).length();
  }

  private static List<Cubic> cubics(Maths maths, Path path) {
    List<Cubic> cubics = new ArrayList<>();
    new Contours(maths, path).list().forEach(contour -> cubics.addAll(contour.cubics()));
    return cubics;
  }

  /** How many pieces it took, each of which costs a few instructions. */
  public int pieces() {
    return pieces.size();
  }

  public int length() {
    return distances.get(distances.size() - 1);
  }

  /** The distance at which a cubic starts, or for their count, the whole length. */
  public int distanceTo(int cubic) {
    return starts[cubic];
  }

  /** The place at a share of the length, which is held to 0..1. */
  public Place atShare(int share) {
    return at(maths.multiply(share, length()));
  }

  /** The place at a distance, which is held to the path. */
  public Place at(int distance) {
    // Stopping just short keeps the end on the last piece that has any length, and so a heading.
    int last = maths.times(length(), 1 - 0x1p-23);
    int[] times = distances.stream().mapToInt(d -> d).toArray();
    Timeline timeline =
        new Timeline(
            maths,
            maths.clamp(distance, maths.number(0), last),
            times,
            pieces.stream().map(this::easing).toList());
    Cubic live =
        new Cubic(
            pick(timeline, piece -> piece.cubic.from()),
            pick(timeline, piece -> piece.cubic.first()),
            pick(timeline, piece -> piece.cubic.second()),
            pick(timeline, piece -> piece.cubic.to()));
    int range =
        pick(
            timeline,
            piece -> graph.constant((float) piece.start, (float) (piece.end - piece.start)));
    int parameter = graph.x(maths.weigh(maths.number(1), timeline.progress(), range));
    return new Place(
        live.point(maths, parameter),
        maths.angle(live.tangent(maths, maths.within(parameter, INSET, 1 - INSET))));
  }

  private void cut(Cubic cubic, double start, double end, int depth, double tolerance) {
    boolean close =
        cubic.isConstant(graph)
            ? depth == MOST_HALVINGS || !(error(cubic, start, end) > tolerance)
            : depth == HALVINGS;
    if (cubic.straight() || close) {
      pieces.add(new Piece(cubic, start, end));
      distances.add(graph.x(maths.add(length(), cubic.length(maths, start, end))));
    } else {
      double middle = (start + end) / 2;
      cut(cubic, start, middle, depth + 1, tolerance);
      cut(cubic, middle, end, depth + 1, tolerance);
    }
  }

  /** How far the cubic for a constant piece's distance is out, a third and two thirds along. */
  private double error(Cubic cubic, double start, double end) {
    double span = end - start;
    double whole = cubic.defaultLength(graph, start, end);
    double leaving = cubic.defaultPace(graph, start) * span;
    double arriving = cubic.defaultPace(graph, end) * span;
    double early = cubic.defaultLength(graph, start, start + span / 3);
    double late = cubic.defaultLength(graph, end - span / 3, end);
    return Math.max(
        Math.abs((12 * leaving - 6 * arriving + 7 * whole) / 27 - early),
        Math.abs((12 * arriving - 6 * leaving + 7 * whole) / 27 - late));
  }

  /** From a share of a piece's length to a share of its parameter, by the paces at its ends. */
  private Easing easing(Piece piece) {
    Cubic cubic = piece.cubic;
    if (cubic.straight()) {
      return Easing.LINEAR;
    }
    int paces = graph.pair(cubic.pace(maths, piece.start), cubic.pace(maths, piece.end));
    int length =
        maths.max(cubic.length(maths, piece.start, piece.end), maths.number(Float.MIN_NORMAL));
    int reach = maths.divide(maths.times(paces, piece.end - piece.start), length);
    return BezierEasing.of(
        maths,
        graph.pair(reach, maths.number(1 / 3.0)),
        graph.pair(maths.subtract(maths.number(1), graph.swap(reach)), maths.number(2 / 3.0)));
  }

  private int pick(Timeline timeline, ToIntFunction<Piece> value) {
    return timeline.pick(pieces.stream().mapToInt(value).toArray());
  }
}
