package dev.pathvm.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream as it was most likely saved. Bytes that are not UTF-8 may first show far into a
 * file, so each is then read as Windows-1252, with one warning.
 */
final class TextInput extends Reader {
  private final InputStream in;
  private final ByteBuffer bytes = ByteBuffer.allocate(1 << 16).flip();
  private final CharBuffer chars = CharBuffer.allocate(1 << 16).flip();
  private final CharsetDecoder decoder;
  private final Consumer<String> warning;
  private final boolean guessing;
  private boolean warned;
  private boolean ended;
  private long consumed;

  /**
   * @param charset what the user said it is, or null
   */
  TextInput(InputStream in, @Nullable Charset charset, Consumer<String> warning)
      throws IOException {
    this.in = in;
    this.warning = warning;
    fill();
    byte[] start = Arrays.copyOf(bytes.array(), Math.min(256, bytes.limit()));
    decoder = (charset == null ? TextEncoding.of(start) : charset).newDecoder();
    guessing = charset == null && decoder.charset().equals(UTF_8);
    decode();
    while (chars.hasRemaining() && chars.get(chars.position()) == '\ufeff') {
      chars.get();
    }
  }

  /** The start of the text, which is still to be read. */
  String sample() {
    return chars.toString();
  }

  /** Whether the sample is all there is. */
  boolean isWhole() {
    return ended && !bytes.hasRemaining();
  }

  long bytesRead() {
    return consumed;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    if (!chars.hasRemaining()) {
      fill();
      decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = ended ? 0 : in.readNBytes(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < bytes.remaining();
    consumed += count;
    bytes.position(bytes.position() + count).flip();
  }

  private void decode() {
    chars.clear();
    while (decoder.decode(bytes, chars, ended).isError()) {
      String place =
          "byte " + (consumed - bytes.remaining()) + " is not " + decoder.charset().name();
      if (!guessing) {
        throw new PathVmException(place + "; name the file's encoding with --encoding");
      }
      if (!warned) {
        warning.accept(
            place + ", so such bytes are read as Windows-1252; if that is wrong, use --encoding");
        warned = true;
      }
      chars.put(new String(new byte[] {bytes.get()}, TextEncoding.LEGACY));
    }
    chars.flip();
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
