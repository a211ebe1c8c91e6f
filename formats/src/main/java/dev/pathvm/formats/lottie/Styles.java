package dev.pathvm.formats.lottie;

import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;

/** Fills and strokes, and the blend modes of styles, groups and layers. */
final class Styles {
  private static final int EVEN_ODD = 2;

  /** Lottie numbers the blend modes in the scene's own order, which is that of CSS. */
  private static final List<BlendMode> MODES = List.of(BlendMode.values());

  private final Properties properties;
  private final LeanNodes nodes;

  Styles(Properties properties) {
    this.properties = properties;
    nodes = properties.animation.nodes;
  }

  /** What a fill or a stroke makes of a path. */
  Function<Path, Node> read(JsonValue style) {
    String type = style.text("ty");
    Paint paint =
        type.startsWith("g")
            ? new GradientReader(properties).paint(style)
            : properties.colour(style.get("c"), properties.animation.white);
    int opacity = properties.share(style.get("o"), 100);
    UnaryOperator<Node> blend = blend(properties.animation, style);
    if (type.equals("fl") || type.equals("gf")) {
      FillRule rule = style.integer("r", 1) == EVEN_ODD ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
      return path -> blend.apply(nodes.faded(opacity, new Node.Fill(path, rule, paint)));
    }
    Pen pen = pen(style);
    return path ->
        properties.graph.isNumber(pen.width(), 0)
            ? Node.EMPTY
            : blend.apply(nodes.faded(opacity, new Node.Stroke(path, pen, paint)));
  }

  static UnaryOperator<Node> blend(LottieReading animation, JsonValue item) {
    int mode = item.integer("bm", 0);
    if (mode < 0 || mode >= MODES.size()) {
      animation.warn("blend mode " + mode + " is drawn as normal");
      return node -> node;
    }
    return node ->
        mode == 0 || LeanNodes.isEmpty(node) ? node : new Node.Blend(MODES.get(mode), node);
  }

  private Pen pen(JsonValue style) {
    Pen.Cap cap =
        switch (style.integer("lc", 2)) {
          case 1 -> Pen.Cap.FLAT;
          case 3 -> Pen.Cap.SQUARE;
          default -> Pen.Cap.ROUND;
        };
    Pen.Join join =
        switch (style.integer("lj", 2)) {
          case 1 -> Pen.Join.MITRE;
          case 3 -> Pen.Join.BEVEL;
          default -> Pen.Join.ROUND;
        };
    int offset = Element.NONE;
    List<Integer> lengths = new ArrayList<>();
    for (JsonValue dash : style.get("d").list()) {
      int length = properties.number(dash.get("v"), 0);
      if (dash.text("n").equals("o")) {
        offset = length;
      } else {
        lengths.add(length);
      }
    }
    // An odd number of lengths is gone through twice, as in SVG.
    int count = lengths.size();
    List<Integer> dashes = new ArrayList<>();
    for (int i = 0; i < count * (1 + count % 2); i += 2) {
      dashes.add(properties.graph.pair(lengths.get(i % count), lengths.get((i + 1) % count)));
    }
    int limit =
        join == Pen.Join.MITRE
            ? properties.number(style.get("ml2").or(style.get("ml")), 4)
            : Element.NONE;
    return new Pen(properties.number(style.get("w"), 0), cap, join, limit, dashes, offset, cap);
  }
}
