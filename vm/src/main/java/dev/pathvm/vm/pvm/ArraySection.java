package dev.pathvm.vm.pvm;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import java.util.Arrays;
import java.util.List;
import java.util.zip.DataFormatException;
import java.util.zip.Deflater;
import java.util.zip.Inflater;

/**
 * The arrays of all elements, compressed together. Nothing else in a file is compressed, so only
 * these can take more memory than in proportion to its size.
 */
final class ArraySection {
  /** Each entry as a signed number, which suits glyphs. */
  private static final int NUMBERS = 0;

  /** Four planes of bytes, each the change from the entry before, which suits pixels. */
  private static final int PLANES = 1;

  /** No deflate stream expands by more than this. */
  private static final long GREATEST_RATIO = 1032;

  private final Decoder in;
  private final Limits limits;
  private long entries;

  /** Inflates a section. */
  ArraySection(Decoder section, Limits limits) {
    this.limits = limits;
    long size = Integer.toUnsignedLong(section.word());
    limits.check(Limit.FILE_BYTES, size, "the file, when decompressed,");
    if (size > Math.min(Integer.MAX_VALUE - 16, GREATEST_RATIO * section.remaining())) {
      throw new PathVmException(section.remaining() + " bytes cannot hold " + size);
    }
    byte[] bytes = inflate(section.take(section.remaining()), (int) size);
    in = new Decoder(bytes, 0, (int) size);
  }

  private static byte[] inflate(Decoder packed, int size) {
    // The spare byte shows a stream that goes on for too long.
    byte[] bytes = new byte[size + 1];
    Inflater inflater = new Inflater();
    try {
      inflater.setInput(packed.bytes, packed.position(), packed.remaining());
      int filled = 0;
      for (int more = 1; more > 0 && !inflater.finished(); filled += more) {
        more = inflater.inflate(bytes, filled, bytes.length - filled);
      }
      if (filled != size || !inflater.finished() || inflater.getRemaining() > 0) {
        throw new PathVmException("the compressed arrays do not have their stated length");
      }
      return bytes;
    } catch (DataFormatException e) {
      throw new PathVmException("the compressed arrays are damaged", e);
    } finally {
      inflater.end();
    }
  }

  int[] next() {
    int form = in.below(2, "form of array");
    int count = in.count();
    entries += count;
    limits.check(Limit.FILE_BYTES, Integer.BYTES * entries, "the file, when decompressed,");
    int[] values = new int[count];
    if (form == NUMBERS) {
      Arrays.setAll(values, unused -> in.signed());
      return values;
    }
    for (int shift = 24; shift >= 0; shift -= 8) {
      int octet = 0;
      for (int i = 0; i < count; i++) {
        octet = (octet + in.octet()) & 0xff;
        values[i] |= octet << shift;
      }
    }
    return values;
  }

  void requireEnd() {
    if (in.remaining() > 0) {
      throw new PathVmException("there are arrays that no element has");
    }
  }

  static byte[] write(List<int[]> arrays) {
    Encoder plain = new Encoder();
    arrays.forEach(array -> write(array, plain));
    Encoder out = new Encoder();
    out.word(plain.size());
    Deflater deflater = new Deflater();
    deflater.setInput(plain.toArray());
    deflater.finish();
    byte[] block = new byte[1 << 14];
    while (!deflater.finished()) {
      int count = deflater.deflate(block);
      out.octets(Arrays.copyOf(block, count));
    }
    deflater.end();
    return out.toArray();
  }

  private static void write(int[] values, Encoder out) {
    long large = Arrays.stream(values).filter(value -> value != (short) value).count();
    boolean planes = large > values.length / 4;
    out.unsigned(planes ? PLANES : NUMBERS);
    out.unsigned(values.length);
    if (!planes) {
      Arrays.stream(values).forEach(out::signed);
      return;
    }
    for (int shift = 24; shift >= 0; shift -= 8) {
      int before = 0;
      for (int value : values) {
        out.octet((value >>> shift) - before);
        before = value >>> shift;
      }
    }
  }
}
