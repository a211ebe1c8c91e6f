package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Drawing.Stroker;
import dev.pathvm.vm.Drawing.Triangle;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.scene.Origin;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/**
 * FMT's drawing tables, with each distinct entry once. They hold nodes until the whole scene is
 * lowered, so one that passes a limit is refused in little memory.
 */
final class Tables {
  /** That of each rendering step. */
  final List<Origin> origins = new ArrayList<>();

  private final LoweringState session;
  private final List<RenderStep> renderSteps = new ArrayList<>();
  private final Map<List<PathStep>, Integer> paths = new LinkedHashMap<>();
  private final Map<List<Triangle>, Integer> backgrounds = new LinkedHashMap<>();
  private final Map<Stroker, Integer> strokers = new LinkedHashMap<>();
  private long steps;
  private long triangles;

  Tables(LoweringState session) {
    this.session = session;
  }

  void fill(List<PathStep> path, List<Triangle> background) {
    triangles += backgrounds.containsKey(background) ? 0 : background.size();
    add(false, path, index(backgrounds, background));
  }

  void stroke(List<PathStep> path, Stroker stroker) {
    add(true, path, index(strokers, stroker));
  }

  private void add(boolean stroke, List<PathStep> path, int paint) {
    steps += paths.containsKey(path) ? 0 : path.size();
    renderSteps.add(new RenderStep(stroke, index(paths, path), paint));
    origins.add(session.losses.origin);
    session.check(Limit.PATH_STEPS, Math.max(origins.size(), Math.max(steps, triangles)));
  }

  private static <T> int index(Map<T, Integer> table, T entry) {
    return table.computeIfAbsent(entry, unused -> table.size());
  }

  /** The tables, with an address for each node. */
  Drawing drawing(IntUnaryOperator address) {
    Map<Step.Kind, Map<Drawing.Segment, Integer>> segments = new HashMap<>();
    Function<Step.Kind, Map<Drawing.Segment, Integer>> table =
        kind -> segments.computeIfAbsent(kind, unused -> new LinkedHashMap<>());
    List<Step> allSteps = new ArrayList<>();
    List<Range> pathRanges = new ArrayList<>();
    for (List<PathStep> path : paths.keySet()) {
      pathRanges.add(new Range(allSteps.size(), path.size()));
      for (PathStep s : path) {
        allSteps.add(new Step(s.kind(), index(table.apply(s.kind()), entry(s, address))));
      }
    }
    Map<Triangle, Integer> allTriangles = new LinkedHashMap<>();
    List<Integer> indexes = new ArrayList<>();
    List<Range> backgroundRanges = new ArrayList<>();
    for (List<Triangle> background : backgrounds.keySet()) {
      backgroundRanges.add(new Range(indexes.size(), background.size()));
      for (Triangle t : background) {
        Triangle placed =
            new Triangle(entry(t.a(), address), entry(t.b(), address), entry(t.c(), address));
        indexes.add(index(allTriangles, placed));
      }
    }
    return new Drawing(
        new ArrayList<>(allTriangles.keySet()),
        entries(table.apply(Step.Kind.ARC), Drawing.Arc.class),
        entries(table.apply(Step.Kind.CUBIC), Drawing.Cubic.class),
        entries(table.apply(Step.Kind.QUADRATIC), Drawing.Quadratic.class),
        entries(table.apply(Step.Kind.LINE), Drawing.Line.class),
        strokers.keySet().stream().map(stroker -> entry(stroker, address)).toList(),
        allSteps,
        pathRanges,
        indexes,
        backgroundRanges,
        renderSteps);
  }

  private static <T> List<T> entries(Map<Drawing.Segment, Integer> table, Class<T> type) {
    return table.keySet().stream().map(type::cast).toList();
  }

  private static Drawing.Segment entry(PathStep segment, IntUnaryOperator address) {
    int[] at = Arrays.stream(segment.nodes()).map(address).toArray();
    return switch (segment.kind()) {
      case ARC -> new Drawing.Arc(at[0], at[1], at[2]);
      case CUBIC -> new Drawing.Cubic(at[0], at[1], at[2], at[3]);
      case QUADRATIC -> new Drawing.Quadratic(at[0], at[1], at[2]);
      case LINE -> new Drawing.Line(at[0], at[1]);
    };
  }

  private static Corner entry(Corner corner, IntUnaryOperator address) {
    return new Corner(
        address.applyAsInt(corner.point()),
        address.applyAsInt(corner.redGreen()),
        address.applyAsInt(corner.blueAlpha()));
  }

  private static Stroker entry(Stroker stroker, IntUnaryOperator address) {
    int[] at = Arrays.stream(stroker.addresses()).map(address).toArray();
    return new Stroker(at[0], at[1], at[2], at[3]);
  }
}
