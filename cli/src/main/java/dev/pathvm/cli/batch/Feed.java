package dev.pathvm.cli.batch;

import dev.pathvm.vm.PathVmException;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The bytes of the input as they arrive, inflated if they are in gzip. */
final class Feed {
  private static final long POLL_NANOS = TimeUnit.MILLISECONDS.toNanos(1);

  private final InputStream in;
  private final boolean conversing;
  private long count;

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
    try {
      return in.read(target, offset, length);
    } catch (ZipException | EOFException e) {
      throw damaged(e);
    }
  }

  /** Whether a writer that may be waiting for an answer sends nothing for so long. */
  boolean isIdle(long millis) throws IOException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (conversing && in.available() == 0) {
      if (System.nanoTime() - end >= 0) {
        return true;
      }
      LockSupport.parkNanos(POLL_NANOS);
    }
    return false;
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
