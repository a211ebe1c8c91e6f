package dev.pathvm.cli;

import dev.pathvm.vm.internal.Input;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;

/** A stream whose faults, such as a full disk, name the file. The system's own do not. */
final class NamedOutput extends OutputStream {
  private final OutputStream out;
  private final String name;

  NamedOutput(OutputStream out, String name) {
    this.out = out;
    this.name = name;
  }

  static FileSystemException fault(String name, IOException cause) {
    FileSystemException named =
        new FileSystemException(name, null, "cannot be written: " + Input.reason(cause));
    named.initCause(cause);
    return named;
  }

  @Override
  public void write(int value) throws IOException {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    try {
      out.write(bytes, offset, length);
    } catch (IOException e) {
      throw fault(name, e);
    }
  }

  @Override
  public void close() throws IOException {
    try {
      out.close();
    } catch (IOException e) {
      throw fault(name, e);
    }
  }
}
