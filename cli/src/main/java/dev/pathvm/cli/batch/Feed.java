package dev.pathvm.cli.batch;

import dev.pathvm.vm.PathVmException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;

/** The bytes of the input as they arrive, inflated if they are in gzip. */
final class Feed {
  private final InputStream in;
  private final boolean conversing;
  private long count;

  /** A terminal says so only once. */
  private boolean ended;

  /** A wait for the next byte or the end. While it lasts, nothing else may touch the stream. */
  private @Nullable FutureTask<Integer> waiting;

  /**
   * @param conversing whether the writer may be waiting for an answer before it writes more
   */
  Feed(InputStream source, boolean conversing) throws IOException {
    InputStream peeked = new BufferedInputStream(new Counted(source), 2);
    peeked.mark(2);
    boolean gzip = peeked.read() == 0x1f && peeked.read() == 0x8b;
    peeked.reset();
    this.conversing = conversing && !gzip;
    try {
      in = gzip ? new GZIPInputStream(new Unending(peeked), 1 << 16) : peeked;
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** Reads what has come, waiting only if that is nothing. Returns −1 at the end. */
  int read(byte[] target, int offset, int length) throws IOException {
    arrives(Long.MAX_VALUE);
    try {
      return ended ? -1 : in.read(target, offset, length);
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** Whether a writer that may be waiting for an answer sends nothing for so long. */
  boolean isIdle(long millis) throws IOException {
    if (!conversing || ended || (waiting == null && in.available() > 0)) {
      return false;
    }
    if (waiting == null && millis > 0) {
      // Only a read tells the end of a pipe from a pause, and a read has no timeout.
      waiting = new FutureTask<>(this::peek);
      Thread thread = new Thread(waiting, "pathvm-input");
      thread.setDaemon(true);
      thread.start();
    }
    return waiting == null || !arrives(millis);
  }

  private int peek() throws IOException {
    in.mark(1);
    int next = in.read();
    in.reset();
    return next;
  }

  private boolean arrives(long millis) throws IOException {
    try {
      if (waiting != null) {
        ended = waiting.get(millis, TimeUnit.MILLISECONDS) < 0;
        waiting = null;
      }
      return true;
    } catch (TimeoutException e) {
      return false;
    } catch (ExecutionException e) {
      throw e.getCause() instanceof IOException fault ? fault : new IOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException();
    }
  }

  /** How many bytes have been taken from the source, before any inflating. */
  long count() {
    return count;
  }

  private static PathVmException damaged(IOException e) {
    return new PathVmException(
        "its gzip data is " + (e instanceof EOFException ? "cut short" : "damaged"), e);
  }

  private final class Counted extends FilterInputStream {
    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read(byte[] target, int offset, int length) throws IOException {
      int read = in.read(target, offset, length);
      count += Math.max(0, read);
      return read;
    }
  }

  /** The JDK looks for a further gzip member only if bytes are waiting, and a pipe may be slow. */
  private static final class Unending extends FilterInputStream {
    Unending(InputStream in) {
      super(in);
    }

    @Override
    public int available() {
      return 1;
    }
  }
}
