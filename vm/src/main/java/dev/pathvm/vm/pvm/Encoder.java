package dev.pathvm.vm.pvm;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.PathVmException;
import java.util.Arrays;

/** A growing array of bytes, and the file's ways to write a value. */
final class Encoder {
  private byte[] bytes = new byte[16];
  private int size;

  int size() {
    return size;
  }

  byte[] toArray() {
    return Arrays.copyOf(bytes, size);
  }

  void octet(int value) {
    reserve(1);
    bytes[size++] = (byte) value;
  }

  void octets(byte[] more) {
    reserve(more.length);
    System.arraycopy(more, 0, bytes, size, more.length);
    size += more.length;
  }

  private void reserve(int count) {
    if (count > bytes.length - size) {
      long needed = (long) size + count;
      if (needed > Integer.MAX_VALUE - 16) {
        throw new PathVmException("the file would be larger than an array can hold");
      }
      bytes = Arrays.copyOf(bytes, (int) Math.min(Integer.MAX_VALUE - 16, 2 * needed));
    }
  }

  /** Four bytes, the highest first. */
  void word(int value) {
    for (int shift = 24; shift >= 0; shift -= 8) {
      octet(value >>> shift);
    }
  }

  /** Seven bits to a byte, the lowest first; the top bit says that more follow. */
  void unsigned(int value) {
    int rest = value;
    for (; (rest & ~0x7f) != 0; rest >>>= 7) {
      octet(rest | 0x80);
    }
    octet(rest);
  }

  /** 0, −1, 1, −2 and so on are written as 0, 1, 2, 3. */
  void signed(int value) {
    unsigned((value << 1) ^ (value >> 31));
  }

  @SuppressWarnings("EnumOrdinal") // A test pins the order of every enum that is stored.
  void choice(Enum<?> value) {
    unsigned(value.ordinal());
  }

  void real(float value) {
    word(Float.floatToRawIntBits(value));
  }

  void text(String value) {
    byte[] encoded = value.getBytes(UTF_8);
    unsigned(encoded.length);
    octets(encoded);
  }
}
