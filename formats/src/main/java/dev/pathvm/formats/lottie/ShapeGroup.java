package dev.pathvm.formats.lottie;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/**
 * The items of a shape layer or a group, from the top down. Styles and modifiers act on all the
 * shapes before them, those in inner groups too. A later modifier may change any shape, so paths
 * and nodes are only made once the whole layer has been read.
 */
final class ShapeGroup {
  private final Properties properties;
  private final LottieReading animation;
  private final LeanNodes nodes;
  private final List<LayerShape> figures = new ArrayList<>();
  private final List<Supplier<Path>> paths = new ArrayList<>();
  private final List<Supplier<Node>> draws = new ArrayList<>();

  /** How many contours and draws it has, counting each copy. */
  private double contours;

  private double drawn;

  /** How many groups, merges and repeaters lie around its deepest shape. */
  private int depth;

  ShapeGroup(Properties properties, JsonValue items) {
    this.properties = properties;
    animation = properties.animation;
    nodes = animation.nodes;
    JsonValue transform = JsonValue.ABSENT;
    for (JsonValue item : items.list()) {
      animation.spend(1, "the animation");
      if (item.text("ty").equals("tr")) {
        transform = item;
      } else if (item.isPresent() && !item.flag("hd")) {
        add(item);
      }
    }
    if (transform.isPresent()) {
      move(
          LayerTransform.read(properties, transform).matrix(animation),
          properties.share(transform.get("o"), 100));
    }
  }

  /** What its styles paint. */
  Node node() {
    return stack(draws);
  }

  /** All its shapes, whether or not they are painted. */
  Path path() {
    return join(paths);
  }

  private void add(JsonValue item) {
    String type = item.text("ty");
    switch (type) {
      case "gr" -> group(item);
      case "sh" -> shape(properties.spline(item.get("ks"), item.flag("closed")));
      case "rc" -> shape(new PrimitiveShapes(properties).rectangle(item));
      case "el" -> shape(new PrimitiveShapes(properties).ellipse(item));
      case "sr" -> shape(new PrimitiveShapes(properties).star(item));
      case "fl", "gf", "st", "gs" -> style(item);
      case "tm" -> new Modifiers(properties, figures).trim(item);
      case "rd" -> new Modifiers(properties, figures).round(item);
      case "pb" -> new Modifiers(properties, figures).bloat(item);
      case "op" -> new Modifiers(properties, figures).offset(item);
      case "mm" -> merge(item.integer("mm", 1));
      case "rp" -> repeat(Repeater.copies(properties, item));
      case "no" -> {}
      case "zz" -> animation.warn("paths are drawn without their zig zag");
      case "tw" -> animation.warn("paths are drawn without their twist");
      default -> animation.warn("a shape item of type " + Names.quote(type) + " is left out");
    }
  }

  private void shape(Spline spline) {
    figure(new LayerShape(animation, spline));
    contours++;
  }

  private void figure(LayerShape figure) {
    figures.add(figure);
    paths.add(figure::path);
  }

  private void group(JsonValue item) {
    ShapeGroup inner = new ShapeGroup(properties, item.get("it"));
    UnaryOperator<Node> blend = Styles.blend(animation, item);
    animation.spend(inner.figures.size(), "the animation");
    figures.addAll(inner.figures);
    paths.addAll(inner.paths);
    draws.add(() -> blend.apply(inner.node()));
    contours += inner.contours;
    drawn += inner.drawn;
    depth = Math.max(depth, inner.depth + 1);
  }

  private void style(JsonValue item) {
    if (!paths.isEmpty()) {
      animation.spend(paths.size(), "the animation");
      Function<Path, Node> style = new Styles(properties).read(item);
      List<Supplier<Path>> painted = List.copyOf(paths);
      draws.add(() -> style.apply(join(painted)));
      count(contours, drawn + contours, "a shape layer");
    }
  }

  /** Makes one shape of those so far, and as in After Effects drops the styles that they had. */
  private void merge(int mode) {
    if (paths.isEmpty()) {
      return;
    }
    deepen();
    List<Supplier<Path>> operands = List.copyOf(paths);
    paths.clear();
    draws.clear();
    drawn = 0;
    if (mode < 2 || mode > 5 || operands.size() == 1) {
      paths.add(once(() -> join(operands)));
      return;
    }
    Path.Combined.Operator operator =
        switch (mode) {
          case 2 -> Path.Combined.Operator.UNION;
          case 3 -> Path.Combined.Operator.DIFFERENCE;
          case 4 -> Path.Combined.Operator.INTERSECTION;
          default -> Path.Combined.Operator.EXCLUSION;
        };
    figures.clear();
    figure(
        new LayerShape(
            animation,
            () ->
                new Path.Combined(
                    operator, FillRule.NON_ZERO, operands.stream().map(Supplier::get).toList())));
  }

  private void repeat(List<Repeater.Copy> copies) {
    deepen();
    count(
        contours * copies.size(),
        drawn * copies.size(),
        "a repeater of " + copies.size() + " copies");
    animation.spend(figures.size(), "the animation");
    figures.forEach(figure -> figure.repeated = true);
    List<Supplier<Path>> shapes = List.copyOf(paths);
    List<Supplier<Node>> painted = List.copyOf(draws);
    Supplier<Path> path = once(() -> join(shapes));
    Supplier<Node> node = once(() -> stack(painted));
    paths.clear();
    draws.clear();
    for (Repeater.Copy copy : copies) {
      if (!shapes.isEmpty()) {
        paths.add(
            once(() -> nodes.switched(copy.shown(), nodes.transformed(copy.matrix(), path.get()))));
      }
      draws.add(
          () ->
              nodes.switched(
                  copy.shown(),
                  nodes.faded(copy.opacity(), nodes.transformed(copy.matrix(), node.get()))));
    }
  }

  private void move(Matrix matrix, int opacity) {
    figures.forEach(figure -> figure.placement = nodes.compose(matrix, figure.placement));
    paths.replaceAll(path -> once(() -> nodes.transformed(matrix, path.get())));
    List<Supplier<Node>> painted = List.copyOf(draws);
    draws.clear();
    draws.add(() -> nodes.faded(opacity, nodes.transformed(matrix, stack(painted))));
  }

  private void deepen() {
    animation.limits.check(Limit.NESTING, ++depth, "a chain of merges and repeaters");
  }

  private void count(double newContours, double newDrawn, String what) {
    contours = newContours;
    drawn = newDrawn;
    animation.limits.check(Limit.PATH_STEPS, (long) Math.max(contours, drawn), what);
  }

  private static Path join(List<Supplier<Path>> paths) {
    return LeanNodes.join(paths.stream().map(Supplier::get).toList());
  }

  private static Node stack(List<Supplier<Node>> draws) {
    List<Node> topFirst = new ArrayList<>();
    for (Supplier<Node> draw : draws) {
      topFirst.add(draw.get());
    }
    return LeanNodes.stack(topFirst);
  }

  /** Makes a thing the first time that it is asked for, so that all who ask share it. */
  private static <T> Supplier<T> once(Supplier<T> maker) {
    List<T> made = new ArrayList<>(1);
    return () -> {
      if (made.isEmpty()) {
        made.add(maker.get());
      }
      return made.get(0);
    };
  }
}
