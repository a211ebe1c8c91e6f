package dev.pathvm.runtime;

import dev.pathvm.compiler.Daemons;
import dev.pathvm.compiler.RowCode;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.code.Machine;
import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Chooses the machine for one program, and moves a hot one to compiled code. Thread-safe. */
final class Tiering {
  /**
   * A shape is hot after this many interpreted runs, if they also add up to the instructions below.
   */
  private static final int HOT_RUNS = 200;

  private static final int HOT_INSTRUCTIONS = 100_000;
  private static final long WARMING_NANOS = TimeUnit.SECONDS.toNanos(10);

  /** A large program gets longer, as HotSpot has more to compile. */
  private static final long WARMING_NANOS_PER_INSTRUCTION = 200_000;

  private final Program program;
  private final Interpreter interpreter;
  private final Supplier<RowCode> compiler;
  private final float[] defaults;
  private final AtomicBoolean requested = new AtomicBoolean();
  private volatile @Nullable RowCode code;
  private volatile @Nullable String obstacle;

  /** Threads may lose each other's counts, which only delays compiling a little. */
  private int runsLeft;

  Tiering(Program program, float[] defaults, Engine engine, Supplier<RowCode> compiler) {
    this.program = program;
    this.defaults = defaults;
    this.compiler = compiler;
    interpreter = new Interpreter(program);
    runsLeft = Math.max(HOT_RUNS, HOT_INSTRUCTIONS / Math.max(10, program.instructions().size()));
    requested.set(engine != Engine.AUTO);
    if (engine == Engine.JIT) {
      try {
        code = compiler.get();
      } catch (LinkageError | UnsupportedOperationException | SecurityException e) {
        throw cannotRun(e);
      }
    }
  }

  static PathVmException cannotRun(Throwable cause) {
    return new PathVmException("the JIT engine cannot run here: " + cause, cause);
  }

  boolean isCompiled() {
    return code != null;
  }

  Optional<String> obstacle() {
    return Optional.ofNullable(obstacle);
  }

  /** The length that a new array of values should have. */
  int length() {
    RowCode compiled = code;
    return compiled == null ? defaults.length : compiled.length();
  }

  /** Evaluates, and returns the array: a longer copy the first time compiled code needs one. */
  float[] run(float[] values) {
    RowCode compiled = code;
    if (compiled == null) {
      interpreter.run(values);
      if (!requested.get() && --runsLeft <= 0 && requested.compareAndSet(false, true)) {
        Daemons.submit(this, Tiering::compile);
      }
      return values;
    }
    float[] roomy =
        values.length < compiled.length() ? Arrays.copyOf(values, compiled.length()) : values;
    compiled.run(roomy);
    return roomy;
  }

  private void compile() {
    try {
      RowCode compiled = compiler.get();
      if (warm(compiled)) {
        code = compiled;
      } else {
        obstacle = "the JVM did not make the generated code as fast as the interpreter";
      }
    } catch (LinkageError | RuntimeException | OutOfMemoryError e) {
      obstacle = "code could not be generated: " + e;
    }
  }

  /** New bytecode starts in the JVM's own interpreter, so it runs here until it has caught up. */
  private boolean warm(RowCode compiled) {
    float[] values = Arrays.copyOf(defaults, compiled.length());
    int runs = 1 + 20_000 / (1 + program.instructions().size());
    long allowed =
        WARMING_NANOS
            + WARMING_NANOS_PER_INSTRUCTION * Math.min(program.instructions().size(), 100_000);
    long start = System.nanoTime();
    long interpreted = Long.MAX_VALUE;
    for (int round = 0; System.nanoTime() - start < allowed; round++) {
      if (round < 4) {
        interpreted = Math.min(interpreted, time(interpreter, values, runs));
      } else if (time(compiled::runAfresh, values, runs)
          <= interpreted + interpreted / 2 + 100L * runs) {
        return true;
      }
    }
    return false;
  }

  private static long time(Machine machine, float[] values, int runs) {
    long start = System.nanoTime();
    for (int i = 0; i < runs; i++) {
      machine.run(values);
    }
    return System.nanoTime() - start;
  }
}
