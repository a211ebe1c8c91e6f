package dev.pathvm.vm;

/** Input that may be valid, but asks for more than a {@link Limit} allows. */
public final class LimitException extends PathVmException {
  private static final long serialVersionUID = 1;

  private final Limit limit;

  LimitException(Limit limit, String message) {
    super(message);
    this.limit = limit;
  }

  /** Returns the limit that was passed. */
  public Limit limit() {
    return limit;
  }

  @Override
  public LimitException at(String place) {
    LimitException placed = new LimitException(limit, place + ": " + getMessage());
    placed.initCause(this);
    return placed;
  }
}
