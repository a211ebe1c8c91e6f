package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Cubic;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.PathMeasure;
import dev.pathvm.vm.build.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Where a point's keyframes take it: along the curves of their tangents, at an even pace. */
final class Route {
  /** Tangents this near to their chord, as a share of its length, leave it straight. */
  private static final double STRAIGHT = 1e-4;

  /** About how many values it takes to follow one piece of a curve. */
  private static final int COST = 16;

  private final LottieReading animation;
  private final Maths maths;
  private final Graph graph;
  private final Track track;
  private final int[] points;

  /** Each segment, or null where the point is held or stays put. */
  private final List<@Nullable Cubic> segments = new ArrayList<>();

  Route(LottieReading animation, Track track, int[] points) {
    this.animation = animation;
    this.maths = animation.maths;
    this.graph = maths.graph;
    this.track = track;
    this.points = points;
    for (int i = 0; i + 1 < points.length; i++) {
      segments.add(segment(track.keys.get(i), points[i], points[i + 1]));
    }
  }

  private @Nullable Cubic segment(JsonValue key, int from, int to) {
    if (key.flag("h")) {
      return null;
    }
    double[] out = Arrays.copyOf(key.get("to").numbers(), 2);
    double[] in = Arrays.copyOf(key.get("ti").numbers(), 2);
    double x = graph.defaultX(to) - graph.defaultX(from);
    double y = graph.defaultY(to) - graph.defaultY(from);
    if (liesAlong(out, x, y) && liesAlong(in, -x, -y)) {
      return from == to ? null : new Cubic(from, from, to, to, true);
    }
    return new Cubic(
        from,
        maths.add(from, graph.constant((float) out[0], (float) out[1])),
        maths.add(to, graph.constant((float) in[0], (float) in[1])),
        to);
  }

  private static boolean liesAlong(double[] tangent, double x, double y) {
    double square = x * x + y * y;
    double along = tangent[0] * x + tangent[1] * y;
    return tangent[0] * tangent[0] + tangent[1] * tangent[1] <= square
        && along >= -STRAIGHT * square
        && Math.abs(tangent[0] * y - tangent[1] * x) <= STRAIGHT * square;
  }

  /** The present point. An easing may overshoot a straight segment, but stops at a curve's end. */
  int point() {
    Timeline timeline = track.timeline(0);
    int mixed = timeline.mix(points);
    if (!track.easesAsFirst(1)) {
      mixed = graph.pair(mixed, track.timeline(1).mix(points));
    }
    int[] curved = new int[points.length];
    Arrays.setAll(
        curved, i -> i < segments.size() && isCurve(segments.get(i)) ? maths.always : maths.never);
    int onCurve = timeline.pick(curved);
    return onCurve == maths.never
        ? mixed
        : maths.weigh(place(timeline, Route::isCurve).point(), mixed, onCurve);
  }

  /** The angle at which it moves, or last moved. */
  int heading() {
    return segments.stream().allMatch(Objects::isNull)
        ? maths.number(0)
        : place(track.timeline(0), Objects::nonNull).heading();
  }

  private static boolean isCurve(@Nullable Cubic segment) {
    return segment != null && !segment.straight();
  }

  /** The place on some of the segments. During the others it waits at the end of the one before. */
  private PathMeasure.Place place(Timeline timeline, Predicate<@Nullable Cubic> counts) {
    List<Cubic> cubics = new ArrayList<>();
    for (Cubic segment : segments) {
      if (segment != null && counts.test(segment)) {
        cubics.add(segment.straight() ? Cubic.line(maths, segment.from(), segment.to()) : segment);
      }
    }

    PathMeasure measure = new PathMeasure(maths, cubics);
    animation.spend((double) COST * measure.pieces(), "the animation");
    int[] ranges = new int[points.length];
    int passed = 0;
    for (int i = 0; i < ranges.length; i++) {
      boolean moves = i < segments.size() && counts.test(segments.get(i));
      float start = graph.defaultX(measure.distanceTo(passed));
      passed += moves ? 1 : 0;
      // The very end of one cubic is the start of the next, which may lie elsewhere.
      float end = Math.nextDown(graph.defaultX(measure.distanceTo(passed)));
      ranges[i] = graph.constant(moves ? start : end, moves ? Math.max(start, end) : end);
    }
    int range = timeline.pick(ranges);
    int start = graph.x(range);
    int end = graph.y(range);
    int distance =
        maths.add(start, maths.multiply(maths.subtract(end, start), timeline.progress()));
    return measure.at(maths.clamp(distance, start, end));
  }
}
