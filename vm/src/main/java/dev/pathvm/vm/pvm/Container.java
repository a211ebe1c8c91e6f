package dev.pathvm.vm.pvm;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.zip.CRC32;

/** The frame of a file: a magic, a version, tagged sections with lengths, and a checksum. */
final class Container {
  static final int VERSION = 1;

  static final String CODE = "CODE";
  static final String ARRAYS = "DATA";
  static final String ELEMENTS = "ELEM";

  /** As PNG's, it has a high bit and both line ends, so that a transfer as text shows. */
  private static final byte[] MAGIC = {(byte) 0x89, 'P', 'V', 'M', '\r', '\n', 0x1a, '\n'};

  private static final int WORD = 4;

  private final Map<String, Decoder> sections = new HashMap<>();

  /** Checks the frame, and finds the sections. */
  Container(byte[] bytes) {
    if (!recognises(bytes)) {
      throw new PathVmException("byte 0: not a .pvm file: it does not begin with 0x89 and PVM");
    }
    if (bytes.length < MAGIC.length + 2 * WORD) {
      throw new PathVmException("byte " + bytes.length + ": the file is cut short");
    }
    if (!Arrays.equals(Arrays.copyOf(bytes, MAGIC.length), MAGIC)) {
      throw new PathVmException("byte 4: the file is damaged: it was transferred as text");
    }
    int end = bytes.length - WORD;
    if (new Decoder(bytes, end, bytes.length).word() != checksum(bytes, end)) {
      throw new PathVmException(
          "byte "
              + end
              + ": the file is damaged or cut short: its checksum is wrong"
              + later(bytes));
    }
    Decoder in = new Decoder(bytes, MAGIC.length, end);
    int version = in.word();
    if (version != VERSION) {
      throw new PathVmException(
          "byte 8: the file has version "
              + Integer.toUnsignedLong(version)
              + " of .pvm, and this PathVM reads version "
              + VERSION
              + (version == 0 ? "" : "; a later PathVM is needed"));
    }
    try {
      while (in.remaining() > 0) {
        readSection(in);
      }
    } catch (PathVmException e) {
      throw e.at("byte " + in.position());
    }
  }

  /** Damage may have changed the version, or a later version may have changed the checksum. */
  private static String later(byte[] bytes) {
    int version = new Decoder(bytes, MAGIC.length, bytes.length).word();
    return version > VERSION
        ? "; or else it has version " + version + " of .pvm, and a later PathVM is needed"
        : "";
  }

  private void readSection(Decoder in) {
    String tag = new String(in.bytes, in.take(WORD).position(), WORD, ISO_8859_1);
    Decoder content = in.take(in.word());
    if (tag.charAt(0) >= 'a' && tag.charAt(0) <= 'z') {
      return;
    }
    if (!List.of(CODE, ARRAYS, ELEMENTS).contains(tag)) {
      throw new PathVmException("there is no section " + Names.quote(tag) + " in this version");
    }
    if (sections.put(tag, content) != null) {
      throw new PathVmException("the section " + tag + " comes twice");
    }
  }

  static boolean recognises(byte[] bytes) {
    return Arrays.equals(Arrays.copyOf(bytes, WORD), Arrays.copyOf(MAGIC, WORD));
  }

  /** Reads all of a section; a fault names its byte. */
  <T> T read(String tag, Function<Decoder, T> reader) {
    Decoder in = sections.get(tag);
    if (in == null) {
      throw new PathVmException("the section " + tag + " is missing");
    }
    try {
      T result = reader.apply(in);
      in.requireEnd();
      return result;
    } catch (PathVmException e) {
      throw e.at("byte " + in.position() + ", in " + tag);
    }
  }

  /** Returns a file of the sections, in the map's order. */
  static byte[] write(Map<String, byte[]> sections) {
    Encoder out = new Encoder();
    out.octets(MAGIC);
    out.word(VERSION);
    sections.forEach(
        (tag, content) -> {
          out.octets(tag.getBytes(ISO_8859_1));
          out.word(content.length);
          out.octets(content);
        });
    out.word(checksum(out.toArray(), out.size()));
    return out.toArray();
  }

  private static int checksum(byte[] bytes, int length) {
    CRC32 crc = new CRC32();
    crc.update(bytes, 0, length);
    return (int) crc.getValue();
  }
}
