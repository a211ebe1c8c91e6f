package dev.pathvm.compiler.column;

import static org.objectweb.asm.Opcodes.AALOAD;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ASTORE;
import static org.objectweb.asm.Opcodes.FALOAD;
import static org.objectweb.asm.Opcodes.FASTORE;
import static org.objectweb.asm.Opcodes.FLOAD;
import static org.objectweb.asm.Opcodes.FSTORE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IALOAD;
import static org.objectweb.asm.Opcodes.ICONST_0;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import dev.pathvm.compiler.bytecode.Bytecode;
import dev.pathvm.compiler.column.Formula.Apply;
import dev.pathvm.compiler.column.Formula.Leaf;
import dev.pathvm.compiler.optimise.LaneOp;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes a formula as a plain loop, in the form that HotSpot vectorises. */
final class KernelEmitter {
  /** Locals: the arguments and the row; then the operands; then the terms. */
  private static final int COLUMNS = 1;

  private static final int SCALARS = 2;
  private static final int OPERANDS = 3;
  private static final int ROWS = 4;
  private static final int ROW = 5;
  private static final int FIRST_OPERAND = 6;

  private final MethodVisitor code;
  private final Formula formula;
  private final int firstTerm;

  private KernelEmitter(MethodVisitor code, Formula formula) {
    this.code = code;
    this.formula = formula;
    firstTerm = FIRST_OPERAND + formula.results().size() + formula.terms().size();
  }

  static byte[] classOf(Formula formula) {
    ClassWriter writer = Bytecode.begin(Type.getInternalName(Kernel.class) + "Loop", Kernel.class);
    new KernelEmitter(Bytecode.implement(writer, Kernel.class), formula).write();
    return writer.toByteArray();
  }

  private void write() {
    code.visitCode();
    int operand = 0;
    while (operand < formula.results().size()) {
      fetch(operand++, Leaf.COLUMN);
    }
    for (Formula.Term term : formula.terms()) {
      if (term instanceof Leaf leaf) {
        fetch(operand++, leaf);
      }
    }
    Label top = new Label();
    Label done = new Label();
    code.visitInsn(ICONST_0);
    code.visitVarInsn(ISTORE, ROW);
    code.visitLabel(top);
    code.visitVarInsn(ILOAD, ROW);
    code.visitVarInsn(ILOAD, ROWS);
    code.visitJumpInsn(IF_ICMPGE, done);
    body();
    code.visitIincInsn(ROW, 1);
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
    code.visitVarInsn(leaf == Leaf.COLUMN ? ASTORE : FSTORE, FIRST_OPERAND + operand);
  }

  /** All loads come before all stores, so a result may take the column of an operand. */
  private void body() {
    int operand = formula.results().size();
    int local = firstTerm;
    for (Formula.Term term : formula.terms()) {
      if (term instanceof Apply apply) {
        operate(apply);
      } else if (term == Leaf.COLUMN) {
        element(operand++);
        code.visitInsn(FALOAD);
      } else {
        code.visitVarInsn(FLOAD, FIRST_OPERAND + operand++);
      }
      code.visitVarInsn(FSTORE, local++);
    }
    for (int i = 0; i < formula.results().size(); i++) {
      Formula.Result result = formula.results().get(i);
      element(result.replaces() < 0 ? i : result.replaces());
      code.visitVarInsn(FLOAD, firstTerm + result.term());
      code.visitInsn(FASTORE);
    }
  }

  private void operate(Apply apply) {
    LaneOp op = apply.op();
    code.visitVarInsn(FLOAD, firstTerm + apply.left());
    if (op.operands == 2) {
      code.visitVarInsn(FLOAD, firstTerm + apply.right());
    }
    switch (apply.encoding()) {
      case DIRECT, BRANCH -> op.emit(code);
      case EXTREME -> Bytecode.call(code, Math.class, op == LaneOp.RAISE ? "max" : "min", "(FF)F");
      case BRANCHLESS -> op.call(code, Branchless.class);
    }
  }

  private void element(int operand) {
    code.visitVarInsn(ALOAD, FIRST_OPERAND + operand);
    code.visitVarInsn(ILOAD, ROW);
  }
}
