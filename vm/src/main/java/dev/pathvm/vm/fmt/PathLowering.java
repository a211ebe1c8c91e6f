package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** Lowers paths to contours, and joins those into the one closed loop that FMT fills. */
final class PathLowering {
  /**
   * Contours that keep their directions to each other.
   *
   * @param composite whether it was itself made of several parts
   */
  private record Part(List<Contour> contours, boolean hole, boolean composite) {
    Part map(UnaryOperator<Contour> change) {
      return new Part(contours.stream().map(change).toList(), hole, composite);
    }

    int segments() {
      return contours.stream().mapToInt(contour -> contour.segments().size()).sum();
    }
  }

  /** Finding which contour lies in which takes time in the square of their number. */
  private static final int MOST_NESTED = 64;

  private final LoweringState session;
  private final Freezing freezing;
  private final Maths maths;
  private final Graph graph;
  private final IdentityHashMap<Path, List<Part>> filled = new IdentityHashMap<>();
  private final IdentityHashMap<Path, List<Part>> followed = new IdentityHashMap<>();

  PathLowering(LoweringState session, Freezing freezing) {
    this.session = session;
    this.freezing = freezing;
    maths = session.maths;
    graph = session.graph;
  }

  /** The contours as they are, for a stroke. */
  List<Contour> contours(Path path) {
    return contours(parts(path, false));
  }

  private static List<Contour> contours(List<Part> parts) {
    List<Contour> contours = new ArrayList<>();
    parts.forEach(part -> contours.addAll(part.contours()));
    return contours;
  }

  /** The contours, turned so that the non-zero rule cuts the holes. */
  List<Contour> directed(Path path) {
    List<Part> parts = parts(path, true);
    List<Contour> directed = directed(parts);
    if (isComposite(parts)
        && freezing.isPossible()
        && !freezing.agree(path, outline(directed), "holes")) {
      if (!freezing.isLive(path)) {
        return contours(Freezing.region(path, FillRule.NON_ZERO));
      }
      if (parts.stream().anyMatch(part -> part.hole() || part.composite())) {
        session.losses.lost(
            "true holes", "one that leaves its solid, or meets an overlap, is painted there");
      } else {
        session.losses.lost(
            "unions", "a loop that runs against its shape cuts others that it meets");
      }
    }
    return directed;
  }

  /**
   * A path's contours, of which those inside an odd number of others run as holes; or none, if
   * there are too many.
   */
  Path turnedByDepth(Path path) {
    List<Contour> contours = contours(path);
    List<Part> parts = new ArrayList<>();
    for (int i = 0; i < contours.size() && contours.size() <= MOST_NESTED; i++) {
      int start = contours.get(i).start(maths);
      boolean hole = false;
      for (int other = 0; other < contours.size(); other++) {
        session.spend(contours.get(other).segments().size());
        hole ^= other != i && contours.get(other).surrounds(maths, start);
      }
      parts.add(new Part(List.of(contours.get(i)), hole, false));
    }
    return outline(directed(parts));
  }

  private static boolean isComposite(List<Part> parts) {
    return parts.size() > 1 || parts.stream().anyMatch(part -> part.composite() || part.hole());
  }

  /** For a fill, holes that are joined to other contours are already turned. */
  private List<Part> parts(Path path, boolean fill) {
    IdentityHashMap<Path, List<Part>> done = fill ? filled : followed;
    List<Part> parts = done.get(path);
    if (parts == null) {
      parts = lower(path, fill);
      done.put(path, parts);
    }
    long segments = parts.stream().mapToLong(part -> Math.max(1, part.segments())).sum();
    session.check(Limit.PATH_STEPS, segments);
    session.spend(segments);
    return parts;
  }

  private List<Part> lower(Path path, boolean fill) {
    if (path instanceof Path.Outline outline) {
      return solid(OutlineSplitter.split(session, outline.commands(), fill), false);
    } else if (path instanceof Path.Joined joined) {
      List<Contour> contours = new ArrayList<>();
      boolean composite = false;
      for (Path member : joined.paths()) {
        List<Part> parts = parts(member, fill);
        composite |= isComposite(parts);
        contours.addAll(fill ? directed(parts) : contours(parts));
        session.check(Limit.PATH_STEPS, contours.size());
      }
      return solid(contours, composite);
    } else if (path instanceof Path.Compound compound) {
      List<Part> parts = new ArrayList<>();
      for (Path.Compound.Member member : compound.members()) {
        for (Part part : parts(member.path(), fill)) {
          parts.add(new Part(part.contours(), part.hole() != member.hole(), part.composite()));
        }
        session.check(Limit.PATH_STEPS, parts.size());
      }
      return parts;
    } else if (path instanceof Path.Transformed moved) {
      NodeMatrix transform = session.identity.around(moved.matrix());
      return map(parts(moved.path(), fill), contour -> contour.transformed(transform));
    } else if (path instanceof Path.Switched switched) {
      int truth = session.identities.truth(switched.gate());
      return truth == maths.never
          ? List.of()
          : map(parts(switched.path(), fill), contour -> contour.onlyIf(maths, truth));
    }
    return lower(freezing.contours(path, feature(path)), fill);
  }

  private static String feature(Path path) {
    if (path instanceof Path.Combined) {
      return "booleans";
    }
    return path instanceof Path.Grown ? "grow" : path instanceof Path.Trimmed ? "trim" : "text";
  }

  private static List<Part> solid(List<Contour> contours, boolean composite) {
    return contours.isEmpty() ? List.of() : List.of(new Part(contours, false, composite));
  }

  private static List<Part> map(List<Part> parts, UnaryOperator<Contour> change) {
    return parts.stream().map(part -> part.map(change)).toList();
  }

  /**
   * All solids must run one way, and holes the other. The part with most segments stays as it is,
   * and the program turns the others to suit it, since a parameter can turn any part over.
   */
  private List<Contour> directed(List<Part> parts) {
    if (parts.size() < 2) {
      return contours(parts);
    }
    Part longest = Collections.max(parts, Comparator.comparingInt(Part::segments));
    int backwards = runsBackwards(longest);
    List<Contour> directed = new ArrayList<>(longest.contours());
    List<Part> others = new ArrayList<>(parts);
    others.remove(longest);
    for (Part part : others) {
      int own = runsBackwards(part);
      int differs = maths.weigh(maths.not(own), own, backwards);
      part.contours().forEach(contour -> directed.addAll(contour.reversedIf(session, differs)));
    }
    return directed;
  }

  /** The truth that a solid runs anticlockwise, or a hole clockwise. */
  private int runsBackwards(Part part) {
    int zero = maths.number(0);
    // A contour by itself needs no pick: its area may be anything while it is not shown.
    int shown = part.contours().size() == 1 ? part.contours().get(0).shown() : maths.always;
    int area =
        part.contours().stream()
            .mapToInt(
                c ->
                    c.shown() == shown
                        ? c.area(maths)
                        : session.picks.pick(c.shown(), c.area(maths), zero))
            .reduce(maths::add)
            .orElse(zero);
    return maths.and(shown, part.hole() ? maths.less(zero, area) : maths.less(area, zero));
  }

  /** Further contours are reached from the first along a line, and left along the same one. */
  Contour loop(List<Contour> contours) {
    if (contours.size() == 1) {
      return contours.get(0);
    }
    // A contour that is switched off shrinks to a point of one that is on.
    int anchor = maths.number(0);
    for (int i = contours.size() - 1; i >= 0; i--) {
      anchor = session.picks.pick(contours.get(i).shown(), contours.get(i).start(maths), anchor);
    }
    List<PathStep> segments = new ArrayList<>();
    for (Contour contour : contours) {
      int first = segments.size();
      for (PathStep segment : contour.segments()) {
        segments.add(segment.gated(session, contour.shown(), anchor));
      }
      if (first > 0) {
        PathStep bridge = PathStep.of(Kind.LINE, anchor, segments.get(first).start(maths));
        segments.add(first, bridge);
        segments.add(bridge.reversed(graph));
      }
    }
    return new Contour(segments, false, maths.always);
  }

  /** Those contours that are shown at the defaults, as a path again. */
  Path outline(List<Contour> contours) {
    List<Command> commands = new ArrayList<>();
    for (Contour contour : contours) {
      if (graph.defaultX(contour.shown()) > 0.5) {
        commands.add(Command.move(contour.start(maths)));
        for (PathStep s : contour.segments()) {
          commands.add(Command.line(s.start(maths)));
          commands.add(
              switch (s.kind()) {
                case LINE -> Command.line(s.b());
                case QUADRATIC -> Command.quadratic(s.b(), s.c());
                case CUBIC -> Command.cubic(s.b(), s.c(), s.d());
                case ARC -> Command.arc(s.a(), s.b(), s.c());
              });
        }
      }
    }
    return new Path.Outline(commands);
  }
}
