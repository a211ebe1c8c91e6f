package dev.pathvm.cli.picture;

import java.io.Closeable;
import java.io.IOException;
import java.util.function.Consumer;

/** A file, or a set of files, that takes a picture of each row. */
interface Sink extends Closeable {
  /** Draws and encodes. Safe to call from several threads. */
  Pictures.Drawn draw(Shot shot);

  /** Writes whatever had to wait for the last row. */
  default void finish(Consumer<String> loss) throws IOException {}

  @Override
  default void close() throws IOException {}
}
