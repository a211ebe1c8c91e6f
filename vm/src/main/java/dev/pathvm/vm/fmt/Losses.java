package dev.pathvm.vm.fmt;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Origin;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;

/** Tells of each kind of loss once, with the place where it is first met. */
final class Losses {
  private final Consumer<String> listener;
  private final Set<String> told = new HashSet<>();

  /** What is being lowered. */
  Origin origin = Origin.UNKNOWN;

  Losses(Consumer<String> listener) {
    this.listener = listener;
  }

  /** Names a feature that FMT lacks, and what becomes of it. */
  void lost(String feature, String outcome) {
    String message = "FMT has no " + feature + ", so " + outcome;
    if (told.add(message)) {
      listener.accept(placed(message));
    }
  }

  void frozen(String feature) {
    lost(feature, "the outline is frozen at the present values");
  }

  PathVmException refusal(String feature) {
    return new PathVmException(
        placed(
            "FMT has no " + feature + "; a ParametricShape draws this, and can freeze it for FMT"));
  }

  String placed(String message) {
    return origin.place().isEmpty() ? message : origin.place() + ": " + message;
  }
}
