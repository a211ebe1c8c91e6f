package dev.pathvm.cli;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.internal.Names;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;

/**
 * A file that is written under a temporary name and then moved into place, so that a failure or an
 * interrupt never destroys an earlier result.
 */
public final class AtomicFile implements Closeable {
  private static final Set<Path> UNFINISHED = ConcurrentHashMap.newKeySet();
  private static final AtomicLong NEXT = new AtomicLong(System.nanoTime());
  private static volatile boolean exiting;

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(AtomicFile::discardAll));
  }

  private final Path target;
  private final Path temporary;
  private final OutputStream out;

  /** Starts a file, making its folder if need be. A device or a pipe is written directly. */
  public AtomicFile(Path file) throws IOException {
    if (Files.isDirectory(file)) {
      throw new FileSystemException(file.toString(), null, "is a folder");
    }
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      target = file;
      temporary = file;
      out = new NamedOutput(Files.newOutputStream(file), file.toString());
      return;
    }
    target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    temporary =
        target.resolveSibling(".pathvm-" + Long.toHexString(NEXT.incrementAndGet()) + ".tmp");
    try {
      Path folder = requireNonNull(target.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      out = new NamedOutput(start(temporary), file.toString());
    } catch (FileAlreadyExistsException e) {
      throw new FileSystemException(
          file.toString(), null, "cannot be written: " + e.getFile() + " is not a folder");
    } catch (IOException e) {
      throw NamedOutput.fault(file.toString(), e);
    }
  }

  private static synchronized OutputStream start(Path temporary) throws IOException {
    if (exiting) {
      throw new IOException("interrupted");
    }
    OutputStream stream = Files.newOutputStream(temporary, StandardOpenOption.CREATE_NEW);
    UNFINISHED.add(temporary);
    return stream;
  }

  /** Refuses an output that would destroy what it is made from, under whatever name. */
  public static void spare(Path input, Path output) throws IOException {
    if (Files.isRegularFile(input) && Files.exists(output) && Files.isSameFile(input, output)) {
      throw new UsageException(
          "writing "
              + Names.quote(output.toString())
              + " would replace the input; choose another name");
    }
  }

  public static void write(Path file, byte[] bytes) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      atomic.stream().write(bytes);
      atomic.commit();
    }
  }

  /** The unbuffered stream. */
  public OutputStream stream() {
    return out;
  }

  /** Puts the file in place, with the permissions of the one it replaces. */
  public void commit() throws IOException {
    out.close();
    if (!temporary.equals(target)) {
      try {
        if (Files.exists(target)
            && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
          Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(target));
        }
        Files.move(temporary, target, StandardCopyOption.ATOMIC_MOVE);
      } catch (IOException e) {
        throw NamedOutput.fault(target.toString(), e);
      }
      UNFINISHED.remove(temporary);
    }
  }

  /** Discards the file, unless it was committed. */
  @Override
  public void close() throws IOException {
    try {
      out.close();
    } finally {
      if (UNFINISHED.remove(temporary)) {
        Files.deleteIfExists(temporary);
      }
    }
  }

  private static synchronized void discardAll() {
    exiting = true;
    UNFINISHED.forEach(file -> file.toFile().delete());
  }
}
