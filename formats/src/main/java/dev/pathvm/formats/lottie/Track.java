package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.BezierEasing;
import dev.pathvm.vm.build.Easing;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.Timeline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** A property's keyframes, in today's form or the older one that gives each segment its end. */
final class Track {
  /** The JSON of each keyframe, for its easing and tangents. */
  final List<Json> keys = new ArrayList<>();

  final List<Json> values = new ArrayList<>();

  private final Maths maths;
  private final Clock clock;

  /** Takes the keyframes that bear on the frames that a clock shows. */
  Track(Maths maths, List<Json> all, Clock clock) {
    this.maths = maths;
    this.clock = clock;
    Json end = Json.ABSENT;
    for (Json key : all) {
      Json value = key.get("s").or(end);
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

  private static float time(Json key) {
    return (float) key.number("t", 0);
  }

  /** The timeline of one of the values' dimensions, each of which may have its own easing. */
  Timeline timeline(int dimension) {
    int[] times = new int[keys.size()];
    List<Easing> easings = new ArrayList<>();
    for (int i = 0; i < times.length; i++) {
      times[i] = maths.number(time(keys.get(i)));
      if (i > 0) {
        easings.add(easing(keys.get(i - 1), dimension));
      }
    }
    return new Timeline(maths, clock.frame(), times, easings);
  }

  /** Whether a dimension is eased just as the first is. */
  boolean easesAsFirst(int dimension) {
    return keys.stream().allMatch(key -> Arrays.equals(handles(key, 0), handles(key, dimension)));
  }

  private Easing easing(Json key, int dimension) {
    if (key.flag("h")) {
      return Easing.HOLD;
    }
    double[] h = handles(key, dimension);
    return BezierEasing.of(maths, h[0], h[1], h[2], h[3]);
  }

  private static double[] handles(Json key, int dimension) {
    Json out = key.get("o");
    Json in = key.get("i");
    return new double[] {
      part(out.get("x"), dimension, 0), part(out.get("y"), dimension, 0),
      part(in.get("x"), dimension, 1), part(in.get("y"), dimension, 1)
    };
  }

  private static double part(Json handle, int dimension, double otherwise) {
    double[] parts = handle.numbers();
    return dimension < parts.length ? parts[dimension] : handle.number(otherwise);
  }
}
