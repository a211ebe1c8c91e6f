package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.Timeline;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToIntFunction;

/** Gives properties their values at a clock's present frame. */
final class Properties {
  /** About how many values a keyframe takes. */
  private static final double KEYFRAME_COST = 4;

  final LottieReading animation;
  final Maths maths;
  final Graph graph;
  final Clock clock;

  Properties(LottieReading animation, Clock clock) {
    this.animation = animation;
    this.maths = animation.maths;
    this.graph = animation.graph;
    this.clock = clock;
  }

  /** A property's constant or keyframes, which its slot overrides. Old files give bare values. */
  JsonValue source(JsonValue property) {
    animation.spend(1, "the animation");
    if (!property.isObject()) {
      return property;
    }
    String slot = property.text("sid");
    JsonValue own =
        slot.isEmpty() ? property : animation.root.get("slots").get(slot).get("p").or(property);
    animation.spend(
        slot.isEmpty() ? 0 : (double) own.size / LottieAssets.VALUES_PER_INSTRUCTION,
        "the animation");
    if (own.get("x").isText() && !own.longText("x").isEmpty()) {
      animation.warn("expressions are never run, so a property keeps its own value or keyframes");
    }
    return own.get("k");
  }

  private static String slot(JsonValue property) {
    return property.isObject() ? property.text("sid") : "";
  }

  private Track track(JsonValue keyframes) {
    animation.spend(KEYFRAME_COST * keyframes.list().size(), "the animation");
    return new Track(animation, keyframes.list(), clock);
  }

  private static int[] each(Track track, ToIntFunction<JsonValue> value) {
    int[] values = new int[track.values.size()];
    Arrays.setAll(values, i -> value.applyAsInt(track.values.get(i)));
    return values;
  }

  int number(JsonValue property, double otherwise) {
    return number(property, otherwise, 0, 100);
  }

  /** A number, with the range that it usually has, for its slot. */
  private int number(JsonValue property, double otherwise, float min, float max) {
    JsonValue source = source(property);
    if (source.isObjects()) {
      Track track = track(source);
      return graph.x(track.timeline(0).mix(each(track, v -> maths.number(v.number(otherwise)))));
    }
    return slot(property).isEmpty()
        ? maths.number(source.number(otherwise))
        : animation.parameters.number(slot(property), (float) source.number(otherwise), min, max);
  }

  /** A percentage, as a share. */
  int share(JsonValue property, double otherwise) {
    return maths.divide(number(property, otherwise), maths.number(100));
  }

  /** Degrees, as radians. */
  int angle(JsonValue property) {
    return maths.times(number(property, 0, -360, 360), Math.PI / 180);
  }

  /** The most that a number comes to at any keyframe. */
  double greatest(JsonValue property, double otherwise) {
    JsonValue source = source(property);
    return source.isObjects()
        ? track(source).values.stream()
            .mapToDouble(v -> v.number(otherwise))
            .max()
            .orElse(otherwise)
        : source.number(otherwise);
  }

  /** Whether a vector has a third part that is ever other than zero. */
  boolean hasDepth(JsonValue property) {
    if (isSplit(property)) {
      return !graph.isNumber(number(property.get("z"), 0), 0);
    }
    JsonValue source = source(property);
    return (source.isObjects() ? track(source).values : List.of(source))
        .stream().map(JsonValue::numbers).anyMatch(parts -> parts.length > 2 && parts[2] != 0);
  }

  private static boolean isSplit(JsonValue property) {
    return property.isObject() && !property.has("k") && property.get("x").isObject();
  }

  /** A vector's first two parts, which may be split into numbers, or follow curves. */
  int point(JsonValue property, double otherwise) {
    if (isSplit(property)) {
      return graph.pair(number(property.get("x"), otherwise), number(property.get("y"), otherwise));
    }
    JsonValue source = source(property);
    if (source.isObjects()) {
      return route(source, otherwise).point();
    }
    int value = pair(source, otherwise);
    return slot(property).isEmpty() ? value : animation.parameters.point(slot(property), value);
  }

  /** The angle at which a position moves. */
  int heading(JsonValue property) {
    if (isSplit(property)) {
      return maths.angle(
          maths.subtract(later(0.05).point(property, 0), later(-0.05).point(property, 0)));
    }
    JsonValue source = source(property);
    return source.isObjects() ? later(0).route(source, 0).heading() : maths.number(0);
  }

  private Properties later(double frames) {
    int frame = frames == 0 ? clock.frame() : maths.add(clock.frame(), maths.number(frames));
    return new Properties(animation, new Clock(frame, 0, 0).unbounded());
  }

  private Route route(JsonValue keyframes, double otherwise) {
    Track track = track(keyframes);
    return new Route(animation, track, each(track, v -> pair(v, otherwise)));
  }

  /** A constant point. */
  int pair(JsonValue value, double otherwise) {
    double[] parts = value.numbers();
    double x = parts.length > 0 ? parts[0] : otherwise;
    return animation.builder.point(x, parts.length > 1 ? parts[1] : x);
  }

  /** A colour, which is opaque: players take no notice of a fourth part. */
  Paint.Colour colour(JsonValue property, double white) {
    JsonValue source = source(property);
    if (!source.isObjects()) {
      return colour(slot(property), source.numbers(), 0, white);
    }
    Track track = track(source);
    return track
        .timeline(0)
        .mix(track.values.stream().map(v -> colour("", v.numbers(), 0, white)).toList());
  }

  private Paint.Colour colour(String slot, double[] numbers, int at, double white) {
    double[] parts = Arrays.copyOfRange(numbers, Math.min(at, numbers.length), at + 3);
    return animation.parameters.colour(slot, parts[0] / white, parts[1] / white, parts[2] / white);
  }

  /**
   * A list of numbers that move together. Each part is read, and mixed, only if it is asked for.
   */
  final class Vector {
    private final List<double[]> values;
    private final Timeline timeline;

    Vector(JsonValue property) {
      JsonValue source = source(property);
      Track track = source.isObjects() ? track(source) : null;
      values =
          (track == null ? List.of(source) : track.values)
              .stream().map(JsonValue::numbers).toList();
      timeline = track == null ? still() : track.timeline(0);
      animation.spend((double) values.size() * length(), "the animation");
    }

    int length() {
      return values.stream().mapToInt(numbers -> numbers.length).min().orElse(0);
    }

    int number(int at) {
      return graph.x(
          timeline.mix(
              values.stream().mapToInt(v -> maths.number(at < v.length ? v[at] : 0)).toArray()));
    }

    Paint.Colour colour(int at) {
      return timeline.mix(values.stream().map(v -> Properties.this.colour("", v, at, 1)).toList());
    }
  }

  private Timeline still() {
    return new Timeline(maths, maths.number(0), new int[] {maths.number(0)}, List.of());
  }

  /**
   * A path.
   *
   * @param closed whether it is closed, unless its values say; old files keep that beside them
   */
  Spline spline(JsonValue property, boolean closed) {
    JsonValue source = source(property);
    if (!source.isObjects() || source.list().get(0).has("v")) {
      return constantSpline(source, closed);
    }
    Track track = track(source);
    List<Spline> splines = track.values.stream().map(v -> constantSpline(v, closed)).toList();
    animation.spend(
        (double) splines.size()
            * splines.stream().mapToInt(s -> s.vertices().size()).max().orElse(0),
        "the animation");
    return Spline.mix(maths, track.timeline(0), splines);
  }

  private Spline constantSpline(JsonValue value, boolean closed) {
    JsonValue path = value.isObjects() ? value.list().get(0) : value;
    List<JsonValue> points = path.get("v").list();
    List<JsonValue> ins = path.get("i").list();
    List<JsonValue> outs = path.get("o").list();
    animation.spend(points.size(), "the animation");
    List<Spline.Vertex> vertices = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      int point = pair(points.get(i), 0);
      vertices.add(new Spline.Vertex(control(point, ins, i), point, control(point, outs, i)));
    }
    return new Spline(vertices, path.number("c", closed ? 1 : 0) != 0 ? maths.always : maths.never);
  }

  private int control(int point, List<JsonValue> tangents, int index) {
    double[] tangent = index < tangents.size() ? tangents.get(index).numbers() : new double[0];
    return tangent.length < 2 || (tangent[0] == 0 && tangent[1] == 0)
        ? point
        : animation.builder.point(
            graph.defaultX(point) + tangent[0], graph.defaultY(point) + tangent[1]);
  }
}
