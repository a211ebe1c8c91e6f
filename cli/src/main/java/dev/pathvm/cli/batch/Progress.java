package dev.pathvm.cli.batch;

import dev.pathvm.cli.Terminal;
import java.util.Locale;
import java.util.concurrent.TimeUnit;

/**
 * A progress bar on standard error, shown only on a terminal and only for a job that takes a while.
 */
final class Progress {
  private static final int WIDTH = 30;
  private static final long PAUSE_NANOS = TimeUnit.MILLISECONDS.toNanos(200);

  private final Terminal terminal;
  private long drawn = System.nanoTime();
  private int length;

  Progress(Terminal terminal) {
    this.terminal = terminal;
  }

  /**
   * @param share from 0 to 1, or NaN if the end is not known
   */
  void show(long rows, double share) {
    if (terminal.interactive() && System.nanoTime() - drawn > PAUSE_NANOS) {
      drawn = System.nanoTime();
      int filled = (int) (WIDTH * Math.min(1, share));
      String bar =
          Double.isNaN(share)
              ? ""
              : "["
                  + "#".repeat(filled)
                  + "-".repeat(WIDTH - filled)
                  + "] "
                  + (int) (100 * Math.min(1, share))
                  + "%  ";
      String line = bar + String.format(Locale.ROOT, "%,d rows", rows);
      terminal.err().print("\r" + line);
      length = line.length();
    }
  }

  /** Makes way for other text. */
  void clear() {
    if (length > 0) {
      terminal.err().print("\r" + " ".repeat(length) + "\r");
      length = 0;
    }
  }
}
