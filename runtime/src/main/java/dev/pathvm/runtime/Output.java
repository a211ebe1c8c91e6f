package dev.pathvm.runtime;

import dev.pathvm.vm.internal.Names;
import java.util.List;

/** A value that a shape computes and names. Immutable, and safe to share between threads. */
public final class Output {
  final Signature owner;
  final int address;

  /** The place in {@link ParametricShape#outputs}; for a colour, that of its first half. */
  final int index;

  private final String name;
  private final ValueType type;
  private final List<Output> halves;

  Output(
      Signature owner, String name, ValueType type, int address, int index, List<Output> halves) {
    this.owner = owner;
    this.name = name;
    this.type = type;
    this.address = address;
    this.index = index;
    this.halves = halves;
  }

  /** Returns the name. */
  public String name() {
    return name;
  }

  /** Returns what it holds. In plain FMT every output is a point. */
  public ValueType type() {
    return type;
  }

  /** Returns the pair that holds a colour's red and green. */
  public Output redGreen() {
    return half(0);
  }

  /** Returns the pair that holds a colour's blue and straight alpha. */
  public Output blueAlpha() {
    return half(1);
  }

  private Output half(int which) {
    if (halves.isEmpty()) {
      throw new IllegalArgumentException(Names.quote(name) + " is not a colour");
    }
    return halves.get(which);
  }

  @Override
  public String toString() {
    return name;
  }
}
