package dev.pathvm.cli.batch;

import dev.pathvm.cli.Terminal;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Standard output for a batch that also makes pictures: if its reader goes away, they are still
 * finished.
 */
final class Outlet extends OutputStream {
  private final OutputStream out;
  private boolean abandoned;

  Outlet(OutputStream out) {
    this.out = out;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      if (!abandoned) {
        out.write(bytes, offset, length);
      }
    } catch (IOException e) {
      abandoned = Terminal.isClosedPipe(e);
      if (!abandoned) {
        throw e;
      }
    }
  }
}
