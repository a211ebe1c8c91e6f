package dev.pathvm.vm.internal;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Reads whole files within a limit, with messages fit for a user. */
public final class Input {
  private Input() {}

  /**
   * Returns a file's bytes.
   *
   * @throws dev.pathvm.vm.LimitException if there are too many, even from an endless device
   */
  public static byte[] read(Path file, Limits limits) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    }
    limits.check(Limit.FILE_BYTES, Files.size(file), file + ": the file");
    try (InputStream in = Files.newInputStream(file)) {
      return read(in, limits, file + ": the file");
    }
  }

  /** Returns the rest of a stream, which a refusal calls {@code what}. */
  public static byte[] read(InputStream in, Limits limits, String what) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] block = new byte[1 << 14];
    for (int count = in.read(block); count >= 0; count = in.read(block)) {
      long size = (long) bytes.size() + count;
      limits.check(Limit.FILE_BYTES, size, what);
      if (size > Integer.MAX_VALUE - 16) {
        throw new PathVmException(what + " is larger than an array can hold");
      }
      bytes.write(block, 0, count);
    }
    return bytes.toByteArray();
  }

  /** Says why a file could not be read or written, without naming it. */
  public static String reason(IOException e) {
    if (e instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (e instanceof AccessDeniedException) {
      return "permission denied";
    }
    String reason = e instanceof FileSystemException fault ? fault.getReason() : e.getMessage();
    return reason == null ? e.getClass().getSimpleName() : reason;
  }
}
