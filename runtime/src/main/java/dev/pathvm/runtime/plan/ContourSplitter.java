package dev.pathvm.runtime.plan;

import dev.pathvm.vm.internal.IntList;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Tells a path's contours apart as they are written, since plain FMT strokes each by a step of its
 * own.
 */
public final class ContourSplitter {
  private static final int MOST = 1 << 20;

  private final IdentityHashMap<Path, Integer> counts = new IdentityHashMap<>();

  public ContourSplitter() {}

  /**
   * How many there are, with those that are switched off. What is worked out at run time counts as
   * one.
   */
  public int count(Path path) {
    Integer count = counts.get(path);
    if (count == null) {
      List<Path> inner = inner(path);
      count =
          path instanceof Path.Outline outline
              ? starts(outline).size()
              : inner == null
                  ? 1
                  : (int) Math.min(MOST, inner.stream().mapToLong(this::count).sum());
      counts.put(path, count);
    }
    return count;
  }

  /** A path for each contour. */
  public List<Path> split(Path path) {
    List<Path> contours = new ArrayList<>();
    if (path instanceof Path.Outline outline) {
      IntList starts = starts(outline);
      for (int i = 0; i < starts.size(); i++) {
        contours.add(
            new Path.Outline(
                outline
                    .commands()
                    .subList(
                        starts.get(i),
                        i + 1 < starts.size() ? starts.get(i + 1) : outline.commands().size())));
      }
      return contours;
    }
    List<Path> inner = inner(path);
    if (inner == null) {
      return List.of(path);
    }
    for (Path member : inner) {
      for (Path contour : count(member) == 0 ? List.<Path>of() : split(member)) {
        contours.add(
            path instanceof Path.Transformed moved
                ? new Path.Transformed(moved.matrix(), contour)
                : path instanceof Path.Switched switched
                    ? new Path.Switched(switched.gate(), contour)
                    : contour);
      }
    }
    return contours;
  }

  private static @Nullable List<Path> inner(Path path) {
    if (path instanceof Path.Transformed moved) {
      return List.of(moved.path());
    } else if (path instanceof Path.Switched switched) {
      return List.of(switched.path());
    } else if (path instanceof Path.Compound compound) {
      return compound.members().stream().map(Path.Compound.Member::path).toList();
    }
    return path instanceof Path.Joined joined ? joined.paths() : null;
  }

  /** The index of the first command of each contour that draws. */
  private static IntList starts(Path.Outline outline) {
    IntList starts = new IntList();
    int start = 0;
    boolean drawn = false;
    for (int i = 0; i < outline.commands().size(); i++) {
      Command.Verb verb = outline.commands().get(i).verb();
      if (verb != Command.Verb.MOVE && verb != Command.Verb.CLOSE) {
        if (!drawn) {
          starts.add(start);
        }
        drawn = true;
      } else if (drawn) {
        start = verb == Command.Verb.MOVE ? i : i + 1;
        drawn = false;
      }
    }
    return starts;
  }
}
