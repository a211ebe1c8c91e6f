package dev.pathvm.runtime;

/**
 * A named part of a picture, which a {@link Probe} can hit and bound. Immutable, and safe to share
 * between threads.
 */
public final class Part {
  final Signature owner;
  final int index;
  private final String name;

  Part(Signature owner, String name, int index) {
    this.owner = owner;
    this.name = name;
    this.index = index;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  @Override
  public String toString() {
    return name;
  }
}
