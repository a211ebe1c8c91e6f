package dev.pathvm.formats.rvg;

import static java.util.Objects.requireNonNull;

import dev.pathvm.formats.internal.Bytes;
import dev.pathvm.formats.rvg.RvgFile.Attribute;
import dev.pathvm.formats.rvg.RvgFile.Bitmap;
import dev.pathvm.formats.rvg.RvgFile.Entry;
import dev.pathvm.formats.rvg.RvgFile.Frame;
import dev.pathvm.formats.rvg.RvgFile.Graphic;
import dev.pathvm.formats.rvg.RvgFile.PathOp;
import dev.pathvm.formats.rvg.RvgFile.Property;
import dev.pathvm.formats.rvg.RvgFile.Transform;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the records of a decompressed RVG file, and checks every tag and index. */
final class RvgParser {
  private final byte[] bytes;
  private final Bytes in;
  private final Limits limits;
  private long records;
  private int groupCount;

  /** The greatest bitmap index, and the fault if there turn out to be too few. */
  private long neededBitmap = -1;

  private @Nullable PathVmException missingBitmap;

  RvgParser(byte[] bytes, Limits limits) {
    this.bytes = bytes;
    this.in = new Bytes(ByteBuffer.wrap(bytes), 0);
    this.limits = limits;
  }

  RvgFile file() {
    if (in.i32() != RvgCodec.MAGIC) {
      throw in.fault(4, "it is compressed with Zstandard, but is not RVG");
    }
    in.within = "the attributes";
    List<Attribute> attributes = tagged(this::attribute);
    int stride = 2 + attributes.stream().mapToInt(Attribute::floats).sum();
    FloatBuffer vertices = vertices(stride);
    List<List<PathOp>> groups = new ArrayList<>();
    for (List<PathOp> group = group(0, vertices.limit() / stride);
        !group.isEmpty();
        group = group(groups.size(), vertices.limit() / stride)) {
      groups.add(group);
    }
    groupCount = groups.size();
    List<Graphic> graphics = new ArrayList<>();
    in.within = "the graphics";
    for (float width = in.f32(); !Float.isNaN(width); width = in.f32()) {
      in.within = "graphic " + graphics.size();
      graphics.add(new Graphic(width, number(), entries(), frames()));
    }
    List<Bitmap> bitmaps = new ArrayList<>();
    while (in.remaining() > 0) {
      in.within = "bitmap " + bitmaps.size();
      count();
      int width = in.u16();
      int height = in.u16();
      bitmaps.add(new Bitmap(width, height, in.slice(4L * width * height)));
    }
    if (neededBitmap >= bitmaps.size()) {
      throw requireNonNull(missingBitmap);
    }
    return new RvgFile(attributes, vertices, groups, graphics, bitmaps);
  }

  private void count() {
    limits.check(Limit.PATH_STEPS, ++records, "the file");
  }

  /** Reads records up to a tag of zero. */
  private <T> List<T> tagged(IntFunction<T> record) {
    List<T> list = new ArrayList<>();
    for (int tag = in.u8(); tag != 0; tag = in.u8()) {
      count();
      list.add(record.apply(tag));
    }
    return List.copyOf(list);
  }

  private Attribute attribute(int tag) {
    if (tag < Attribute.SIZES.size()) {
      return new Attribute(tag, Attribute.SIZES.get(tag));
    }
    if (tag != 10 && tag != 16) {
      throw in.fault(1, "there is no attribute " + tag);
    }
    return new Attribute(tag, in.u8());
  }

  private FloatBuffer vertices(int stride) {
    in.within = "the vertices";
    int start = in.position();
    int floats = 0;
    while (!Float.isNaN(in.f32())) {
      floats++;
    }
    if (floats % stride != 0) {
      throw in.fault(
          4,
          "they end in the middle of vertex "
              + floats / stride
              + ", which needs "
              + stride
              + " floats");
    }
    return ByteBuffer.wrap(bytes, start, 4 * floats)
        .slice()
        .order(ByteOrder.LITTLE_ENDIAN)
        .asFloatBuffer();
  }

  private List<PathOp> group(int number, int vertexCount) {
    in.within = "group " + number;
    return tagged(
        tag -> {
          if (tag > PathOp.CUBIC) {
            throw in.fault(1, "there is no path operation " + tag);
          }
          int points = tag == PathOp.CLOSE ? 0 : Math.max(1, tag - PathOp.MOVE);
          return new PathOp(
              tag,
              Stream.generate(() -> index(in.i32(), "vertex", vertexCount)).limit(points).toList());
        });
  }

  private int index(int index, String what, int count) {
    if (index < 0 || index >= count) {
      throw in.fault(
          4, what + " " + Integer.toUnsignedString(index) + " does not exist; there are " + count);
    }
    return index;
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int group = in.i32(); group != RvgCodec.NO_MORE_ENTRIES; group = in.i32()) {
      count();
      entries.add(
          new Entry(
              index(group, "group", groupCount), tagged(tag -> new Property(tag, property(tag)))));
    }
    return entries;
  }

  private int property(int tag) {
    return switch (tag) {
      case Property.FILL, Property.STROKE -> in.rgba();
      case Property.WIDTH -> Float.floatToRawIntBits(number());
      case Property.JOIN -> small("join style", 2);
      case Property.RULE -> small("fill rule", 1);
      case Property.GLYPH -> in.i32();
      case Property.BITMAP -> bitmapIndex();
      case Property.PATTERN -> index(in.i32(), "group", groupCount);
      default -> throw in.fault(1, "there is no property " + tag);
    };
  }

  private int bitmapIndex() {
    long index = Integer.toUnsignedLong(in.i32());
    if (index > neededBitmap) {
      neededBitmap = index;
      missingBitmap = in.fault(4, "bitmap " + index + " does not exist");
    }
    return (int) index;
  }

  private int small(String what, int most) {
    int value = in.u8();
    if (value > most) {
      throw in.fault(1, "there is no " + what + " " + value);
    }
    return value;
  }

  private float number() {
    float value = in.f32();
    if (Float.isNaN(value)) {
      throw in.fault(4, "a number is NaN, which may only end a section");
    }
    return value;
  }

  private List<Frame> frames() {
    List<Frame> frames = new ArrayList<>();
    int style;
    do {
      count();
      List<Transform> transforms = tagged(this::transform);
      int delay = in.u16();
      style = small("animation", Frame.OVER);
      frames.add(
          new Frame(
              transforms,
              delay,
              style,
              style == Frame.FAST_ENDS || style == Frame.SLOW_ENDS ? number() : 0));
    } while (style != Frame.END);
    return frames;
  }

  private Transform transform(int tag) {
    if (tag > Transform.ROTATE) {
      throw in.fault(1, "there is no transform " + tag);
    }
    return new Transform(
        tag, Stream.generate(this::number).limit(tag == Transform.ROTATE ? 4 : 3).toList());
  }
}
