package dev.pathvm.cli;

/** A command line that makes no sense, whatever the files hold. It ends with exit status 2. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  public UsageException(String message) {
    super(message);
  }
}
