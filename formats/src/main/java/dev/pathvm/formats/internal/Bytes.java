package dev.pathvm.formats.internal;

import dev.pathvm.vm.PathVmException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads little-endian fields, and names the place of a fault. */
public final class Bytes {
  private final ByteBuffer buffer;
  private final int origin;

  /** What is being read, for messages. */
  public String within = "the header";

  /** Reads a buffer that begins at byte {@code origin} of its file. */
  public Bytes(ByteBuffer buffer, int origin) {
    this.buffer = buffer.slice().order(ByteOrder.LITTLE_ENDIAN);
    this.origin = origin;
  }

  public int position() {
    return origin + buffer.position();
  }

  public int remaining() {
    return buffer.remaining();
  }

  public int peek() {
    return need(1).get(buffer.position()) & 255;
  }

  public int u8() {
    return need(1).get() & 255;
  }

  public int u16() {
    return need(2).getChar();
  }

  public int i32() {
    return need(4).getInt();
  }

  public float f32() {
    return need(4).getFloat();
  }

  /** Reads red, green, blue and alpha bytes as {@code 0xAARRGGBB}. */
  public int rgba() {
    return Integer.rotateRight(Integer.reverseBytes(i32()), 8);
  }

  /** The next bytes, without copying them. */
  public ByteBuffer slice(long length) {
    ByteBuffer slice = need(length).slice(buffer.position(), (int) length);
    buffer.position(buffer.position() + (int) length);
    return slice;
  }

  private ByteBuffer need(long length) {
    if (length > buffer.remaining()) {
      throw fault(
          0,
          "it is cut short: "
              + length
              + " more bytes are needed, but "
              + buffer.remaining()
              + " remain");
    }
    return buffer;
  }

  /** A fault in what began {@code back} bytes ago. */
  public PathVmException fault(int back, String cause) {
    return new PathVmException("byte " + (position() - back) + ": " + within + ": " + cause);
  }
}
