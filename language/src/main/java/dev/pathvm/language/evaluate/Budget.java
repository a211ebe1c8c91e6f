package dev.pathvm.language.evaluate;

import dev.pathvm.language.library.Prelude;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Origin;

/** Holds a compilation, with all the files that it reaches, to the limits. */
final class Budget {
  /** Expressions and statements worked through, for each instruction that the limit allows. */
  private static final int STEPS_PER_INSTRUCTION = 3;

  /** A level of nesting in the text can take several levels of evaluation. */
  private static final int DEPTH_PER_LEVEL = 4;

  /** Texts are copied and compared in bulk, which is cheap. */
  static final int CHARACTERS_PER_STEP = 16;

  final CostEstimator estimator = new CostEstimator();

  /** The text that is blamed for passing a limit. */
  Origin origin = Origin.UNKNOWN;

  private final Limits limits;
  private final long mostSteps;
  private final long mostDepth;
  private final long mostEntries;
  private long steps;
  private long pathSteps;
  private long nodes;
  private int depth;

  Budget(Limits limits) {
    this.limits = limits;
    mostSteps = STEPS_PER_INSTRUCTION * Math.min(limits.get(Limit.INSTRUCTIONS), Integer.MAX_VALUE);
    mostDepth = DEPTH_PER_LEVEL * Math.min(limits.get(Limit.NESTING), Integer.MAX_VALUE);
    mostEntries = limits.get(Limit.PATH_STEPS);
  }

  void enter() {
    estimator.visit();
    spend(1);
    if (++depth > mostDepth) {
      refuse(Limit.NESTING, "the nesting of calls here");
    }
  }

  void leave() {
    depth--;
  }

  void spend(long work) {
    steps += work;
    if (steps > mostSteps) {
      refuse(Limit.INSTRUCTIONS, "unrolling this");
    }
  }

  /** Refuses at once a loop that is bound to be too long. */
  void expect(Token loop, double turns, long stepsPerTurn) {
    if (turns > limits.get(Limit.INSTRUCTIONS) || steps + turns * stepsPerTurn > mostSteps) {
      origin = Prelude.holds(loop) ? origin : loop;
      refuse(Limit.INSTRUCTIONS, "unrolling this loop");
    }
  }

  void addPathSteps(long made) {
    pathSteps += made;
    if (pathSteps > mostEntries) {
      refuse(Limit.PATH_STEPS, "this path");
    }
  }

  void addNode() {
    spend(4);
    if (++nodes > mostEntries) {
      refuse(Limit.PATH_STEPS, "the picture");
    }
  }

  /** Refuses a path or a text that is too large once what it shares is spelt out. */
  <T extends Val> T checked(T value) {
    if (value instanceof Figure figure && figure.steps() > mostEntries) {
      refuse(Limit.PATH_STEPS, "this path");
    } else if (value instanceof Str text) {
      spend(text.size() / CHARACTERS_PER_STEP);
      if (text.size() > mostEntries) {
        refuse(Limit.PATH_STEPS, "this text");
      }
    }
    return value;
  }

  private void refuse(Limit limit, String what) {
    limits.check(limit, Long.MAX_VALUE, origin.place() + ": " + what);
  }
}
