package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;

/**
 * The standard streams, which tests replace. Results go to {@code out}, and all else to {@code
 * err}.
 */
public record Terminal(InputStream in, OutputStream out, PrintStream err, boolean interactive) {
  static Terminal system() {
    return new Terminal(
        System.in,
        new FileOutputStream(FileDescriptor.out),
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8),
        Boolean.getBoolean("pathvm.terminal"));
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
    return String.valueOf(e.getMessage())
        .matches("(?is).*(broken pipe|pipe is being closed|pipe has been ended).*");
  }
}
