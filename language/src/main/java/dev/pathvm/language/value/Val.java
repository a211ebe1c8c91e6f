package dev.pathvm.language.value;

import dev.pathvm.language.syntax.Token;
import dev.pathvm.vm.build.Easing;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rectangle;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.scene.Typeface;
import dev.pathvm.vm.text.Font;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an expression stands for. Its ints are nodes of the {@link Graph}. */
public sealed interface Val {
  /** The types' names, as messages and annotations give them. */
  Map<Class<? extends Val>, String> TYPES =
      Map.ofEntries(
          Map.entry(Num.class, "number"),
          Map.entry(Point.class, "point"),
          Map.entry(Colour.class, "colour"),
          Map.entry(Truth.class, "truth"),
          Map.entry(Figure.class, "path"),
          Map.entry(Items.class, "list"),
          Map.entry(Stop.class, "stop"),
          Map.entry(Brush.class, "paint"),
          Map.entry(Str.class, "text"),
          Map.entry(Face.class, "font"),
          Map.entry(Image.class, "image"),
          Map.entry(Layer.class, "filter step"),
          Map.entry(Ease.class, "easing"));

  default String type() {
    return TYPES.getOrDefault(getClass(), "namespace");
  }

  /** A type's name with its article. */
  static String one(String type) {
    return (type.startsWith("i") || type.startsWith("e") || type.startsWith("a") ? "an " : "a ")
        + type;
  }

  /** Whether an annotation admits this value. */
  default boolean fits(String annotation) {
    return annotation.equals(type())
        || (annotation.equals("paint") && this instanceof Colour)
        || (annotation.equals("gradient") && this instanceof Brush);
  }

  /** Returns this as the wanted type, or blames the token. */
  default <T extends Val> T as(Class<T> wanted, Token at) {
    if (!wanted.isInstance(this)) {
      String name = TYPES.getOrDefault(wanted, "namespace");
      throw at.error("expected " + one(name) + ", but this is " + one(type()), help(name));
    }
    return wanted.cast(this);
  }

  /** Returns this colour or other paint, or blames the token. */
  default Paint asPaint(Token at) {
    return this instanceof Colour colour ? colour.paint() : as(Brush.class, at).paint();
  }

  default String help(String wanted) {
    return switch (type() + " for " + wanted) {
      case "number for point" -> "a point is written (x, y)";
      case "point for number" -> "take its .x, its .y or its length(...)";
      case "number for truth" -> "compare it, as in: n > 0";
      case "truth for number" -> "write: if ... then 1 else 0";
      case "number for text" -> "put it in braces, as in: \"{n}\"";
      case "text for font" -> "write: font(\"file.ttf\")";
      case "text for path" ->
          "give it a place and a size, as in: text \"Hello\" at (10, 40) size 24";
      case "image for paint" -> "give it a frame, as in: cover(art, corner, extent)";
      case "colour for stop", "number for stop", "point for stop", "path for stop" ->
          "say where or when, with 'at'";
      default -> "";
    };
  }

  record Num(int node) implements Val {}

  record Point(int node) implements Val {}

  /** A colour. One that has no hue takes its neighbours' in a gradient. */
  record Colour(int redGreen, int blueAlpha, boolean hueless) implements Val {
    public Colour(int redGreen, int blueAlpha) {
      this(redGreen, blueAlpha, false);
    }

    public static Colour of(Paint.Colour colour) {
      return new Colour(colour.redGreen(), colour.blueAlpha());
    }

    public Paint.Colour paint() {
      return new Paint.Colour(redGreen, blueAlpha);
    }
  }

  record Truth(int node) implements Val {}

  /** A path, and its steps when what is shared is counted at each use. */
  record Figure(Path path, long steps) implements Val {}

  record Items(List<Val> items) implements Val {}

  /** A colour at a number along a gradient or at a point, or any value at a time. */
  record Stop(Val value, Val place) implements Val {}

  /** A paint of more than one colour. */
  record Brush(Paint paint) implements Val {}

  /** A text, and its pieces and characters when what is shared is counted at each use. */
  record Str(TextValue value, long size) implements Val {}

  /** Fonts in the order in which they are tried, or a typeface that came with its glyphs. */
  record Face(List<Font> fonts, @Nullable Typeface stored) implements Val {}

  /** A bitmap, and the name of the parameter that can replace it, or nothing. */
  record Image(Bitmap bitmap, String parameter) implements Val {}

  record Ease(Easing easing) implements Val {}

  /**
   * A step of a filter, with the steps that it reads. Compared by identity, as steps are shared.
   */
  final class Layer implements Val {
    public static final Layer SOURCE = new Layer(new Effect.Merge(), List.of(), null, false);
    public static final Layer SOURCE_ALPHA = new Layer(new Effect.Merge(), List.of(), null, false);

    public final Effect effect;
    public final List<Layer> inputs;
    public final @Nullable Rectangle region;
    public final boolean linear;

    public Layer(Effect effect, List<Layer> inputs, @Nullable Rectangle region, boolean linear) {
      this.effect = effect;
      this.inputs = inputs;
      this.region = region;
      this.linear = linear;
    }
  }

  /** The names of an imported file, or the outputs of a placed one. */
  non-sealed interface Namespace extends Val {
    Val value(Token name);
  }
}
