package dev.pathvm.cli.picture;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** Pixels in a temporary file: an atlas can be laid out only after its last picture is drawn. */
final class Spool implements Closeable {
  private final ByteBuffer buffer = ByteBuffer.allocate(1 << 18);
  private final FileChannel file;
  private long size;

  Spool() throws IOException {
    file =
        FileChannel.open(
            Files.createTempFile("pathvm", ".pixels"),
            StandardOpenOption.READ,
            StandardOpenOption.WRITE,
            StandardOpenOption.DELETE_ON_CLOSE);
  }

  /** Returns the index of the first of them. */
  long add(int[] pixels) throws IOException {
    for (int done = 0; done < pixels.length; ) {
      int count = Math.min(pixels.length - done, buffer.capacity() / 4);
      buffer.clear().limit(4 * count).asIntBuffer().put(pixels, done, count);
      while (buffer.hasRemaining()) {
        file.write(buffer, 4 * (size + done) + buffer.position());
      }
      done += count;
    }
    size += pixels.length;
    return size - pixels.length;
  }

  int[] read(long first, int length) throws IOException {
    int[] pixels = new int[length];
    for (int done = 0; done < length; ) {
      int count = Math.min(length - done, buffer.capacity() / 4);
      buffer.clear().limit(4 * count);
      while (buffer.hasRemaining()) {
        if (file.read(buffer, 4 * (first + done) + buffer.position()) < 0) {
          throw new EOFException("the atlas's temporary file is cut short");
        }
      }
      buffer.flip().asIntBuffer().get(pixels, done, count);
      done += count;
    }
    return pixels;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
