package dev.pathvm.formats;

import dev.pathvm.formats.png.PngChunks;
import dev.pathvm.runtime.Raster;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The formats of moving pictures. Frames are encoded one by one, on any threads, and then written
 * together. Both formats loop for ever.
 */
public enum Animation {
  /** Animated PNG: exact colours and alpha. */
  APNG,
  /** GIF: 256 colours a frame, pixels opaque or clear, and delays in hundredths of a second. */
  GIF;

  /** Browsers show a frame of 10 ms or less for 100 ms, and round delays to whole milliseconds. */
  private static final int FASTEST_APNG = 90;

  /** A GIF's delays are written as 2 hundredths of a second or more, for the same reason. */
  private static final int FASTEST_GIF = 50;

  /** One encoded picture. Immutable. */
  public static final class Frame {
    final Animation format;
    final int width;
    final int height;
    final byte[] data;
    private final List<String> losses;

    private Frame(Animation format, Raster raster, byte[] data, List<String> losses) {
      this.losses = losses;
      this.format = format;
      this.width = raster.width();
      this.height = raster.height();
      this.data = data;
    }
  }

  /** Encodes what a raster holds now. */
  public Frame encode(Raster raster) {
    List<String> losses = new ArrayList<>();
    byte[] data = this == APNG ? PngChunks.compress(raster) : GifBlocks.encode(raster, losses::add);
    return new Frame(this, raster, data, losses);
  }

  /** Says how a file of these frames will look or play otherwise than they were drawn. */
  public List<String> warnings(List<Frame> frames, double framesPerSecond) {
    Set<String> warnings = new LinkedHashSet<>();
    frames.forEach(frame -> warnings.addAll(frame.losses));
    if (this == APNG && framesPerSecond > FASTEST_APNG) {
      warnings.add("above " + FASTEST_APNG + " frames a second, browsers play only 10");
    }
    if (this == GIF && framesPerSecond > FASTEST_GIF) {
      warnings.add("a GIF plays at most " + FASTEST_GIF + " frames a second");
    }
    return List.copyOf(warnings);
  }

  /**
   * Writes a file of frames that this format encoded.
   *
   * @throws PathVmException if there are none, or they differ in size
   */
  public void write(List<Frame> frames, double framesPerSecond, OutputStream out)
      throws IOException {
    if (!(framesPerSecond >= 0.02 && framesPerSecond <= 1000)
        || frames.stream().anyMatch(frame -> frame.format != this)) {
      throw new IllegalArgumentException(
          "the frames must be " + this + ", at 0.02 to 1000 a second");
    }
    if (frames.isEmpty()) {
      throw new PathVmException("an animation needs at least one frame");
    }
    Frame first = frames.get(0);
    for (int i = 1; i < frames.size(); i++) {
      if (frames.get(i).width != first.width || frames.get(i).height != first.height) {
        throw new PathVmException(
            "frame "
                + (i + 1)
                + " is "
                + frames.get(i).width
                + "x"
                + frames.get(i).height
                + ", but the first is "
                + first.width
                + "x"
                + first.height
                + "; give them one size");
      }
    }
    if (this == APNG) {
      writeApng(frames, framesPerSecond, out);
    } else {
      GifBlocks.write(frames, framesPerSecond, out);
    }
  }

  private static void writeApng(List<Frame> frames, double framesPerSecond, OutputStream out)
      throws IOException {
    Frame first = frames.get(0);
    out.write(PngChunks.header(first.width, first.height));
    out.write(PngChunks.chunk("acTL", ByteBuffer.allocate(8).putInt(frames.size()).array()));
    int ticks = (int) Math.min(60_000, 60_000 / framesPerSecond);
    int sequence = 0;
    for (Frame frame : frames) {
      ByteBuffer control =
          ByteBuffer.allocate(26)
              .putInt(sequence++)
              .putInt(frame.width)
              .putInt(frame.height)
              .putLong(0);
      out.write(
          PngChunks.chunk(
              "fcTL",
              control
                  .putShort((short) ticks)
                  .putShort((short) Math.round(ticks * framesPerSecond))
                  .array()));
      out.write(
          sequence == 1
              ? PngChunks.chunk("IDAT", frame.data)
              : PngChunks.chunk(
                  "fdAT", ByteBuffer.allocate(4).putInt(sequence++).array(), frame.data));
    }
    out.write(PngChunks.chunk("IEND"));
  }
}
