package dev.pathvm.formats.svg.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** The characters of an XML file, however it was saved. */
public final class XmlText {
  private static final int SAMPLE = 4096;
  private static final Pattern DECLARATION = Pattern.compile("\\s*+(<\\?xml\\s[^>]*+>)");
  private static final Pattern ENCODING =
      Pattern.compile("\\s*+<\\?xml\\s[^>]*?encoding\\s*+=\\s*+[\"']([A-Za-z][\\w.-]*+)");

  private XmlText() {}

  /** Whether content is compressed by gzip, or starts as XML does. */
  public static boolean recognises(byte[] bytes) {
    return isCompressed(bytes)
        || TextEncoding.decode(Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE)))
            .stripLeading()
            .startsWith("<");
  }

  private static boolean isCompressed(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  /**
   * The text with its declaration blanked, since one that follows empty lines would be an error.
   */
  static String decode(byte[] file, Limits limits) {
    String text = characters(isCompressed(file) ? inflate(file, limits) : file);
    int end = text.length();
    // Old editors end a file with Ctrl-Z, and some programs pad it with zeros.
    while (end > 0 && text.charAt(end - 1) <= ' ') {
      end--;
    }
    Matcher declaration = DECLARATION.matcher(text);
    return declaration.lookingAt()
        ? declaration.group().replaceAll("[^\r\n]", " ") + text.substring(declaration.end(), end)
        : text.substring(0, end);
  }

  /**
   * Editors save as UTF-8 without changing the declaration, so that counts only where the bytes are
   * not UTF-8.
   */
  private static String characters(byte[] bytes) {
    String text = TextEncoding.decode(bytes);
    Matcher declared =
        ENCODING.matcher(new String(bytes, 0, Math.min(bytes.length, SAMPLE), ISO_8859_1));
    if (!declared.lookingAt()
        || declared.group(1).toUpperCase(Locale.ROOT).startsWith("UTF")
        || Arrays.equals(text.getBytes(UTF_8), bytes)) {
      return text;
    }
    if (!Charset.isSupported(declared.group(1))) {
      throw new PathVmException(
          "its encoding, " + Names.quote(declared.group(1)) + ", is not known; save it as UTF-8");
    }
    Charset charset = Charset.forName(declared.group(1));
    return charset.equals(ISO_8859_1) ? text : new String(bytes, charset);
  }

  private static byte[] inflate(byte[] bytes, Limits limits) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return Input.read(in, limits, "the decompressed file");
    } catch (IOException e) {
      throw new PathVmException("it cannot be decompressed: " + Input.reason(e), e);
    }
  }
}
