package dev.pathvm.vm.build;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/**
 * Mixes paths point by point. Contours are matched in order, from their starts. Where one has fewer
 * curves than its match, its longest are cut, which leaves its shape as it is; one without a match
 * grows from its middle.
 */
public final class Morph {
  private final Maths maths;

  /** Gives the present value of something that has a value in each path. */
  private final ToIntFunction<int[]> mix;

  private Morph(Maths maths, ToIntFunction<int[]> mix) {
    this.maths = maths;
    this.mix = mix;
  }

  /**
   * The present path, given one for each keyframe.
   *
   * @throws PathVmException if they cannot be matched
   */
  public static Path of(Maths maths, Timeline timeline, List<Path> paths) {
    return new Morph(maths, timeline::mix).paths(paths);
  }

  /** The path at a share of the way between two. Beyond 0..1 it overshoots. */
  public static Path between(Maths maths, Path from, Path to, int share) {
    int weights = maths.graph.pair(maths.subtract(maths.number(1), share), share);
    return new Morph(maths, v -> v[0] == v[1] ? v[0] : maths.weigh(v[0], v[1], weights))
        .paths(List.of(from, to));
  }

  private Path paths(List<Path> paths) {
    List<Path.Compound.Member> members = new ArrayList<>();
    List<List<Path.Compound.Member>> all = new ArrayList<>();
    List<Path.Compound.Member> most = List.of();
    for (Path path : paths) {
      List<Path.Compound.Member> own =
          path instanceof Path.Compound compound
              ? compound.members()
              : List.of(new Path.Compound.Member(path, false));
      all.add(own);
      most = own.size() > most.size() ? own : most;
    }
    for (int i = 0; i < most.size(); i++) {
      List<Path> matched = new ArrayList<>();
      for (List<Path.Compound.Member> own : all) {
        if (i < own.size() && own.get(i).hole() != most.get(i).hole()) {
          throw new PathVmException(
              "a hole cannot morph into a solid; give both paths their holes in the same order");
        }
        matched.add(i < own.size() ? own.get(i).path() : Path.EMPTY);
      }
      members.add(new Path.Compound.Member(outline(matched), most.get(i).hole()));
    }
    return members.size() == 1 && !most.get(0).hole()
        ? members.get(0).path()
        : new Path.Compound(members);
  }

  private Path outline(List<Path> paths) {
    List<List<Contours.Contour>> all = new ArrayList<>();
    List<Contours.Contour> most = List.of();
    for (Path path : paths) {
      Contours contours = new Contours(maths, path);
      if (contours.varies()) {
        throw new PathVmException(
            "a path cannot morph if parameters decide where its contours begin or end");
      }
      all.add(contours.list());
      most = contours.list().size() > most.size() ? contours.list() : most;
    }
    List<Command> commands = new ArrayList<>();
    for (int i = 0; i < most.size(); i++) {
      List<Contours.Contour> matched = new ArrayList<>();
      for (List<Contours.Contour> own : all) {
        matched.add(i < own.size() ? own.get(i) : collapsed(most.get(i)));
      }
      contour(matched, commands);
    }
    return new Path.Outline(commands);
  }

  private Contours.Contour collapsed(Contours.Contour contour) {
    int sum = maths.number(0);
    for (Cubic cubic : contour.cubics()) {
      sum = maths.add(sum, maths.add(cubic.from(), cubic.to()));
    }
    int middle = maths.times(sum, 0.5 / contour.cubics().size());
    return new Contours.Contour(List.of(Cubic.line(maths, middle, middle)), contour.closed());
  }

  private void contour(List<Contours.Contour> matched, List<Command> commands) {
    int count = matched.stream().mapToInt(c -> c.cubics().size()).max().orElse(0);
    List<List<Cubic>> all = new ArrayList<>();
    matched.forEach(contour -> all.add(divided(contour.cubics(), count)));
    commands.add(Command.move(point(all, 0, Cubic::from)));
    for (int i = 0; i < count; i++) {
      int index = i;
      int to = point(all, i, Cubic::to);
      commands.add(
          all.stream().allMatch(cubics -> cubics.get(index).straight())
              ? Command.line(to)
              : Command.cubic(point(all, i, Cubic::first), point(all, i, Cubic::second), to));
    }
    // A contour closes only once its ends have met.
    int closed =
        mix.applyAsInt(matched.stream().mapToInt(c -> maths.number(c.closed() ? 1 : 0)).toArray());
    int gate = maths.less(maths.number(0.9999), closed);
    if (gate != maths.never) {
      commands.add(gate == maths.always ? Command.CLOSE : Command.CLOSE.gated(gate));
    }
  }

  private int point(List<List<Cubic>> all, int index, ToIntFunction<Cubic> which) {
    return mix.applyAsInt(
        all.stream().mapToInt(cubics -> which.applyAsInt(cubics.get(index))).toArray());
  }

  /** Shares the cuts out by the curves' lengths with each parameter at its default. */
  private List<Cubic> divided(List<Cubic> cubics, int count) {
    if (cubics.size() == count) {
      return cubics;
    }
    double[] lengths =
        cubics.stream().mapToDouble(c -> c.defaultLength(maths.graph, 0, 1)).toArray();
    int[] parts = new int[lengths.length];
    Arrays.fill(parts, 1);
    PriorityQueue<Integer> longest =
        new PriorityQueue<>(
            Comparator.<Integer>comparingDouble(i -> -lengths[i] / parts[i])
                .thenComparingInt(i -> i));
    IntStream.range(0, parts.length).forEach(longest::add);
    for (int made = parts.length; made < count; made++) {
      int next = longest.remove();
      parts[next]++;
      longest.add(next);
    }
    List<Cubic> result = new ArrayList<>();
    for (int i = 0; i < parts.length; i++) {
      Cubic rest = cubics.get(i);
      for (int left = parts[i]; left > 1; left--) {
        List<Cubic> halves = rest.split(maths, 1.0 / left);
        result.add(halves.get(0));
        rest = halves.get(1);
      }
      result.add(rest);
    }
    return result;
  }
}
