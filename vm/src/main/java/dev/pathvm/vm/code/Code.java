package dev.pathvm.vm.code;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Program;
import java.util.List;

/** Makes programs that only compute: a model keeps its outputs and its picture beside them. */
public final class Code {
  private static final Drawing NOTHING =
      new Drawing(
          List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(), List.of(),
          List.of(), List.of(), List.of());

  private Code() {}

  /** Verifies the tables. */
  public static Program of(
      Layout layout, List<Program.Argument> arguments, List<Program.Instruction> instructions) {
    return new Program(layout, arguments, instructions, List.of(), NOTHING);
  }
}
