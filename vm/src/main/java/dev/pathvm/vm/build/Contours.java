package dev.pathvm.vm.build;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A path as cubics, to be measured or morphed. A command that is switched off becomes a cubic of no
 * length.
 */
final class Contours {
  /** Cubics that follow on from each other. If it is closed, the last ends at the start. */
  record Contour(List<Cubic> cubics, boolean closed) {}

  /** An arc whose angles follow parameters is within 3e-4 of its radius for up to two turns. */
  private static final int ARC_PIECES = 8;

  private static final int MOST_ARC_PIECES = 512;

  private final Maths maths;
  private final Graph graph;
  private final List<Contour> contours = new ArrayList<>();
  private List<Cubic> open = new ArrayList<>();
  private int start;
  private int pen;

  /** The truth that the pen has been put down. */
  private int down;

  /** Whether parameters decide where contours begin and end. */
  private boolean varies;

  /**
   * Reads a path.
   *
   * @throws PathVmException if its outline is only known when it is drawn
   */
  Contours(Maths maths, Path path) {
    this.maths = maths;
    this.graph = maths.graph;
    add(path, maths.always);
  }

  List<Contour> list() {
    return contours;
  }

  boolean varies() {
    return varies;
  }

  private void add(Path path, int on) {
    if (path instanceof Path.Outline outline) {
      start = maths.number(0);
      pen = start;
      down = maths.never;
      outline.commands().forEach(command -> follow(command, both(on, command.gate())));
      finish(false);
    } else if (path instanceof Path.Joined joined) {
      joined.paths().forEach(member -> add(member, on));
    } else if (path instanceof Path.Compound compound) {
      compound.members().forEach(member -> add(member.path(), on));
    } else if (path instanceof Path.Switched switched) {
      add(switched.path(), both(on, switched.gate()));
    } else if (path instanceof Path.Transformed moved) {
      int first = contours.size();
      add(moved.path(), on);
      contours.subList(first, contours.size()).replaceAll(c -> transform(c, moved.matrix()));
    } else {
      throw new PathVmException(
          "this needs a path of lines, curves and arcs; the outline of a text, a boolean or a"
              + " grown or trimmed path is only worked out when it is drawn");
    }
  }

  private Contour transform(Contour contour, Matrix m) {
    List<Cubic> cubics = new ArrayList<>(contour.cubics());
    cubics.replaceAll(c -> c.map(p -> maths.add(maths.weigh(m.across(), m.down(), p), m.offset())));
    return new Contour(cubics, contour.closed());
  }

  private int both(int on, int gate) {
    return gate == Element.NONE ? on : maths.and(on, maths.less(maths.number(0.5), graph.x(gate)));
  }

  private void follow(Command command, int on) {
    if (on == maths.never) {
      return;
    }
    if (command.verb() == Command.Verb.CLOSE) {
      varies |= on != maths.always;
      lineTo(start, on);
      finish(true);
      return;
    }
    boolean move = command.verb() == Command.Verb.MOVE;
    if (move) {
      varies |= on != maths.always;
      finish(false);
    }
    int first = command.verb() == Command.Verb.ARC ? onArc(command, 0) : command.a();
    int begins = move ? on : maths.and(on, maths.not(down));
    varies |= !graph.isConstant(begins);
    start = maths.choose(begins, first, start);
    pen = maths.choose(begins, first, pen);
    down = maths.or(down, on);
    switch (command.verb()) {
      case QUADRATIC ->
          append(
              new Cubic(
                  pen,
                  Cubic.between(maths, pen, first, 2 / 3.0),
                  Cubic.between(maths, command.b(), first, 2 / 3.0),
                  command.b()),
              on);
      case CUBIC -> append(new Cubic(pen, first, command.b(), command.c()), on);
      case LINE -> lineTo(first, on);
      case ARC -> arc(command, first, on);
      case MOVE, CLOSE -> {}
    }
  }

  private void lineTo(int to, int on) {
    if (to != pen) {
      append(Cubic.line(maths, pen, to), on);
    }
  }

  private void append(Cubic cubic, int on) {
    int from = pen;
    Cubic shown = cubic.map(point -> maths.choose(on, point, from));
    open.add(shown);
    pen = shown.to();
  }

  private void finish(boolean closed) {
    if (!open.isEmpty()) {
      contours.add(new Contour(open, closed));
      open = new ArrayList<>();
    }
  }

  /** Each piece keeps the arc's own direction at its ends, with handles of 4/3·tan(turn/4). */
  private void arc(Command arc, int first, int on) {
    lineTo(first, on);
    int sweep = maths.subtract(graph.y(arc.b()), graph.x(arc.b()));
    int pieces =
        graph.isConstant(sweep)
            ? (int)
                Math.max(
                    1,
                    Math.min(
                        MOST_ARC_PIECES,
                        Math.ceil(Math.abs(graph.defaultX(sweep)) / (Math.PI / 4) - 1e-3)))
            : ARC_PIECES;
    int quarter = maths.polar(maths.times(sweep, 0.25 / pieces), maths.number(1));
    int handle = maths.times(maths.divide(graph.y(quarter), graph.x(quarter)), 4 / 3.0);
    int growth =
        maths.times(maths.subtract(graph.y(arc.c()), graph.x(arc.c())), 1.0 / (3 * pieces));
    for (int i = 0; i < pieces; i++) {
      double end = (i + 1.0) / pieces;
      int to = onArc(arc, end);
      int leaving = maths.add(pen, alongArc(arc, (double) i / pieces, growth, handle));
      append(
          new Cubic(pen, leaving, maths.subtract(to, alongArc(arc, end, growth, handle)), to), on);
    }
  }

  private int onArc(Command arc, double share) {
    return maths.add(arc.a(), maths.polar(within(arc.b(), share), within(arc.c(), share)));
  }

  private int alongArc(Command arc, double share, int growth, int handle) {
    int outward = maths.polar(within(arc.b(), share), maths.number(1));
    int around = maths.multiply(handle, within(arc.c(), share));
    return maths.weigh(outward, maths.perpendicular(outward), graph.pair(growth, around));
  }

  private int within(int range, double share) {
    return Cubic.between(maths, graph.x(range), graph.y(range), share);
  }
}
