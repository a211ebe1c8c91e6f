package dev.pathvm.vm;

/** Bad input. The message gives the place and the cause, and is fit to show to a user. */
public class PathVmException extends RuntimeException {
  private static final long serialVersionUID = 1;

  /** Creates an exception with a message for the user. */
  public PathVmException(String message) {
    super(message);
  }

  /** Creates an exception with a message for the user, and the fault behind it. */
  public PathVmException(String message, Throwable cause) {
    super(message, cause);
  }

  /** Returns this fault with {@code place}, such as a file's name, in front of its message. */
  public PathVmException at(String place) {
    return new PathVmException(place + ": " + getMessage(), this);
  }
}
