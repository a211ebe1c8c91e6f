package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A layer's masks. Their coverage is kept as a product of pictures and their inverses, so that the
 * usual ones become clips around the layer.
 */
final class Masks {
  /** Skottie's fit to After Effects: the deviation of a feather of one pixel. */
  private static final double FEATHER = 0.38;

  private record Factor(Node picture, boolean inverted) {}

  private final Properties properties;
  private final LottieReading animation;
  private final LeanNodes nodes;
  private final List<Factor> factors = new ArrayList<>();

  private Masks(Properties properties) {
    this.properties = properties;
    animation = properties.animation;
    nodes = animation.nodes;
  }

  static Node apply(Properties properties, JsonValue layer, Node content) {
    Masks masks = new Masks(properties);
    layer.get("masksProperties").list().forEach(masks::add);
    return masks.through(masks.factors, content);
  }

  private void add(JsonValue mask) {
    String mode = mask.has("mode") ? mask.text("mode") : "i";
    if (mode.equals("n") || !mask.isPresent()) {
      return;
    }
    Factor own = coverage(mask);
    switch (mode) {
      case "a", "l" -> unite(own);
      case "i", "d" -> factors.add(own);
      case "s" -> subtract(own);
      case "f" -> exclude(own);
      default -> animation.warn("a mask of mode " + Names.quote(mode) + " is left out");
    }
  }

  private Factor coverage(JsonValue mask) {
    Graph graph = animation.graph;
    Path path = properties.spline(mask.get("pt"), mask.flag("cl")).path(animation.maths);
    int expansion = properties.number(mask.get("x"), 0);
    Node picture =
        nodes.solid(graph.isNumber(expansion, 0) ? path : new Path.Grown(path, expansion));
    int feather = animation.maths.times(properties.point(mask.get("f"), 0), FEATHER);
    if (!graph.isNumber(feather, 0)) {
      picture = new Node.Filter(new Effect.Blur(feather), picture);
    }
    Factor shape = new Factor(picture, mask.flag("inv"));
    int opacity = properties.share(mask.get("o"), 100);
    return graph.isNumber(opacity, 1)
        ? shape
        : new Factor(nodes.faded(opacity, picture(List.of(shape))), false);
  }

  private void unite(Factor own) {
    if (factors.isEmpty()) {
      factors.add(own);
    } else {
      replace(united(picture(factors), picture(List.of(own))));
    }
  }

  /** Cutting out one picture and then another is cutting out both, which takes only one layer. */
  private void subtract(Factor own) {
    int last = factors.size() - 1;
    if (last >= 0 && factors.get(last).inverted && !own.inverted) {
      factors.set(last, new Factor(united(factors.get(last).picture, own.picture), true));
    } else {
      factors.add(new Factor(own.picture, !own.inverted));
    }
  }

  private void exclude(Factor own) {
    if (factors.isEmpty()) {
      factors.add(own);
      return;
    }
    Node a = picture(factors);
    Node b = picture(List.of(own));
    Node.Fill first = nodes.asOpaqueFill(a);
    Node.Fill second = nodes.asOpaqueFill(b);
    replace(
        first != null && second != null
            ? nodes.solid(
                new Path.Combined(
                    Path.Combined.Operator.EXCLUSION,
                    FillRule.NON_ZERO,
                    List.of(first.path(), second.path())))
            : united(
                through(List.of(new Factor(a, true)), b),
                through(List.of(new Factor(b, true)), a)));
  }

  private void replace(Node picture) {
    factors.clear();
    factors.add(new Factor(picture, false));
  }

  private Node united(Node a, Node b) {
    List<Node> all = new ArrayList<>(a instanceof Node.Group group ? group.children() : List.of(a));
    all.add(b);
    animation.spend(all.size() / 16.0, "the animation");
    return Node.of(all);
  }

  private Node picture(List<Factor> product) {
    return product.get(0).inverted
        ? through(product, nodes.everything)
        : through(product.subList(1, product.size()), product.get(0).picture);
  }

  private Node through(List<Factor> product, Node content) {
    Node masked = content;
    for (Factor factor : product) {
      masked = nodes.masked(factor.picture, Node.Mask.Channel.ALPHA, factor.inverted, masked);
    }
    return masked;
  }
}
