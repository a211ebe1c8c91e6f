package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** A layer's effects: blur, drop shadow, fill, tint and tritone. The others are named. */
final class LayerEffects {
  private static final int TINT = 20;
  private static final int FILL = 21;
  private static final int TRITONE = 23;
  private static final int SHADOW = 25;
  private static final int BLUR = 29;

  /** Older exporters give these effects no number of their own, and the oldest only a title. */
  private static final Map<String, Integer> BY_NAME =
      Map.of(
          "ADBE Tint",
          TINT,
          "Tint",
          TINT,
          "ADBE Fill",
          FILL,
          "Fill",
          FILL,
          "ADBE Tritone",
          TRITONE,
          "ADBE Drop Shadow",
          SHADOW,
          "ADBE Gaussian Blur 2",
          BLUR);

  /** The players' fit to After Effects: the deviation of a blurriness or softness of 1. */
  private static final double DEVIATION = 0.3;

  private static final double[] LUMA = {0.2126, 0.7152, 0.0722};

  private final Properties properties;
  private final LottieReading animation;
  private final Maths maths;
  private final Graph graph;
  private final List<JsonValue> controls;

  private LayerEffects(Properties properties, JsonValue effect) {
    this.properties = properties;
    animation = properties.animation;
    maths = properties.maths;
    graph = properties.graph;
    controls = effect.get("ef").list();
  }

  static Node apply(Properties properties, JsonValue layer, Node content) {
    Node result = content;
    for (JsonValue effect : layer.get("ef").list()) {
      if (effect.isPresent() && effect.number("en", 1) != 0 && !LeanNodes.isEmpty(result)) {
        result = new LayerEffects(properties, effect).apply(effect, result);
      }
    }
    if (!layer.get("sy").list().isEmpty()) {
      properties.animation.warn("layer styles are left out");
    }
    return result;
  }

  private Node apply(JsonValue effect, Node content) {
    String id = effect.has("mn") ? effect.text("mn") : effect.text("nm");
    return switch (BY_NAME.getOrDefault(id, effect.integer("ty", 0))) {
      case TINT -> tint(content);
      case FILL -> fill(content);
      case TRITONE -> tritone(content);
      case SHADOW -> shadow(content);
      case BLUR -> blur(content);
      default -> {
        // Sliders and the like draw nothing: they are there for expressions to read.
        if (!id.endsWith(" Control") && !id.toLowerCase(Locale.ROOT).startsWith("pseudo/")) {
          animation.warn("the effect " + Names.quote(id) + " is left out");
        }
        yield content;
      }
    };
  }

  private JsonValue control(int index) {
    return index < controls.size() ? controls.get(index).get("v") : JsonValue.ABSENT;
  }

  private int number(int index, double otherwise) {
    return properties.number(control(index), otherwise);
  }

  /** Red, green and blue, as numbers. */
  private int[] channels(int index) {
    Paint.Colour colour = properties.colour(control(index), 1);
    return new int[] {
      graph.x(colour.redGreen()), graph.y(colour.redGreen()), graph.x(colour.blueAlpha())
    };
  }

  private Node blur(Node content) {
    int along = number(1, 1);
    int axes =
        maths.choose(
            maths.less(along, maths.number(1.5)),
            maths.number(1),
            maths.less(along, maths.number(2.5)));
    int deviation = maths.multiply(maths.times(number(0, 0), DEVIATION), axes);
    return graph.isNumber(deviation, 0)
        ? content
        : new Node.Filter(new Effect.Blur(deviation), content);
  }

  private Node shadow(Node content) {
    Paint.Colour opaque = properties.colour(control(0), 1);
    int opacity = maths.divide(number(1, 255), maths.number(255));
    Paint.Colour colour =
        new Paint.Colour(opaque.redGreen(), graph.pair(opaque.blueAlpha(), opacity));
    int offset =
        maths.polar(
            maths.subtract(properties.angle(control(2)), maths.number(Math.PI / 2)), number(3, 0));
    int deviation = maths.times(number(4, 0), DEVIATION);
    if (properties.greatest(control(5), 0) == 0) {
      return new Node.Filter(new Effect.Shadow(offset, deviation, colour, false), content);
    }
    Node shade =
        new Node.Filter(
            new Effect.Offset(offset), new Node.Filter(new Effect.Blur(deviation), content));
    return animation.nodes.faded(
        opacity, recoloured(shade, channels(0), channels(0), maths.number(1)));
  }

  private Node fill(Node content) {
    return animation.nodes.faded(
        number(6, 1), recoloured(content, channels(2), channels(2), maths.number(1)));
  }

  private Node tint(Node content) {
    return recoloured(content, channels(0), channels(1), properties.share(control(2), 100));
  }

  private Node tritone(Node content) {
    int[][] tones = {channels(2), channels(1), channels(0)};
    List<Effect.Transfer.Curve> curves = new ArrayList<>();
    for (int c = 0; c < 3; c++) {
      curves.add(
          new Effect.Transfer.Curve(
              Effect.Transfer.Form.TABLE, List.of(tones[0][c], tones[1][c], tones[2][c])));
    }
    curves.add(Effect.Transfer.Curve.IDENTITY);
    if (properties.greatest(control(3), 0) != 0) {
      animation.warn("a tritone is not blended with the original");
    }
    int zero = maths.number(0);
    int one = maths.number(1);
    Node grey = recoloured(content, new int[] {zero, zero, zero}, new int[] {one, one, one}, one);
    return new Node.Filter(new Effect.Transfer(curves), grey);
  }

  /** Takes each colour a share of the way to that between two which its luma picks. */
  private Node recoloured(Node content, int[] dark, int[] light, int share) {
    int zero = maths.number(0);
    int one = maths.number(1);
    List<Integer> entries = new ArrayList<>();
    for (int row = 0; row < 3; row++) {
      int span = maths.multiply(maths.subtract(light[row], dark[row]), share);
      for (int column = 0; column < 3; column++) {
        entries.add(
            maths.add(
                maths.times(span, LUMA[column]),
                row == column ? maths.subtract(one, share) : zero));
      }
      entries.addAll(List.of(zero, maths.multiply(dark[row], share)));
    }
    entries.addAll(List.of(zero, zero, zero, one, zero));
    return new Node.Filter(new Effect.ColourMatrix(entries), content);
  }
}
