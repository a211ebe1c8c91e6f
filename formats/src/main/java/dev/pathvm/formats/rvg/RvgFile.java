package dev.pathvm.formats.rvg;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;

/**
 * Every record of an RVG file.
 *
 * @param vertices for each vertex x, y and then its attributes' floats
 */
public record RvgFile(
    List<Attribute> attributes,
    FloatBuffer vertices,
    List<List<PathOp>> groups,
    List<Graphic> graphics,
    List<Bitmap> bitmaps) {
  /** What a vertex has beyond x and y. */
  public record Attribute(int tag, int floats) {
    static final int Z = 1;
    static final int UV = 2;
    static final int RGB = 3;
    static final int RGBA = 4;
    static final int ALPHA = 5;
    static final int WIDTH = 9;

    /** The floats of the tags from 0 to 9. The tags 10 and 16 are followed by their count. */
    static final List<Integer> SIZES = List.of(0, 1, 2, 3, 4, 1, 2, 3, 4, 1);
  }

  /** A step of a group's path, with the numbers of its vertices. */
  public record PathOp(int tag, List<Integer> vertices) {
    static final int CLOSE = 1;
    static final int MOVE = 2;
    static final int LINE = 3;
    static final int CUBIC = 5;
  }

  /**
   * A property of a group. Its value is a colour as {@code 0xAARRGGBB}, a float's bits, or a
   * number.
   */
  public record Property(int tag, int value) {
    static final int FILL = 1;
    static final int STROKE = 2;
    static final int WIDTH = 3;
    static final int JOIN = 4;
    static final int RULE = 5;
    static final int GLYPH = 6;
    static final int BITMAP = 7;
    static final int PATTERN = 8;
  }

  /** A group as a graphic draws it. */
  public record Entry(int group, List<Property> properties) {
    /** The last value of a property. */
    OptionalInt get(int tag) {
      return properties.stream()
          .filter(p -> p.tag() == tag)
          .mapToInt(Property::value)
          .reduce((earlier, later) -> later);
    }
  }

  /** A translation or scale of three values, or a rotation of four. */
  public record Transform(int tag, List<Float> values) {
    static final int TRANSLATE = 1;
    static final int SCALE = 2;
    static final int ROTATE = 3;
  }

  /**
   * A pose, and the way from it to the next.
   *
   * @param delay in milliseconds
   * @param amount of easing, for the two styles that have one
   */
  public record Frame(List<Transform> transforms, int delay, int style, float amount) {
    static final int END = 0;
    static final int LINEAR = 2;
    static final int FAST_ENDS = 3;
    static final int SLOW_ENDS = 4;
    static final int FADE = 5;
    static final int OVER = 6;
  }

  public record Graphic(float width, float height, List<Entry> entries, List<Frame> frames) {
    /** The characters that it stands for, as {@code U+XXXX}. */
    public List<String> glyphs() {
      return entries.stream()
          .flatMapToInt(entry -> entry.get(Property.GLYPH).stream())
          .distinct()
          .mapToObj(code -> String.format(Locale.ROOT, "U+%04X", code))
          .toList();
    }
  }

  /** Rows of straight red, green, blue and alpha bytes. */
  public record Bitmap(int width, int height, ByteBuffer pixels) {}

  boolean has(int attribute) {
    return attributes.stream().anyMatch(a -> a.tag() == attribute);
  }

  /** The floats of one vertex. */
  int stride() {
    return 2 + attributes.stream().mapToInt(Attribute::floats).sum();
  }
}
