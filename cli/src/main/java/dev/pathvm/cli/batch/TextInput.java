package dev.pathvm.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.util.Arrays;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Decodes a stream as it was most likely saved. Bytes that are not UTF-8 may first show far into a
 * file, so each is then read as Windows-1252, with one warning.
 */
final class TextInput extends Reader {
  /** The longest record, in characters. */
  static final int LONGEST = 1 << 22;

  /** How much text the delimiter, the header and the habits of numbers are guessed from. */
  private static final int SAMPLE = 1 << 16;

  /** How long a writer must be silent before the guesses are made from less than a full sample. */
  private static final int PAUSE_MILLIS = 200;

  private static final Pattern WHOLE_LINE = Pattern.compile("(?im)^(?!\"?sep=)\\h*+\\S.*+\\R");

  private final Feed feed;
  private final ByteBuffer bytes = ByteBuffer.allocate(SAMPLE).flip();
  private final CharBuffer decoded = CharBuffer.allocate(SAMPLE);
  private final CharsetDecoder decoder;
  private final Consumer<String> warning;
  private final boolean guessing;
  private final String sample;
  private CharBuffer chars;
  private Runnable idling = () -> {};
  private boolean warned;
  private boolean ended;
  private boolean paused;
  private long consumed;

  /**
   * @param charset what the user said it is, or null
   */
  TextInput(Feed feed, @Nullable Charset charset, Consumer<String> warning) throws IOException {
    this.feed = feed;
    this.warning = warning;
    do {
      fill();
    } while (!ended && bytes.remaining() < 256 && !(bytes.remaining() > 1 && pauses()));
    byte[] start = Arrays.copyOf(bytes.array(), Math.min(256, bytes.limit()));
    decoder = (charset == null ? TextEncoding.of(start) : charset).newDecoder();
    guessing = charset == null && decoder.charset().equals(UTF_8);
    sample = readSample().replaceFirst("^\ufeff++", "");
    chars = CharBuffer.wrap(sample);
  }

  private String readSample() throws IOException {
    StringBuilder text = new StringBuilder().append(decode());
    // A wide header needs more than the usual sample.
    for (int enough = SAMPLE; !ended && text.length() <= LONGEST; ) {
      if (text.length() >= enough) {
        if (text.toString().lines().limit(3).count() == 3) {
          break;
        }
        enough *= 2;
      }
      if (pauses() && WHOLE_LINE.matcher(text).find()) {
        break;
      }
      fill();
      text.append(decode());
    }
    return text.toString();
  }

  /** The start of the text. */
  String sample() {
    return sample;
  }

  /** Whether all of the text has been taken in. */
  boolean hasEnded() {
    return ended;
  }

  /** Whether all that has come is read, and the writer seems to be waiting for an answer. */
  boolean isWaiting() throws IOException {
    return !chars.hasRemaining() && !ended && pauses();
  }

  private boolean pauses() throws IOException {
    paused = feed.isIdle(paused ? 0 : PAUSE_MILLIS);
    return paused;
  }

  /** Sets what is done before each read that may wait for the writer. */
  void whenIdle(Runnable action) {
    idling = action;
  }

  @Override
  public int read(char[] target, int offset, int length) throws IOException {
    while (!chars.hasRemaining() && !ended) {
      if (feed.isIdle(0)) {
        idling.run();
      }
      fill();
      chars = decode();
    }
    int count = Math.min(length, chars.remaining());
    chars.get(target, offset, count);
    return count == 0 && length > 0 ? -1 : count;
  }

  private void fill() throws IOException {
    bytes.compact();
    int count = feed.read(bytes.array(), bytes.position(), bytes.remaining());
    ended = count < 0;
    paused = false;
    consumed += Math.max(0, count);
    bytes.position(bytes.position() + Math.max(0, count)).flip();
  }

  private CharBuffer decode() {
    decoded.clear();
    while (decoder.decode(bytes, decoded, ended).isError()) {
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
      decoded.put(new String(new byte[] {bytes.get()}, TextEncoding.LEGACY));
    }
    return decoded.flip();
  }

  /** Whoever opened the stream closes it. */
  @Override
  public void close() {}
}
