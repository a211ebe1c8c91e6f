package dev.pathvm.language;

import dev.pathvm.vm.PathVmException;
import java.io.Serializable;
import java.util.List;

/** The errors in a source. The message shows each with its line and a caret. */
public final class SourceException extends PathVmException {
  private static final long serialVersionUID = 1;

  /**
   * One error.
   *
   * @param file the source's name
   * @param line from 1
   * @param column from 1, in characters
   * @param message the cause
   * @param help what to try; may be empty
   */
  public record Problem(String file, int line, int column, String message, String help)
      implements Serializable {}

  private final List<Problem> problems;

  SourceException(String message, List<Problem> problems) {
    super(message);
    this.problems = List.copyOf(problems);
  }

  /** Returns the errors, in the order in which they were found. */
  public List<Problem> problems() {
    return problems;
  }
}
