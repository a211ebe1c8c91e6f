package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.stream.Stream;

/** What one call of the command did. */
public record Run(int status, String out, String err) {
  /** Runs the command in this JVM, with nothing on standard input. */
  public static Run of(Object... args) {
    return fed(new byte[0], args);
  }

  public static Run fed(byte[] input, Object... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal =
        new Terminal(
            new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
    int status = Main.run(terminal, Stream.of(args).map(Object::toString).toArray(String[]::new));
    return new Run(status, out.toString(UTF_8), err.toString(UTF_8).replace("\r\n", "\n"));
  }

  /** The standard output of a call that must have succeeded. */
  public String ok() {
    assertThat(status).as(err).isZero();
    return out;
  }

  /** The message of a call that must have ended with this status. */
  public String failed(int expected) {
    assertThat(status).as(err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ");
    return err;
  }
}
