package dev.pathvm.language;

import dev.pathvm.vm.Program;
import java.nio.file.Path;
import java.util.List;

/** A compiled source, and where each part of it came from. Immutable, and safe to share. */
public final class Compilation {
  private final Program program;
  private final List<Path> imports;
  private final List<Token> instructions;
  private final List<Token> steps;

  Compilation(Program program, List<Path> imports, List<Token> instructions, List<Token> steps) {
    this.program = program;
    this.imports = List.copyOf(imports);
    this.instructions = List.copyOf(instructions);
    this.steps = List.copyOf(steps);
  }

  /** Returns the program. */
  public Program program() {
    return program;
  }

  /** Returns the files that were imported, directly or not, for a caller that reloads on change. */
  public List<Path> imports() {
    return imports;
  }

  /** Returns {@code file:line:column} of the text that an instruction came from. */
  public String placeOfInstruction(int index) {
    return instructions.get(index).place();
  }

  /**
   * Returns {@code file:line:column} of the {@code fill} or {@code stroke} behind a rendering step.
   */
  public String placeOfStep(int index) {
    return steps.get(index).place();
  }
}
