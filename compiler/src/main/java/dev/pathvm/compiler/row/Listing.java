package dev.pathvm.compiler.row;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.FLOAD;
import static org.objectweb.asm.Opcodes.FSTORE;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IINC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.pathvm.compiler.bytecode.Bytecode;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.vm.internal.IntList;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;

/**
 * The code of one generated method, with its indexes and constants kept apart from its form.
 * Rerolling of one form can then share a method, which adds a caller's shifts to the numbers that
 * differ.
 */
final class Listing {
  /** The method's arguments, as in {@link RowPart#run}, and then the turn of its loop. */
  static final int VALUES = 0;

  static final int CONSTANTS = 1;
  static final int SLOTS = 2;
  static final int SHIFTS = 3;
  static final int TURN = 4;

  /** Steps that are no single instruction of the JVM. */
  private static final int NUMBER = -1;

  private static final int FLOAT = -2;
  private static final int LITERAL = -3;
  private static final int OPERATE = -4;
  private static final int WAVES = -5;
  private static final int LOOP = -6;
  private static final int REPEAT = -7;

  /** The indexes, counts and bits of constants, in the order of their use. */
  final IntList numbers = new IntList();

  /** An opcode and an operand for each step. */
  private final IntList steps = new IntList();

  private int locals = TURN + 1;

  private final List<LaneOp> operated = new ArrayList<>();

  /** Equal for listings that differ in their numbers alone. */
  record Form(IntBuffer steps, List<LaneOp> operated) {}

  Form form() {
    return new Form(IntBuffer.wrap(steps.toArray()), operated);
  }

  void instruction(int opcode) {
    add(opcode, 0);
  }

  void local(int opcode, int index) {
    add(opcode, index);
    locals = Math.max(locals, index + 1);
  }

  void number(int value) {
    add(NUMBER, 0);
    numbers.add(value);
  }

  void constant(int bits) {
    add(FLOAT, 0);
    numbers.add(bits);
  }

  /** Pushes an int that is part of the form. HotSpot drops range checks only for such strides. */
  void literal(int value) {
    add(LITERAL, value);
  }

  void operate(LaneOp op) {
    add(OPERATE, operated.size());
    operated.add(op);
  }

  /** Calls {@link TrigLoops} on an array, an index and a count. */
  void waves(boolean near) {
    add(WAVES, near ? 1 : 0);
  }

  void loop(int turns, Runnable body) {
    add(LOOP, 0);
    body.run();
    add(IINC, TURN);
    local(ILOAD, TURN);
    number(turns);
    add(REPEAT, 0);
  }

  private void add(int opcode, int operand) {
    steps.add(opcode);
    steps.add(operand);
  }

  /**
   * @param shiftOf for each number, which of the caller's shifts to add to it, or −1
   */
  void write(
      MethodVisitor code, IntUnaryOperator shiftOf, BiConsumer<LaneOp, MethodVisitor> operations) {
    Label top = new Label();
    code.visitCode();
    loadShifts(code, IntStream.range(0, numbers.size()).map(shiftOf).max().orElse(-1) + 1);
    for (int at = 0, next = 0; at < steps.size(); at += 2) {
      int opcode = steps.get(at);
      int operand = steps.get(at + 1);
      switch (opcode) {
        case NUMBER, FLOAT -> {
          push(code, opcode == FLOAT, numbers.get(next), shiftOf.applyAsInt(next));
          next++;
        }
        case LITERAL -> Bytecode.push(code, operand);

        case OPERATE -> operations.accept(operated.get(operand), code);
        case WAVES ->
            Bytecode.call(code, TrigLoops.class, operand == 1 ? "turnNear" : "turn", "([FII)V");
        case LOOP -> {
          code.visitInsn(ICONST_0);
          code.visitVarInsn(ISTORE, TURN);
          code.visitLabel(top);
        }
        case REPEAT -> code.visitJumpInsn(IF_ICMPLT, top);
        case IINC -> code.visitIincInsn(operand, 1);
        case ALOAD, ILOAD, FLOAD, FSTORE -> code.visitVarInsn(opcode, operand);
        default -> code.visitInsn(opcode);
      }
    }
    Bytecode.end(code);
  }

  private void loadShifts(MethodVisitor code, int count) {
    for (int shift = 0; shift < count; shift++) {
      code.visitVarInsn(ALOAD, SLOTS);
      code.visitVarInsn(ILOAD, SHIFTS);
      Bytecode.push(code, shift);
      code.visitInsn(IADD);
      code.visitInsn(IALOAD);
      code.visitVarInsn(ISTORE, locals + shift);
    }
  }

  private void push(MethodVisitor code, boolean isFloat, int number, int shift) {
    if (isFloat && shift < 0) {
      code.visitLdcInsn(Float.intBitsToFloat(number));
      return;
    }
    Bytecode.push(code, number);
    if (shift >= 0) {
      code.visitVarInsn(ILOAD, locals + shift);
      code.visitInsn(IADD);
    }
    if (isFloat) {
      Bytecode.call(code, Float.class, "intBitsToFloat", "(I)F");
    }
  }
}
