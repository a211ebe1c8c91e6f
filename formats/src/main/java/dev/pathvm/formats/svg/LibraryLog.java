package dev.pathvm.formats.svg;

import dev.pathvm.vm.internal.Names;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;

/**
 * JSVG reports what it cannot read only to a log. This takes those messages for the calling thread.
 */
final class LibraryLog extends Handler {
  private static final ThreadLocal<List<String>> MESSAGES = new ThreadLocal<>();

  /** Held here, because a logger that nobody holds is dropped with its settings. */
  private static final Logger LOGGER = Logger.getLogger("com.github.weisj.jsvg");

  static {
    LOGGER.addHandler(new LibraryLog());
    LOGGER.setUseParentHandlers(false);
  }

  private LibraryLog() {}

  /** Runs a job, and adds what is logged meanwhile to a list. */
  static <T> T during(List<String> messages, Supplier<T> job) {
    MESSAGES.set(messages);
    try {
      return job.get();
    } finally {
      MESSAGES.remove();
    }
  }

  /** What the running job has logged. */
  static List<String> soFar() {
    return Objects.requireNonNullElse(MESSAGES.get(), List.of());
  }

  @Override
  public void publish(LogRecord record) {
    List<String> messages = MESSAGES.get();
    if (messages == null) {
      LOGGER.getParent().log(record);
    } else if (messages.size() < 100) {
      String message =
          record.getThrown() == null || record.getThrown().getMessage() == null
              ? record.getMessage()
              : record.getThrown().getMessage();
      messages.add(Names.printable(message.substring(0, Math.min(200, message.length()))));
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
