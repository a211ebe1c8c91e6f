package dev.pathvm.web.bundle;

import dev.pathvm.web.ExactMath;
import java.util.Set;
import org.teavm.model.BasicBlock;
import org.teavm.model.ClassHolder;
import org.teavm.model.ClassHolderTransformer;
import org.teavm.model.ClassHolderTransformerContext;
import org.teavm.model.ClassReader;
import org.teavm.model.Instruction;
import org.teavm.model.MethodHolder;
import org.teavm.model.MethodReference;
import org.teavm.model.ValueType;
import org.teavm.model.emit.ProgramEmitter;
import org.teavm.model.instructions.InvokeInstruction;

/**
 * Fits the runtime's classes to a browser as TeaVM reads them, so that their source needs no switch
 * for it. TeaVM fails the build if anything else that it lacks is reached.
 */
public final class BrowserTransformer implements ClassHolderTransformer {
  /** Methods that do nothing, and return null if anything. They lead to ASM, threads and fonts. */
  private static final Set<String> EMPTIED =
      Set.of(
          "dev.pathvm.compiler.Daemons.<clinit>",
          "dev.pathvm.compiler.Daemons.submit",
          "dev.pathvm.compiler.RowCode.compile",
          "dev.pathvm.runtime.raster.Crew.wake",
          "dev.pathvm.vm.text.InstalledFonts.load");

  @Override
  public void transformClass(ClassHolder type, ClassHolderTransformerContext context) {
    if (!type.getName().startsWith("dev.pathvm.")) {
      return;
    }
    ClassReader exact = context.getHierarchy().getClassSource().get(ExactMath.class.getName());
    for (MethodHolder method : type.getMethods()) {
      if (EMPTIED.contains(type.getName() + "." + method.getName())) {
        empty(method, context);
      } else if (method.getProgram() != null) {
        for (BasicBlock block : method.getProgram().getBasicBlocks()) {
          block.forEach(instruction -> redirect(instruction, exact));
        }
      }
    }
  }

  private static void empty(MethodHolder method, ClassHolderTransformerContext context) {
    ProgramEmitter body = ProgramEmitter.create(method, context.getHierarchy());
    if (method.getResultType() == ValueType.VOID) {
      body.exit();
    } else {
      body.constantNull(method.getResultType()).returnValue();
    }
  }

  /** Sends a call of {@link Math} to {@link ExactMath}, if that has the method. */
  private static void redirect(Instruction instruction, ClassReader exact) {
    if (instruction instanceof InvokeInstruction call
        && call.getMethod().getClassName().equals(Math.class.getName())
        && exact.getMethod(call.getMethod().getDescriptor()) != null) {
      call.setMethod(new MethodReference(exact.getName(), call.getMethod().getDescriptor()));
    }
  }
}
