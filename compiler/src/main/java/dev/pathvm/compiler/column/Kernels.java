package dev.pathvm.compiler.column;

import dev.pathvm.compiler.bytecode.Bytecode;
import java.lang.invoke.MethodHandles;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The generated loops. All shapes share them, so that a new batch finds them warm. Thread-safe. */
final class Kernels {
  /** Beyond this many kernels, operations are no longer fused. It bounds the classes kept. */
  private static final int MOST = 1000;

  private static final Map<Formula, Kernel> ALL = new ConcurrentHashMap<>();

  private Kernels() {}

  static Kernel of(Formula formula) {
    return ALL.computeIfAbsent(
        formula,
        f -> Bytecode.instantiate(MethodHandles.lookup(), KernelEmitter.classOf(f), Kernel.class));
  }

  static boolean hasRoomFor(Formula formula) {
    return ALL.size() < MOST || ALL.containsKey(formula);
  }
}
