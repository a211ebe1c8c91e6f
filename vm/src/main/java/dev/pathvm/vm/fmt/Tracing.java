package dev.pathvm.vm.fmt;

import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;

/** Contours as a {@link Freezer} gives them, with the bounds of their control points. */
final class Tracing implements Freezer.Sink {
  private record Step(Command.Verb verb, List<Double> coordinates) {}

  double left = Double.POSITIVE_INFINITY;
  double top = Double.POSITIVE_INFINITY;
  double right = Double.NEGATIVE_INFINITY;
  double bottom = Double.NEGATIVE_INFINITY;

  private final List<Step> steps = new ArrayList<>();
  private double startX;
  private double startY;
  private double lastX;
  private double lastY;
  private double twiceArea;

  @Override
  public void moveTo(double x, double y) {
    startX = x;
    startY = y;
    lastX = 0;
    lastY = 0;
    add(Command.Verb.MOVE, x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    add(Command.Verb.LINE, x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    add(Command.Verb.QUADRATIC, x1, y1, x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    add(Command.Verb.CUBIC, x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    add(Command.Verb.CLOSE);
  }

  private void add(Command.Verb verb, Double... xy) {
    steps.add(new Step(verb, List.of(xy)));
    for (int i = 0; i < xy.length; i += 2) {
      left = Math.min(left, xy[i]);
      right = Math.max(right, xy[i]);
      top = Math.min(top, xy[i + 1]);
      bottom = Math.max(bottom, xy[i + 1]);
      twiceArea += lastX * (xy[i + 1] - startY) - lastY * (xy[i] - startX);
      lastX = xy[i] - startX;
      lastY = xy[i + 1] - startY;
    }
  }

  int count() {
    return steps.size();
  }

  double width() {
    return Math.max(0, right - left);
  }

  double height() {
    return Math.max(0, bottom - top);
  }

  double size() {
    return Math.max(width(), height());
  }

  /** That of the control polygons, with holes taken off. */
  double area() {
    return Math.abs(twiceArea) / 2;
  }

  Path.Outline outline(ModelBuilder builder) {
    List<Command> commands = new ArrayList<>(steps.size());
    for (Step step : steps) {
      List<Double> xy = step.coordinates();
      int[] points = new int[3];
      for (int i = 0; i < 3 && !xy.isEmpty(); i++) {
        int at = Math.min(2 * i, xy.size() - 2);
        points[i] = builder.point(xy.get(at), xy.get(at + 1));
      }
      commands.add(new Command(step.verb(), Element.NONE, points[0], points[1], points[2]));
    }
    return new Path.Outline(commands);
  }
}
