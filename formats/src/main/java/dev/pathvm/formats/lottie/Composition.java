package dev.pathvm.formats.lottie;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A list of layers, as seen by one clock. */
final class Composition {
  static final int PRECOMPOSITION = 0;
  private static final int SOLID = 1;
  private static final int IMAGE = 2;
  private static final int NULL = 3;
  private static final int SHAPES = 4;
  private static final int TEXT = 5;
  private static final int AUDIO = 6;
  private static final int CAMERA = 13;
  private static final int DATA = 15;

  private final LottieReading animation;
  private final LottieAssets assets;
  private final EmbeddedGlyphs glyphs;
  private final Maths maths;
  private final LeanNodes nodes;
  private final Clock clock;
  private final List<JsonValue> layers;

  /** Each layer's place in the list, by the index that others know it by. */
  private final Map<Integer, Integer> places = new HashMap<>();

  private final Map<Integer, Matrix> matrices = new HashMap<>();
  private final Map<Integer, Node> pictures = new HashMap<>();
  private final Set<Integer> unfinished = new HashSet<>();

  Composition(
      LottieReading animation,
      LottieAssets assets,
      EmbeddedGlyphs glyphs,
      JsonValue layers,
      Clock clock) {
    this.animation = animation;
    this.assets = assets;
    this.glyphs = glyphs;
    this.layers = layers.list();
    this.clock = clock;
    maths = animation.maths;
    nodes = animation.nodes;
    animation.spend(this.layers.size(), "the animation");
    for (int place = 0; place < this.layers.size(); place++) {
      if (this.layers.get(place).has("ind")) {
        places.putIfAbsent(this.layers.get(place).integer("ind", 0), place);
      }
    }
  }

  Node node() {
    List<Node> topFirst = new ArrayList<>();
    for (int place = 0; place < layers.size(); place++) {
      JsonValue layer = layers.get(place);
      if (layer.isPresent() && !layer.flag("hd") && !layer.flag("td")) {
        Node picture = picture(place);
        animation.layer = layer.text("nm");
        Node blended = Styles.blend(animation, layer).apply(picture);
        Node named =
            LeanNodes.isEmpty(picture) || animation.layer.isEmpty()
                ? blended
                : new Node.Part(animation.layer, blended);
        topFirst.add(nodes.switched(shown(layer), named));
      }
    }
    return LeanNodes.stack(topFirst);
  }

  private int shown(JsonValue layer) {
    return clock.between(maths, in(layer), out(layer));
  }

  private static double in(JsonValue layer) {
    return layer.number("ip", Double.NEGATIVE_INFINITY);
  }

  private static double out(JsonValue layer) {
    return layer.number("op", Double.POSITIVE_INFINITY);
  }

  /** A layer through its matte, during its time. It may itself be the matte of several others. */
  private Node picture(int place) {
    JsonValue layer = layers.get(place);
    Node picture = pictures.get(place);
    if (picture == null) {
      if (!unfinished.add(place)) {
        throw layer.fault("the layer " + Names.quote(layer.text("nm")) + " is its own matte");
      }
      animation.limits.check(
          Limit.NESTING, ++animation.depth, "a chain of mattes and precompositions");
      picture = shown(layer) == maths.never ? Node.EMPTY : matted(place, unmatted(place));
      animation.depth--;
      unfinished.remove(place);
      pictures.put(place, picture);
    }
    return picture;
  }

  private Node matted(int place, Node content) {
    JsonValue layer = layers.get(place);
    int mode = layer.integer("tt", 0);
    if (mode == 0 || LeanNodes.isEmpty(content)) {
      return content;
    }
    int source = layer.has("tp") ? places.getOrDefault(layer.integer("tp", 0), -1) : place - 1;
    if (source < 0 || mode < 0 || mode > 4) {
      animation.warn("a layer is drawn without its matte, which is missing or of an unknown kind");
      return content;
    }
    Node matte = nodes.switched(shown(layers.get(source)), picture(source));
    return nodes.masked(
        matte,
        mode > 2 ? Node.Mask.Channel.LUMINANCE : Node.Mask.Channel.ALPHA,
        mode % 2 == 0,
        content);
  }

  /**
   * As in After Effects, the effects of shapes and text act after the transform, and others'
   * before.
   */
  private Node unmatted(int place) {
    JsonValue layer = layers.get(place);
    animation.layer = layer.text("nm");
    Properties properties = new Properties(animation, clock.during(in(layer), out(layer)));
    int type = layer.integer("ty", -1);
    if (type == NULL) {
      return Node.EMPTY;
    }
    int opacity = properties.share(layer.get("ks").get("o"), 100);
    Node content =
        animation.graph.isNumber(opacity, 0) ? Node.EMPTY : content(properties, layer, type);
    if (LeanNodes.isEmpty(content)) {
      return content;
    }
    Matrix matrix = matrix(place);
    animation.layer = layer.text("nm");
    if (layer.flag("mb") && animation.root.has("mb")) {
      animation.warn("motion blur is left out");
    }
    Node masked = Masks.apply(properties, layer, content);
    return nodes.faded(
        opacity,
        type == SHAPES || type == TEXT
            ? LayerEffects.apply(properties, layer, nodes.transformed(matrix, masked))
            : nodes.transformed(matrix, LayerEffects.apply(properties, layer, masked)));
  }

  private Node content(Properties properties, JsonValue layer, int type) {
    return switch (type) {
      case PRECOMPOSITION -> precomposition(properties, layer);
      case SOLID -> solid(layer);
      case IMAGE -> assets.image(layer.text("refId"));
      case SHAPES -> new ShapeGroup(properties, layer.get("shapes")).node();
      case TEXT -> new TextLayer(properties, glyphs, layer.get("t")).node();
      case AUDIO, DATA -> Node.EMPTY;
      default -> {
        animation.warn(
            type == CAMERA ? "the camera is left out" : "a layer of type " + type + " is left out");
        yield Node.EMPTY;
      }
    };
  }

  private Node solid(JsonValue layer) {
    String text = layer.text("sc");
    int rgb =
        ColourText.read(text)
            .orElseThrow(
                () -> layer.fault("a solid's colour is " + Names.quote(text) + ", not #rrggbb"));
    return nodes.faded(
        maths.number((rgb >>> 24) / 255.0),
        new Node.Fill(
            nodes.rectangle(0, 0, layer.number("sw", 0), layer.number("sh", 0)),
            FillRule.NON_ZERO,
            animation.parameters.colour(
                "", ((rgb >> 16) & 255) / 255.0, ((rgb >> 8) & 255) / 255.0, (rgb & 255) / 255.0)));
  }

  private Node precomposition(Properties properties, JsonValue layer) {
    JsonValue inside = assets.layersOf(layer);
    if (!inside.isPresent()) {
      animation.warn("the precomposition " + Names.quote(layer.text("refId")) + " is missing");
    }
    Node content =
        new Composition(animation, assets, glyphs, inside, clockInside(properties, layer)).node();
    return LeanNodes.isEmpty(content) || !layer.has("w") || !layer.has("h")
        ? content
        : new Node.Clip(
            nodes.rectangle(0, 0, layer.number("w", 0), layer.number("h", 0)),
            FillRule.NON_ZERO,
            content);
  }

  private Clock clockInside(Properties properties, JsonValue layer) {
    Clock outside = properties.clock;
    if (layer.has("tm")) {
      int seconds = properties.number(layer.get("tm"), 0);
      return new Clock(animation.frames(seconds), 0, 0).unbounded();
    }
    float start = (float) layer.number("st", 0);
    float given = (float) layer.number("sr", 1);
    float stretch = given == 0 ? 1 : given;
    int frame =
        maths.divide(nodes.sum(outside.frame(), maths.number(-start)), maths.number(stretch));
    // Rounding keeps the order, so the same sums in floats bound the frame exactly.
    float first = ((float) outside.first() - start) / stretch;
    float last = ((float) outside.last() - start) / stretch;
    return new Clock(frame, Math.min(first, last), Math.max(first, last));
  }

  /** A layer's matrix with those of its parents, which move it even outside their own time. */
  private Matrix matrix(int place) {
    Deque<Integer> chain = new ArrayDeque<>();
    int next = place;
    for (; next >= 0 && !matrices.containsKey(next); next = parent(next)) {
      if (chain.size() == layers.size()) {
        throw layers
            .get(next)
            .fault("the layer " + Names.quote(layers.get(next).text("nm")) + " is its own parent");
      }
      chain.push(next);
    }
    Matrix matrix = matrices.getOrDefault(next, nodes.identity);
    for (int link : chain) {
      animation.layer = layers.get(link).text("nm");
      matrix =
          nodes.compose(
              matrix, LayerTransform.ofLayer(new Properties(animation, clock), layers.get(link)));
      matrices.put(link, matrix);
    }
    return matrix;
  }

  private int parent(int place) {
    JsonValue layer = layers.get(place);
    return layer.has("parent") ? places.getOrDefault(layer.integer("parent", 0), -1) : -1;
  }
}
