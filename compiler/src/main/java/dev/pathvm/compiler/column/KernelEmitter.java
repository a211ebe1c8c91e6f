package dev.pathvm.compiler.column;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.FALOAD;
import static org.objectweb.asm.Opcodes.FASTORE;
import static org.objectweb.asm.Opcodes.FLOAD;
import static org.objectweb.asm.Opcodes.FSTORE;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKEINTERFACE;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.INVOKEVIRTUAL;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.pathvm.compiler.bytecode.Bytecode;
import dev.pathvm.compiler.column.Formula.Apply;
import dev.pathvm.compiler.column.Formula.Leaf;
import dev.pathvm.compiler.optimise.LaneOp;
import java.util.List;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/**
 * Writes a formula as a loop: over floats, for HotSpot to vectorise, or over the Vector API's
 * vectors. Generating the second means that nothing here is compiled against an incubator module.
 */
final class KernelEmitter {
  private static final String PACKAGE = "jdk/incubator/vector/";
  private static final String VECTOR = PACKAGE + "FloatVector";
  private static final String SPECIES = "L" + PACKAGE + "VectorSpecies;";
  private static final String ANY_VECTOR = "L" + PACKAGE + "Vector;";
  private static final String MASK = "L" + PACKAGE + "VectorMask;";
  private static final String RESULT = "L" + VECTOR + ";";

  /** Locals: the arguments, the row, two temporaries, the target, and then the leaves. */
  private static final int COLUMNS = 1;

  private static final int SCALARS = 2;
  private static final int OPERANDS = 3;
  private static final int ROWS = 4;
  private static final int ROW = 5;
  private static final int LEFT = 6;
  private static final int RIGHT = 7;
  private static final int TARGET = 8;

  private final MethodVisitor code;
  private final Formula formula;
  private final boolean vectors;

  private KernelEmitter(MethodVisitor code, Formula formula, boolean vectors) {
    this.code = code;
    this.formula = formula;
    this.vectors = vectors;
  }

  static byte[] classOf(Formula formula, boolean vectors) {
    ClassWriter writer =
        Bytecode.begin(
            Type.getInternalName(Kernel.class) + (vectors ? "VectorLoop" : "Loop"), Kernel.class);
    new KernelEmitter(
            writer.visitMethod(ACC_PUBLIC, "run", "([[F[F[II)V", null, null), formula, vectors)
        .write();
    return writer.toByteArray();
  }

  private void write() {
    code.visitCode();
    fetch(0, Leaf.COLUMN);
    List<Leaf> leaves = formula.leaves();
    for (int i = 0; i < leaves.size(); i++) {
      fetch(i + 1, leaves.get(i));
    }
    Label top = new Label();
    Label done = new Label();
    code.visitInsn(ICONST_0);
    code.visitVarInsn(ISTORE, ROW);
    code.visitLabel(top);
    code.visitVarInsn(ILOAD, ROW);
    code.visitVarInsn(ILOAD, ROWS);
    code.visitJumpInsn(IF_ICMPGE, done);
    if (vectors) {
      vectorBody();
    } else {
      floatBody();
    }
    code.visitJumpInsn(GOTO, top);
    code.visitLabel(done);
    Bytecode.end(code);
  }

  private void fetch(int operand, Leaf leaf) {
    code.visitVarInsn(ALOAD, leaf == Leaf.COLUMN ? COLUMNS : SCALARS);
    code.visitVarInsn(ALOAD, OPERANDS);
    Bytecode.push(code, operand);
    code.visitInsn(IALOAD);
    code.visitInsn(leaf == Leaf.COLUMN ? AALOAD : FALOAD);
    code.visitVarInsn(leaf == Leaf.COLUMN ? ASTORE : FSTORE, TARGET + operand);
  }

  private void floatBody() {
    element(TARGET);
    int local = TARGET;
    for (Formula.Term term : formula.terms()) {
      if (term == Leaf.COLUMN) {
        element(++local);
        code.visitInsn(FALOAD);
      } else if (!(term instanceof Apply apply)) {
        code.visitVarInsn(FLOAD, ++local);
      } else if (apply.plain()) {
        code.visitMethodInsn(
            INVOKESTATIC,
            "java/lang/Math",
            apply.op() == LaneOp.RAISE ? "max" : "min",
            "(FF)F",
            false);
      } else {
        apply.op().emit(code);
      }
    }
    code.visitInsn(FASTORE);
    code.visitIincInsn(ROW, 1);
  }

  private void vectorBody() {
    int local = TARGET;
    for (Formula.Term term : formula.terms()) {
      if (term instanceof Apply apply) {
        vectorOperation(apply.op());
      } else if (term == Leaf.COLUMN) {
        species();
        element(++local);
        code.visitMethodInsn(
            INVOKESTATIC, VECTOR, "fromArray", "(" + SPECIES + "[FI)" + RESULT, false);
      } else {
        species();
        code.visitVarInsn(FLOAD, ++local);
        broadcast();
      }
    }
    element(TARGET);
    call("intoArray", "([FI)V");
    species();
    code.visitMethodInsn(INVOKEINTERFACE, PACKAGE + "VectorSpecies", "length", "()I", true);
    code.visitVarInsn(ILOAD, ROW);
    code.visitInsn(IADD);
    code.visitVarInsn(ISTORE, ROW);
  }

  private void vectorOperation(LaneOp op) {
    switch (op) {
      case ADD -> call("add", "(" + ANY_VECTOR + ")" + RESULT);
      case SUBTRACT -> call("sub", "(" + ANY_VECTOR + ")" + RESULT);
      case MULTIPLY -> call("mul", "(" + ANY_VECTOR + ")" + RESULT);
      case DIVIDE -> call("div", "(" + ANY_VECTOR + ")" + RESULT);
      case SQRT -> call("sqrt", "()" + RESULT);
      case RAISE, LOWER, LESS -> select(op);
      default -> throw new IllegalStateException(op + " has a loop of its own");
    }
  }

  /** A comparison and a blend follow FMT's clamp exactly, which the API's min and max do not. */
  private void select(LaneOp op) {
    code.visitVarInsn(ASTORE, RIGHT);
    code.visitVarInsn(ASTORE, LEFT);
    if (op == LaneOp.LESS) {
      for (float outcome : new float[] {0, 1}) {
        species();
        code.visitLdcInsn(outcome);
        broadcast();
      }
    } else {
      code.visitVarInsn(ALOAD, LEFT);
      code.visitVarInsn(ALOAD, RIGHT);
    }
    code.visitVarInsn(ALOAD, op == LaneOp.LOWER ? RIGHT : LEFT);
    code.visitVarInsn(ALOAD, op == LaneOp.LOWER ? LEFT : RIGHT);
    call("lt", "(" + ANY_VECTOR + ")" + MASK);
    call("blend", "(" + ANY_VECTOR + MASK + ")" + RESULT);
  }

  private void element(int column) {
    code.visitVarInsn(ALOAD, column);
    code.visitVarInsn(ILOAD, ROW);
  }

  private void species() {
    code.visitFieldInsn(GETSTATIC, VECTOR, "SPECIES_PREFERRED", SPECIES);
  }

  private void broadcast() {
    code.visitMethodInsn(INVOKESTATIC, VECTOR, "broadcast", "(" + SPECIES + "F)" + RESULT, false);
  }

  private void call(String name, String descriptor) {
    code.visitMethodInsn(INVOKEVIRTUAL, VECTOR, name, descriptor, false);
  }
}
