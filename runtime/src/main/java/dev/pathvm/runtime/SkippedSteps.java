package dev.pathvm.runtime;

import dev.pathvm.language.Compilation;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Explains the rendering steps that are not drawn because a value is not finite. */
final class SkippedSteps {

  private final Program program;
  private final @Nullable Compilation source;
  private final float[] values;

  /** For each address whose value is not finite, the address where that began. */
  private final int[] causes;

  /**
   * For each place in the backgrounds' table, the next whose triangle is not wholly transparent.
   */
  private final int[] nextPainted;

  private SkippedSteps(ParametricShape shape, float[] present) {

    program = shape.program();
    source = shape.source;
    values = present.clone();
    new Interpreter(program).run(values);
    List<Integer> members = program.drawing().triangleIndexes();
    nextPainted = new int[members.size() + 1];
    nextPainted[members.size()] = members.size();
    for (int i = members.size() - 1; i >= 0; i--) {
      Drawing.Triangle t = program.drawing().triangles().get(members.get(i));
      nextPainted[i] = isClear(t.a()) && isClear(t.b()) && isClear(t.c()) ? nextPainted[i + 1] : i;
    }
    causes = new int[program.valueCount()];
    Arrays.setAll(causes, address -> address);
    int address = program.arguments().size();
    for (Program.Instruction i : program.instructions()) {
      int[] operands = {i.a(), i.b(), i.c()};
      // The last to match is blamed. The language's "if" passes its cases as a clamp's bounds.
      int[] order = i.operation() == Operation.CLAMP ? new int[] {0, 2, 1} : new int[] {2, 1, 0};
      for (int k : order) {
        if (k < i.operation().operands()
            && !isFinite(operands[k])
            && !isConstant(causes[operands[k]])) {
          causes[address] = causes[operands[k]];
        }
      }
      address++;
    }
  }

  static List<String> describe(ParametricShape shape, float[] values) {
    return new SkippedSteps(shape, values).describe();
  }

  private List<String> describe() {
    Drawing drawing = program.drawing();
    int[] nextFault = new int[drawing.steps().size() + 1];
    nextFault[nextFault.length - 1] = Integer.MAX_VALUE;
    for (int step = drawing.steps().size() - 1; step >= 0; step--) {
      nextFault[step] = fault(step) >= 0 ? step : nextFault[step + 1];
    }
    Map<String, List<Integer>> stepsByCause = new LinkedHashMap<>();
    for (int index = 0; index < drawing.renderSteps().size(); index++) {
      Drawing.RenderStep step = drawing.renderSteps().get(index);
      Drawing.Range path = drawing.paths().get(step.path());
      int address = nextFault[path.first()] < path.end() ? fault(nextFault[path.first()]) : -1;
      if (address < 0 && step.stroke()) {
        int width = drawing.strokers().get(step.paint()).width();
        address = Float.isNaN(values[2 * width] + values[2 * width + 1]) ? width : -1;
      }
      if (address >= 0 && !isHidden(step)) {
        stepsByCause.computeIfAbsent(cause(causes[address]), c -> new ArrayList<>()).add(index);
      }
    }
    return stepsByCause.entrySet().stream()
        .map(entry -> entry.getKey() + ", so " + skipped(entry.getValue()))
        .toList();
  }

  /** Whether a step would show nothing anyway, as under an "if" that guards it. */
  private boolean isHidden(Drawing.RenderStep step) {
    Drawing drawing = program.drawing();
    if (step.stroke()) {
      int width = drawing.strokers().get(step.paint()).width();
      return values[2 * width] + values[2 * width + 1] == 0;
    }
    Drawing.Range background = drawing.backgrounds().get(step.paint());
    return nextPainted[background.first()] >= background.end();
  }

  private boolean isClear(Drawing.Corner corner) {
    return values[2 * corner.blueAlpha() + 1] == 0;
  }

  private String skipped(List<Integer> steps) {
    int first = steps.get(0);
    String kind =
        program.drawing().renderSteps().get(first).stroke() ? "the stroke at " : "the fill at ";
    return (source == null ? "rendering step " + first : kind + source.placeOfStep(first))
        + (steps.size() == 1 ? " is skipped" : " and " + (steps.size() - 1) + " more are skipped");
  }

  /** An address of a path step that is not finite, or −1. */
  private int fault(int step) {
    int[] addresses = program.drawing().segment(program.drawing().steps().get(step)).addresses();
    return Arrays.stream(addresses).filter(address -> !isFinite(address)).findFirst().orElse(-1);
  }

  private String cause(int address) {
    float value =
        Float.isFinite(values[2 * address]) ? values[2 * address + 1] : values[2 * address];
    int index = address - program.arguments().size();
    String name = index < 0 ? program.arguments().get(address).name() : "";
    if (!name.isEmpty()) {
      return "parameter " + Names.quote(name) + " is " + FloatText.of(value);
    }
    if (index < 0) {
      return (source == null ? "argument " + address : "a constant") + " is " + FloatText.of(value);
    }
    String place =
        source == null
            ? "instruction " + index
            : "the value at " + source.placeOfInstruction(index);
    return place
        + " ("
        + program.instructions().get(index).operation()
        + ") gives "
        + FloatText.of(value);
  }

  private boolean isConstant(int address) {
    return address < program.arguments().size()
        && program.arguments().get(address).name().isEmpty();
  }

  private boolean isFinite(int address) {
    return Float.isFinite(values[2 * address]) && Float.isFinite(values[2 * address + 1]);
  }
}
