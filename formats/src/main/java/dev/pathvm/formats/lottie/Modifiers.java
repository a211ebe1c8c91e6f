package dev.pathvm.formats.lottie;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.PathMeasure;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;

/** Trim, rounded corners, pucker and bloat, and offset: each changes all the figures before it. */
final class Modifiers {
  private static final int IN_TURN = 2;
  private static final int ROUND_JOIN = 2;

  private final Properties properties;
  private final LottieReading animation;
  private final Maths maths;
  private final Graph graph;
  private final List<LayerShape> figures;

  Modifiers(Properties properties, List<LayerShape> figures) {
    this.properties = properties;
    this.figures = figures;
    animation = properties.animation;
    maths = properties.maths;
    graph = properties.graph;
    animation.spend(figures.size(), "the animation");
  }

  void round(JsonValue modifier) {
    int radius = properties.number(modifier.get("r"), 0);
    if (!graph.isNumber(radius, 0)) {
      reshape("rounded corners", spline -> spline.rounded(maths, radius));
    }
  }

  void bloat(JsonValue modifier) {
    int share = properties.share(modifier.get("a"), 0);
    if (!graph.isNumber(share, 0)) {
      reshape("pucker and bloat", spline -> spline.bloated(maths, share));
    }
  }

  private void reshape(String name, UnaryOperator<Spline> change) {
    for (LayerShape figure : figures) {
      Spline spline = figure.spline();
      if (spline == null) {
        animation.warn("merged paths are drawn without the " + name + " after them");
      } else {
        animation.spend(spline.vertices().size(), "the animation");
        figure.reshape(change.apply(spline));
      }
    }
  }

  void offset(JsonValue modifier) {
    int distance = properties.number(modifier.get("a"), 0);
    if (graph.isNumber(distance, 0)) {
      return;
    }
    for (LayerShape figure : figures) {
      Spline spline = figure.spline();
      if (modifier.integer("lj", 1) != ROUND_JOIN
          || (spline != null && spline.closed() != maths.always)) {
        animation.warn("an offset path is drawn closed, with round corners");
      }
      change(figure, path -> new Path.Grown(path, distance));
    }
  }

  void trim(JsonValue modifier) {
    int start = maths.within(properties.share(modifier.get("s"), 0), 0, 1);
    int end = maths.within(properties.share(modifier.get("e"), 100), 0, 1);
    int range = graph.pair(maths.min(start, end), maths.max(start, end));
    int turns = maths.divide(properties.number(modifier.get("o"), 0), maths.number(360));
    if (range == graph.constant(0, 1)) {
      return;
    }
    if (modifier.integer("m", 1) == IN_TURN) {
      if (figures.stream().anyMatch(figure -> figure.repeated)) {
        animation.warn("a repeater's copies are trimmed together, not in turn");
      }
      if (figures.size() > 1 && figures.stream().allMatch(figure -> figure.spline() != null)) {
        trimInTurn(range, turns);
        return;
      } else if (figures.size() > 1) {
        animation.warn("merged paths and their neighbours are trimmed together, not in turn");
      }
    }
    int offset = graph.isNumber(turns, 0) ? Element.NONE : turns;
    figures.forEach(figure -> change(figure, path -> new Path.Trimmed(path, range, offset)));
  }

  /**
   * Gives each figure its part of a stretch of their total length. The stretch may wrap round, so a
   * figure can get a part from its start, and another up to its end: those are one wrapped stretch.
   */
  private void trimInTurn(int range, int turns) {
    int[] lengths = figures.stream().mapToInt(this::length).toArray();
    int total = Arrays.stream(lengths).reduce(maths.number(0), maths::add);
    int first = maths.add(graph.x(range), turns);
    int from = maths.subtract(first, maths.floor(first));
    int to = maths.add(from, maths.subtract(graph.y(range), graph.x(range)));
    int before = maths.number(0);
    for (int i = 0; i < lengths.length; i++) {
      int own = shares(graph.pair(from, to), total, before, lengths[i]);
      int wrapped = shares(maths.subtract(to, maths.number(1)), total, before, lengths[i]);
      int share = maths.add(maths.subtract(graph.y(own), graph.x(own)), wrapped);
      int kept = graph.pair(maths.number(0), share);
      change(figures.get(i), path -> new Path.Trimmed(path, kept, graph.x(own)));
      before = maths.add(before, lengths[i]);
    }
  }

  /** Shares of the total length, as shares of one figure's. */
  private int shares(int ofTotal, int total, int before, int length) {
    int distance = maths.subtract(maths.multiply(ofTotal, total), before);
    return maths.within(maths.divide(distance, length), 0, 1);
  }

  private int length(LayerShape figure) {
    Spline spline = requireNonNull(figure.spline());
    animation.spend(spline.vertices().size() * 16.0, "the animation");
    int length =
        PathMeasure.lengthOf(
            maths, animation.nodes.transformed(figure.placement, spline.path(maths)));
    return maths.max(length, maths.number(Float.MIN_NORMAL));
  }

  private void change(LayerShape figure, UnaryOperator<Path> change) {
    animation.limits.check(Limit.NESTING, figure.change(change), "a chain of modifiers");
  }
}
