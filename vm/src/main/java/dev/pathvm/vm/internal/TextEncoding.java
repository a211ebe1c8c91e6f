package dev.pathvm.vm.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** Tells how a text file was saved, from its first bytes. */
public final class TextEncoding {
  /** What a file that is not UTF-8 and has no mark was most likely saved as. */
  public static final Charset LEGACY = Charset.forName("windows-1252");

  private TextEncoding() {}

  /** UTF-16 or UTF-32 by a byte-order mark or by where the zero bytes fall; otherwise UTF-8. */
  public static Charset of(byte[] start) {
    int head = ByteBuffer.wrap(Arrays.copyOf(start, 4)).getInt();
    if (start.length >= 4 && (head == 0xfffe0000 || head == 0x0000feff)) {
      return Charset.forName(head < 0 ? "UTF-32LE" : "UTF-32BE");
    }
    int[] zeros = new int[2];
    int length = Math.min(start.length, 256);
    for (int i = 0; i < length; i++) {
      zeros[i & 1] += start[i] == 0 ? 1 : 0;
    }
    if (head >>> 16 == 0xfffe || (zeros[1] > length / 4 && zeros[0] <= zeros[1] / 8)) {
      return StandardCharsets.UTF_16LE;
    }
    return head >>> 16 == 0xfeff || (zeros[0] > length / 4 && zeros[1] <= zeros[0] / 8)
        ? StandardCharsets.UTF_16BE
        : UTF_8;
  }

  /** Decodes a whole file, without its byte-order mark. */
  public static String decode(byte[] bytes) {
    Charset charset = of(bytes);
    String text;
    try {
      text = charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString();
    } catch (CharacterCodingException e) {
      text = new String(bytes, charset);
      if (charset.equals(UTF_8) && !text.startsWith("\ufeff")) {
        text = new String(bytes, LEGACY);
      }
    }
    return text.startsWith("\ufeff") ? text.substring(1) : text;
  }
}
