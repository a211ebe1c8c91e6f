package dev.pathvm.formats.office;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;

/** One of a preset's paths. Arcs are elliptical, so they become cubics, within 5e-6 of a radius. */
final class PresetPath {
  /** The most that one cubic turns. */
  private static final double PIECE = Guides.TURN / 8;

  private final Maths maths;
  private final Graph graph;
  private final Guides guides;
  private final List<Command> commands = new ArrayList<>();

  /** From the path's own coordinates, if it has any, to the shape's. */
  private final int scale;

  private int pen;
  private int start;

  private PresetPath(Maths maths, Guides guides, PresetDefinitions.Tag path) {
    this.maths = maths;
    this.guides = guides;
    graph = maths.graph;
    scale =
        path.get("w").isEmpty()
            ? maths.number(1)
            : maths.divide(guides.point("w", "h"), guides.point(path.get("w"), path.get("h")));
    pen = maths.number(0);
    start = pen;
    path.children().forEach(this::follow);
  }

  static Path of(Maths maths, Guides guides, PresetDefinitions.Tag path) {
    return new Path.Outline(new PresetPath(maths, guides, path).commands);
  }

  private void follow(PresetDefinitions.Tag step) {
    int[] points =
        step.children().stream()
            .mapToInt(p -> maths.multiply(guides.point(p.get("x"), p.get("y")), scale))
            .toArray();
    switch (step.name()) {
      case "moveTo" -> {
        start = points[0];
        add(Command.move(start));
      }
      case "lnTo" -> add(Command.line(points[0]));
      case "quadBezTo" -> add(Command.quadratic(points[0], points[1]));
      case "cubicBezTo" -> add(Command.cubic(points[0], points[1], points[2]));
      case "arcTo" ->
          arc(
              guides.point(step.get("wR"), step.get("hR")),
              guides.get(step.get("stAng")),
              guides.get(step.get("swAng")));
      case "close" -> {
        commands.add(Command.CLOSE);
        pen = start;
      }
      default -> throw new IllegalStateException("no such step: " + step.name());
    }
  }

  private void add(Command command) {
    commands.add(command);
    pen = command.c();
  }

  /** Starts at the pen, which lies on the ellipse in the direction of the first angle. */
  private void arc(int ownRadii, int first, int wanted) {
    int sweep = maths.within(wanted, (float) -Guides.TURN, (float) Guides.TURN);
    int from = parameter(ownRadii, first);
    int turn = maths.subtract(parameter(ownRadii, maths.add(first, sweep)), from);
    // Stretching an ellipse can add up to half a turn to the parameter's sweep.
    double most =
        graph.isConstant(sweep)
            ? Math.min(
                Guides.TURN,
                Math.abs(graph.defaultX(sweep)) + (graph.isConstant(turn) ? 0 : Guides.TURN / 2))
            : Guides.TURN;
    int pieces = (int) Math.ceil(most / PIECE);
    int step = maths.polar(maths.divide(turn, maths.number(pieces)), maths.number(1));
    int quarter = maths.polar(maths.divide(turn, maths.number(4 * pieces)), maths.number(1));
    int radii = maths.multiply(ownRadii, scale);
    int handles =
        maths.multiply(
            radii, maths.times(maths.divide(graph.y(quarter), graph.x(quarter)), 4 / 3.0));
    int unit = maths.polar(from, maths.number(1));
    int centre = maths.subtract(pen, maths.multiply(unit, radii));
    for (int i = 0; i < pieces; i++) {
      int leaving = maths.add(pen, maths.multiply(maths.perpendicular(unit), handles));
      unit = maths.weigh(unit, maths.perpendicular(unit), step);
      int to = maths.add(centre, maths.multiply(unit, radii));
      add(
          Command.cubic(
              leaving, maths.subtract(to, maths.multiply(maths.perpendicular(unit), handles)), to));
    }
  }

  /**
   * The parameter, in radians, of the point of an ellipse that lies in a direction. Its tangent is
   * rx/ry times the direction's, so the two differ by less than a quarter turn, and not at all on
   * an axis.
   */
  private int parameter(int radii, int direction) {
    int angle = guides.radians(direction);
    int x = graph.x(radii);
    int y = graph.y(radii);
    if (x == y
        || (graph.isConstant(direction) && graph.defaultX(direction) % (Guides.TURN / 4) == 0)) {
      return angle;
    }
    int unit = maths.polar(angle, maths.number(1));
    int across = maths.multiply(maths.subtract(x, y), maths.multiply(unit, graph.swap(unit)));
    int along = maths.weigh(y, x, maths.multiply(unit, unit));
    return maths.add(angle, maths.angle(graph.pair(along, across)));
  }
}
