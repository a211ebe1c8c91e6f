package dev.pathvm.formats.internal;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;

/** Writes little-endian fields. */
public final class ByteSink extends ByteArrayOutputStream {
  /** Creates an empty sink. */
  public ByteSink() {}

  public ByteSink u8(int value) {
    write(value);
    return this;
  }

  public ByteSink u16(int value) {
    return u8(value).u8(value >> 8);
  }

  public ByteSink i32(int value) {
    return u16(value).u16(value >> 16);
  }

  public ByteSink f32(float value) {
    return i32(Float.floatToRawIntBits(value));
  }

  /** Writes {@code 0xAARRGGBB} as red, green, blue and alpha bytes. */
  public ByteSink rgba(int argb) {
    return i32(Integer.reverseBytes(Integer.rotateLeft(argb, 8)));
  }

  public ByteSink bytes(ByteBuffer bytes) {
    write(bytes.array(), bytes.arrayOffset() + bytes.position(), bytes.remaining());
    return this;
  }
}
