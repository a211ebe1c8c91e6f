package dev.pathvm.formats.rvg;

import com.github.luben.zstd.Zstd;
import com.github.luben.zstd.ZstdInputStreamNoFinalizer;
import dev.pathvm.formats.internal.ByteSink;
import dev.pathvm.formats.internal.Bytes;
import dev.pathvm.formats.rvg.RvgFile.Frame;
import dev.pathvm.formats.rvg.RvgFile.Property;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.List;

/** Compresses, decompresses and writes RVG; {@link RvgParser} reads the records. */
public final class RvgCodec {
  static final int MAGIC = 0x00675672;
  static final int NO_MORE_ENTRIES = -1;

  private static final int ZSTANDARD = 0xfd2fb528;

  /**
   * The crate's files declare a window of 2²⁶ bytes. A window is native memory, so it is capped
   * too.
   */
  private static final int LARGEST_WINDOW_LOG = 27;

  private static final int LEVEL = 12;

  private RvgCodec() {}

  /** Whether the bytes are compressed as RVG is, or are its records without that. */
  public static boolean recognises(byte[] bytes) {
    return bytes.length >= 4 && (start(bytes) == ZSTANDARD || start(bytes) == MAGIC);
  }

  private static int start(byte[] bytes) {
    return new Bytes(ByteBuffer.wrap(bytes), 0).i32();
  }

  /** Reads and checks every record. Places in messages count the bytes after decompression. */
  public static RvgFile read(byte[] bytes, Limits limits) {
    return new RvgParser(start(bytes) == MAGIC ? bytes : decompress(bytes, limits), limits).file();
  }

  public static byte[] decompress(byte[] bytes, Limits limits) {
    try (ZstdInputStreamNoFinalizer in =
        new ZstdInputStreamNoFinalizer(new ByteArrayInputStream(bytes))) {
      return Input.read(in.setLongMax(LARGEST_WINDOW_LOG), limits, "the decompressed file");
    } catch (IOException e) {
      throw new PathVmException("it cannot be decompressed: " + e.getMessage(), e);
    } catch (LinkageError e) {
      throw unavailable(e);
    }
  }

  public static byte[] write(RvgFile file) {
    byte[] records = records(file);
    try {
      return Zstd.compress(records, LEVEL);
    } catch (LinkageError e) {
      throw unavailable(e);
    }
  }

  private static PathVmException unavailable(LinkageError e) {
    return new PathVmException(
        "RVG needs Zstandard's native library, which cannot be loaded here; it is unpacked into "
            + System.getProperty("java.io.tmpdir")
            + " (java.io.tmpdir), which must exist and allow programs to run",
        e);
  }

  static byte[] records(RvgFile file) {
    ByteSink out = new ByteSink().i32(MAGIC);
    for (RvgFile.Attribute attribute : file.attributes()) {
      out.u8(attribute.tag());
      if (attribute.tag() >= RvgFile.Attribute.SIZES.size()) {
        out.u8(attribute.floats());
      }
    }
    out.u8(0);
    for (int i = 0; i < file.vertices().limit(); i++) {
      out.f32(file.vertices().get(i));
    }
    out.f32(Float.NaN);
    for (List<RvgFile.PathOp> group : file.groups()) {
      for (RvgFile.PathOp op : group) {
        out.u8(op.tag());
        op.vertices().forEach(out::i32);
      }
      out.u8(0);
    }
    out.u8(0);
    file.graphics().forEach(graphic -> graphic(out, graphic));
    out.f32(Float.NaN);
    file.bitmaps()
        .forEach(bitmap -> out.u16(bitmap.width()).u16(bitmap.height()).bytes(bitmap.pixels()));
    return out.toByteArray();
  }

  private static void graphic(ByteSink out, RvgFile.Graphic graphic) {
    out.f32(graphic.width()).f32(graphic.height());
    for (RvgFile.Entry entry : graphic.entries()) {
      out.i32(entry.group());
      for (Property property : entry.properties()) {
        out.u8(property.tag());
        switch (property.tag()) {
          case Property.FILL, Property.STROKE -> out.rgba(property.value());
          case Property.JOIN, Property.RULE -> out.u8(property.value());
          default -> out.i32(property.value());
        }
      }
      out.u8(0);
    }
    out.i32(NO_MORE_ENTRIES);
    for (Frame frame : graphic.frames()) {
      for (RvgFile.Transform transform : frame.transforms()) {
        out.u8(transform.tag());
        transform.values().forEach(out::f32);
      }
      out.u8(0).u16(frame.delay()).u8(frame.style());
      if (frame.style() == Frame.FAST_ENDS || frame.style() == Frame.SLOW_ENDS) {
        out.f32(frame.amount());
      }
    }
  }
}
