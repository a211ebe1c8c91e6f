package dev.pathvm.compiler.optimise;

import dev.pathvm.compiler.bytecode.Bytecode;
import dev.pathvm.vm.code.Lanes;
import dev.pathvm.vm.code.Trig;
import java.util.Locale;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** What a node of a {@link LaneGraph} computes: one float, from at most two others. */
public enum LaneOp {
  CONSTANT(0),
  INPUT(0),
  ADD(2),
  SUBTRACT(2),
  MULTIPLY(2),
  DIVIDE(2),
  RAISE(2),
  LOWER(2),
  LESS(2),
  ATAN2(2),
  SQRT(1),
  SIN(1),
  COS(1);

  public final int operands;

  LaneOp(int operands) {
    this.operands = operands;
  }

  public boolean isSinOrCos() {
    return this == SIN || this == COS;
  }

  public boolean isTrigonometric() {
    return isSinOrCos() || this == ATAN2;
  }

  /** Whether this is a comparison, for which HotSpot writes a branch. */
  public boolean compares() {
    return this == RAISE || this == LOWER || this == LESS;
  }

  public float apply(float a, float b) {
    return switch (this) {
      case ADD -> a + b;
      case SUBTRACT -> a - b;
      case MULTIPLY -> a * b;
      case DIVIDE -> a / b;
      case RAISE -> Lanes.raise(a, b);
      case LOWER -> Lanes.lower(a, b);
      case LESS -> Lanes.less(a, b);
      case ATAN2 -> Trig.atan2(a, b);
      case SQRT -> Lanes.sqrt(a);
      case SIN -> Trig.sin(a);
      case COS -> Trig.cos(a);
      case CONSTANT, INPUT -> throw new IllegalStateException(this + " is not computed");
    };
  }

  /** Writes the code that replaces the operands on the stack with the result. */
  public void emit(MethodVisitor code) {
    switch (this) {
      case ADD -> code.visitInsn(Opcodes.FADD);
      case SUBTRACT -> code.visitInsn(Opcodes.FSUB);
      case MULTIPLY -> code.visitInsn(Opcodes.FMUL);
      case DIVIDE -> code.visitInsn(Opcodes.FDIV);
      case RAISE, LOWER, LESS, SQRT -> call(code, Lanes.class);
      case ATAN2, SIN, COS -> call(code, Trig.class);
      case CONSTANT, INPUT -> throw new IllegalStateException(this + " is not computed");
    }
  }

  /** Writes a call of the static method of {@code owner} that has this operation's name. */
  public void call(MethodVisitor code, Class<?> owner) {
    Bytecode.call(code, owner, name().toLowerCase(Locale.ROOT), operands == 1 ? "(F)F" : "(FF)F");
  }
}
