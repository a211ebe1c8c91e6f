package dev.pathvm.vm.pvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.PathVmException;
import java.util.Arrays;

/** Reads what an {@link Encoder} wrote, from a part of an array. */
final class Decoder {
  final byte[] bytes;

  private final int end;
  private int position;

  Decoder(byte[] bytes, int from, int end) {
    this.bytes = bytes;
    this.position = from;
    this.end = end;
  }

  int position() {
    return position;
  }

  int remaining() {
    return end - position;
  }

  /** Passes over some bytes, and returns a decoder of just those. */
  Decoder take(int count) {
    if (count < 0 || count > remaining()) {
      throw new PathVmException(
          Integer.toUnsignedLong(count) + " bytes are needed, but " + remaining() + " remain");
    }
    position += count;
    return new Decoder(bytes, position - count, position);
  }

  void requireEnd() {
    if (remaining() > 0) {
      throw new PathVmException(remaining() + " bytes are left over");
    }
  }

  int octet() {
    if (position == end) {
      throw new PathVmException("it ends in the middle of a value");
    }
    return bytes[position++] & 0xff;
  }

  int word() {
    return octet() << 24 | octet() << 16 | octet() << 8 | octet();
  }

  int unsigned() {
    int value = 0;
    for (int shift = 0; ; shift += 7) {
      int next = octet();
      if (shift == 28 && next > 0xf) {
        throw new PathVmException("a number has more than 32 bits");
      }
      value |= (next & 0x7f) << shift;
      if (next < 0x80) {
        return value;
      }
    }
  }

  int signed() {
    int folded = unsigned();
    return (folded >>> 1) ^ -(folded & 1);
  }

  /** The number of one of some things. */
  int below(int bound, String thing) {
    int value = unsigned();
    if (value < 0 || value >= bound) {
      throw new PathVmException("there is no " + thing + " " + Integer.toUnsignedLong(value));
    }
    return value;
  }

  /** How many entries follow, each of at least a byte. */
  int count() {
    int count = unsigned();
    if (count < 0 || count > remaining()) {
      throw new PathVmException(
          Integer.toUnsignedLong(count) + " entries cannot fit in " + remaining() + " bytes");
    }
    return count;
  }

  float real() {
    return Float.intBitsToFloat(word());
  }

  String text() {
    Decoder part = take(unsigned());
    byte[] encoded = Arrays.copyOfRange(bytes, part.position, part.end);
    String text = new String(encoded, UTF_8);
    if (!Arrays.equals(text.getBytes(UTF_8), encoded)) {
      throw new PathVmException("a text is not UTF-8");
    }
    return text;
  }
}
