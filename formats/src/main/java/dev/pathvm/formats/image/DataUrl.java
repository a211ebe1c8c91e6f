package dev.pathvm.formats.image;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.ByteArrayOutputStream;
import java.util.Base64;
import java.util.Locale;

/**
 * The content of a {@code data:} URL. Its media type is not trusted: content is told by its first
 * bytes.
 */
public final class DataUrl {
  private static final String SCHEME = "data:";

  private DataUrl() {}

  public static boolean is(String url) {
    return url.regionMatches(true, 0, SCHEME, 0, SCHEME.length());
  }

  /**
   * Decodes percent escapes and, if the URL says so, base 64 with any white space in it.
   *
   * @throws PathVmException if it is malformed
   */
  public static byte[] decode(String url) {
    int comma = url.indexOf(',');
    if (!is(url) || comma < 0) {
      throw new PathVmException(Names.quote(url) + " is not a data URL");
    }
    byte[] body = unescape(url.substring(comma + 1));
    if (!url.substring(0, comma).strip().toLowerCase(Locale.ROOT).endsWith("base64")) {
      return body;
    }
    try {
      return Base64.getMimeDecoder().decode(body);
    } catch (IllegalArgumentException e) {
      throw new PathVmException("its base 64 is cut short or damaged", e);
    }
  }

  /** The bytes of a part of any URL. A percent sign that starts no escape stands for itself. */
  public static byte[] unescape(String text) {
    byte[] in = text.getBytes(UTF_8);
    if (text.indexOf('%') < 0) {
      return in;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream(in.length);
    for (int i = 0; i < in.length; ) {
      int escaped =
          in[i] == '%' && i + 2 < in.length
              ? Character.digit(in[i + 1], 16) << 4 | Character.digit(in[i + 2], 16)
              : -1;
      out.write(escaped < 0 ? in[i] : escaped);
      i += escaped < 0 ? 1 : 3;
    }
    return out.toByteArray();
  }
}
