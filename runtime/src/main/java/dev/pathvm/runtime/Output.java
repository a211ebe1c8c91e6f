package dev.pathvm.runtime;

/**
 * A pair of floats that a shape computes and names. Immutable, and safe to share between threads.
 */
public final class Output {
  final Signature owner;
  final int address;

  /** The place in {@link ParametricShape#outputs}. */
  final int index;

  private final String name;

  Output(Signature owner, String name, int address, int index) {
    this.owner = owner;
    this.name = name;
    this.address = address;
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
