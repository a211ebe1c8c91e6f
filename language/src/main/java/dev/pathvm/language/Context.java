package dev.pathvm.language;

import org.jspecify.annotations.Nullable;

/**
 * The surroundings of a statement.
 *
 * @param gate the truth under which it takes effect
 * @param path the path being recorded, if this is inside one
 * @param shown false in an imported file, whose own picture and outputs are left out
 */
record Context(
    Scope scope, Transform transform, int gate, @Nullable PathRecorder path, boolean shown) {
  Context in(Scope newScope) {
    return new Context(newScope, transform, gate, path, shown);
  }

  Context inner() {
    return in(new Scope(scope));
  }

  Context gated(int newGate) {
    return new Context(scope, transform, newGate, path, shown);
  }

  Context moved(Transform newTransform) {
    return new Context(scope, newTransform, gate, path, shown);
  }
}
