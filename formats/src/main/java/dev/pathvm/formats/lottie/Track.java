package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.BezierEasing;
import dev.pathvm.vm.build.Easing;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.Timeline;
import java.util.ArrayList;
import java.util.List;

/** A property's keyframes, in today's form or the older one that gives each segment its end. */
final class Track {
  /** All that decides a timeline. Properties that move together share theirs. */
  record Timing(int frame, List<Key> keys) {}

  /** A time, and x1, y1, x2 and y2 of the easing that follows, or nothing for a hold. */
  record Key(float time, List<Double> handles) {}

  /** The JSON of each keyframe, for its easing and tangents. */
  final List<JsonValue> keys = new ArrayList<>();

  final List<JsonValue> values = new ArrayList<>();

  private final LottieReading animation;
  private final Clock clock;

  /** Takes the keyframes that bear on the frames that a clock shows. */
  Track(LottieReading animation, List<JsonValue> all, Clock clock) {
    this.animation = animation;
    this.clock = clock;
    JsonValue end = JsonValue.ABSENT;
    for (JsonValue key : all) {
      JsonValue value = key.get("s").or(end);
      end = key.get("e").or(value);
      if (!value.isPresent()) {
        continue;
      }
      if (time(key) <= clock.first()) {
        keys.clear();
        values.clear();
      }
      keys.add(key);
      values.add(value);
      if (time(key) > clock.last()) {
        break;
      }
    }
    if (keys.isEmpty()) {
      throw all.get(0).fault("these keyframes have no values");
    }
  }

  private static float time(JsonValue key) {
    return (float) key.number("t", 0);
  }

  /** The timeline of one of the values' dimensions, each of which may have its own easing. */
  Timeline timeline(int dimension) {
    List<Key> timing =
        keys.stream().map(key -> new Key(time(key), easing(key, dimension))).toList();
    return animation.timelines.computeIfAbsent(new Timing(clock.frame(), timing), this::solve);
  }

  private Timeline solve(Timing timing) {
    Maths maths = animation.maths;
    List<Easing> easings = new ArrayList<>();
    for (Key key : timing.keys.subList(0, timing.keys.size() - 1)) {
      List<Double> h = key.handles;
      easings.add(
          h.isEmpty()
              ? Easing.HOLD
              : BezierEasing.of(maths, h.get(0), h.get(1), h.get(2), h.get(3)));
    }
    int[] times = timing.keys.stream().mapToInt(key -> maths.number(key.time)).toArray();
    return new Timeline(maths, timing.frame, times, easings);
  }

  /** Whether a dimension is eased just as the first is. */
  boolean easesAsFirst(int dimension) {
    return keys.stream().allMatch(key -> easing(key, 0).equals(easing(key, dimension)));
  }

  private static List<Double> easing(JsonValue key, int dimension) {
    JsonValue out = key.get("o");
    JsonValue in = key.get("i");
    return key.flag("h")
        ? List.of()
        : List.of(
            part(out.get("x"), dimension, 0),
            part(out.get("y"), dimension, 0),
            part(in.get("x"), dimension, 1),
            part(in.get("y"), dimension, 1));
  }

  private static double part(JsonValue handle, int dimension, double otherwise) {
    double[] parts = handle.numbers();
    return dimension < parts.length ? parts[dimension] : handle.number(otherwise);
  }
}
