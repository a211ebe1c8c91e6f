package dev.pathvm.language;

import dev.pathvm.language.evaluate.Driver;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.fmt.Lowering;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A compiled source, and where each part of it came from. Immutable, and safe to share. */
public final class Compilation {

  final Driver.Result result;
  private final Limits limits;
  private volatile Lowering.@Nullable Result lowered;

  Compilation(Driver.Result result, Limits limits) {
    this.result = result;
    this.limits = limits;
  }

  /**
   * Returns the shape as plain FMT, which is made on first use.
   *
   * @throws dev.pathvm.vm.PathVmException if that needs geometry, as text and clips do; the
   *     runtime's {@code ParametricShape.program()} can lower those too
   */
  public Program program() {
    return lowered().program();
  }

  private Lowering.Result lowered() {
    Lowering.Result found = lowered;
    if (found == null) {
      found = Lowering.lower(result.model(), limits, null, loss -> {});
      lowered = found;
    }
    return found;
  }

  /**
   * Returns the files that were imported, placed or read as fonts and images, directly or not, for
   * a caller that reloads on change.
   */
  public List<Path> imports() {
    return result.files();
  }

  /** Returns {@code file:line:column} of the text that an instruction came from. */
  public String placeOfInstruction(int index) {
    return lowered().instructions().get(index).place();
  }

  /**
   * Returns {@code file:line:column} of the {@code fill} or {@code stroke} behind a rendering step.
   */
  public String placeOfStep(int index) {
    return lowered().steps().get(index).place();
  }
}
