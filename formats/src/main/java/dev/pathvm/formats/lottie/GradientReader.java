package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Easing;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.Timeline;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A gradient's paint. Lottie lists its colours and its opacities apart, each with their offsets.
 */
final class GradientReader {
  private static final int RADIAL = 2;
  private static final int CONIC = 3;

  /** The values of one kind of stop, and their offsets. */
  private static final class Stops {
    final int[] offsets;
    final int[][] parts;

    Stops(int[] offsets, int[]... parts) {
      this.offsets = offsets;
      this.parts = parts;
    }
  }

  private final Properties properties;
  private final Maths maths;
  private final Graph graph;

  GradientReader(Properties properties) {
    this.properties = properties;
    maths = properties.maths;
    graph = properties.graph;
  }

  Paint paint(JsonValue style) {
    Paint.Ramp ramp = new Paint.Ramp(stops(style.get("g")), Paint.Spread.PAD);
    int from = properties.point(style.get("s"), 0);
    int to = properties.point(style.get("e"), 0);
    int kind = style.integer("t", 1);
    if (kind != RADIAL && kind != CONIC) {
      return new Paint.Linear(from, to, ramp);
    }
    int radius = maths.length(maths.subtract(to, from));
    int angle = maths.add(maths.angle(maths.subtract(to, from)), properties.angle(style.get("a")));
    if (kind == CONIC) {
      return new Paint.Conic(from, angle, ramp);
    }
    int highlight = maths.within(properties.share(style.get("h"), 0), -0.99f, 0.99f);
    int focus =
        graph.isNumber(highlight, 0)
            ? from
            : maths.add(from, maths.polar(angle, maths.multiply(radius, highlight)));
    return new Paint.Radial(from, radius, focus, Element.NONE, ramp);
  }

  private List<Paint.Stop> stops(JsonValue gradient) {
    Properties.Vector numbers = properties.new Vector(gradient.get("k"));
    int length = numbers.length();
    int count = Math.max(0, Math.min(gradient.integer("p", length), length / 4));
    List<Paint.Colour> list =
        IntStream.range(0, count).mapToObj(i -> numbers.colour(4 * i + 1)).toList();
    Stops colours =
        new Stops(
            IntStream.range(0, count).map(i -> numbers.number(4 * i)).toArray(),
            list.stream().mapToInt(Paint.Colour::redGreen).toArray(),
            list.stream().mapToInt(Paint.Colour::blueAlpha).toArray());
    int fades = (length - 4 * count) / 2;
    Stops opacities =
        new Stops(
            IntStream.range(0, fades).map(i -> numbers.number(4 * count + 2 * i)).toArray(),
            IntStream.range(0, fades).map(i -> numbers.number(4 * count + 2 * i + 1)).toArray());
    if (count == 0
        || Arrays.stream(opacities.parts[0]).allMatch(opacity -> graph.isNumber(opacity, 1))) {
      return IntStream.range(0, count)
          .mapToObj(i -> new Paint.Stop(colours.offsets[i], list.get(i)))
          .toList();
    }
    boolean ordered =
        Arrays.equals(colours.offsets, opacities.offsets)
            || IntStream.concat(Arrays.stream(colours.offsets), Arrays.stream(opacities.offsets))
                .allMatch(graph::isConstant);
    return ordered ? merge(colours, opacities) : mergeMoving(colours, opacities);
  }

  /** Merges stops whose order is known. Each takes what it lacks from between its neighbours. */
  private List<Paint.Stop> merge(Stops colours, Stops opacities) {
    List<Paint.Stop> stops = new ArrayList<>();
    int c = 0;
    int o = 0;
    while (c < colours.offsets.length || o < opacities.offsets.length) {
      int order =
          c == colours.offsets.length
              ? 1
              : o == opacities.offsets.length
                  ? -1
                  : Float.compare(
                      graph.defaultX(colours.offsets[c]), graph.defaultX(opacities.offsets[o]));
      int offset = order <= 0 ? colours.offsets[c] : opacities.offsets[o];
      stops.add(
          stop(
              offset,
              sample(colours, order <= 0 ? c : c - 1, c + 1, offset),
              sample(opacities, order >= 0 ? o : o - 1, o + 1, offset)));
      c += order <= 0 ? 1 : 0;
      o += order >= 0 ? 1 : 0;
    }
    return stops;
  }

  /**
   * Merges stops that may pass each other. Of two ordered lists, the k-th lowest offset is the
   * least that the last of k can be, over all ways of taking k from their starts.
   */
  private List<Paint.Stop> mergeMoving(Stops colours, Stops opacities) {
    int[] a = colours.offsets;
    int[] b = opacities.offsets;
    properties.animation.spend(
        16.0 * (a.length + b.length) * (a.length + b.length), "a gradient whose stops move");
    List<Paint.Stop> stops = new ArrayList<>();
    for (int k = 1; k <= a.length + b.length; k++) {
      int offset = maths.number(1);
      for (int i = Math.max(0, k - b.length); i <= Math.min(k, a.length); i++) {
        offset =
            maths.min(
                offset, i == 0 ? b[k - 1] : i == k ? a[k - 1] : maths.max(a[i - 1], b[k - i - 1]));
      }
      stops.add(
          stop(
              offset,
              sample(colours, 0, a.length, offset),
              sample(opacities, 0, b.length, offset)));
    }
    return stops;
  }

  /** The values at an offset, from the stops in a range of indexes. */
  private int[] sample(Stops stops, int from, int to, int offset) {
    int first = Math.max(0, from);
    int end = Math.min(stops.offsets.length, to);
    Timeline timeline =
        new Timeline(
            maths,
            offset,
            Arrays.copyOfRange(stops.offsets, first, end),
            Collections.nCopies(end - first - 1, Easing.LINEAR));
    return Arrays.stream(stops.parts)
        .mapToInt(part -> timeline.mix(Arrays.copyOfRange(part, first, end)))
        .toArray();
  }

  private Paint.Stop stop(int offset, int[] colour, int[] opacity) {
    return new Paint.Stop(
        offset,
        new Paint.Colour(
            colour[0], graph.pair(colour[1], maths.multiply(graph.y(colour[1]), opacity[0]))));
  }
}
