package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.util.Optional;

/**
 * The standard streams, which tests replace. Results go to {@code out}, and all else to {@code
 * err}.
 */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  static Terminal system() {
    return new Terminal(
        System.in,
        new NamedOutput(new FileOutputStream(FileDescriptor.out), "standard output"),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        isScreen("pathvm.terminal"));
  }

  /** Whether results go to a screen, where they would run into a progress bar. */
  public static boolean showsResults() {
    return isScreen("pathvm.terminal.out");
  }

  /** A shell's launcher knows of each stream. That of Windows does not, and says "console". */
  private static boolean isScreen(String property) {
    return "console".equals(System.getProperty(property))
        ? hasConsole()
        : Boolean.getBoolean(property);
  }

  @SuppressWarnings("SystemConsoleNull") // It is null without a terminal, but for Java 22 to 24.
  private static boolean hasConsole() {
    Console console = System.console();
    try {
      return console != null && (boolean) Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException beforeJava22) {
      return true;
    }
  }

  public void print(CharSequence text) throws IOException {
    out.write(text.toString().getBytes(UTF_8));
  }

  public void warn(String message) {
    err.println("warning: " + message);
  }

  public void error(String message) {
    err.println("error: " + message);
  }

  /** Whether a write failed because nobody reads any more, as after {@code | head}. */
  public static boolean isClosedPipe(IOException e) {
    String message = String.valueOf(e.getMessage());
    return message.matches("(?is).*(broken pipe|pipe is being closed|pipe has been ended).*")
        || closedPipeWords().filter(message::endsWith).isPresent();
  }

  /**
   * Java gives only the system's words, in the user's language, so a pipe is broken to hear them.
   */
  private static Optional<String> closedPipeWords() {
    try {
      Pipe pipe = Pipe.open();
      pipe.source().close();
      try (Pipe.SinkChannel sink = pipe.sink()) {
        sink.write(ByteBuffer.allocate(1));
      } catch (IOException broken) {
        return Optional.ofNullable(broken.getMessage());
      }
    } catch (IOException noPipe) {
      return Optional.empty();
    }
    return Optional.empty();
  }
}
