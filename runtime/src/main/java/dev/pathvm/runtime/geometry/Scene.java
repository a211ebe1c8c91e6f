package dev.pathvm.runtime.geometry;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Program;
import java.util.Arrays;

/** A program's drawing tables, packed as slots in the array of values. Immutable. */
public final class Scene {
  /** Past this many steps in all, overlapping ranges are not searched for what they depend on. */
  private static final long MOST_STEPS_SEARCHED = 1 << 24;

  public final Drawing drawing;
  public final Layout layout;
  final Step.Kind[] kinds;

  /** Four for each path step; a segment with fewer repeats its last. */
  final int[] stepSlots;

  /** Nine for each triangle, in the order of {@link Drawing.Triangle#addresses}. */
  final int[] triangleSlots;

  final int[] triangleIndexes;

  /** For each rendering step, the parameters that its outline depends on; see {@link #bit}. */
  final long[] outlineMasks;

  /** The parameters that anything drawn depends on. */
  public final long pictureMask;

  private final int[] bits;

  /** Packs the tables of a program, in linear time. */
  public Scene(Program program) {
    drawing = program.drawing();
    layout = program.layout();
    bits = new int[program.arguments().size()];
    long[] masks = dependencies(program);
    kinds = drawing.steps().stream().map(Step::kind).toArray(Step.Kind[]::new);
    stepSlots = new int[4 * kinds.length];
    long[] stepMasks = new long[kinds.length];
    for (int step = 0; step < kinds.length; step++) {
      int[] addresses = drawing.segment(drawing.steps().get(step)).addresses();
      for (int i = 0; i < 4; i++) {
        stepSlots[4 * step + i] = 2 * addresses[Math.min(i, addresses.length - 1)];
      }
      stepMasks[step] = union(masks, addresses);
    }
    triangleSlots =
        drawing.triangles().stream()
            .flatMapToInt(t -> Arrays.stream(t.addresses()))
            .map(a -> 2 * a)
            .toArray();
    triangleIndexes = drawing.triangleIndexes().stream().mapToInt(Integer::intValue).toArray();
    long[] pathMasks = pathMasks(stepMasks);
    outlineMasks = new long[drawing.renderSteps().size()];
    long all = 0;
    for (int i = 0; i < outlineMasks.length; i++) {
      RenderStep step = drawing.renderSteps().get(i);
      outlineMasks[i] = pathMasks[step.path()];
      if (step.stroke()) {
        Drawing.Stroker pen = drawing.strokers().get(step.paint());
        outlineMasks[i] |= masks[pen.pattern()] | masks[pen.width()];
        all |= union(masks, pen.addresses());
      }
      all |= outlineMasks[i];
    }
    for (int slot : triangleSlots) {
      all |= masks[slot / 2];
    }
    pictureMask = all;
  }

  /** The number of rendering steps. */
  public int size() {
    return outlineMasks.length;
  }

  public RenderStep step(int index) {
    return drawing.renderSteps().get(index);
  }

  /** A parameter's bit in the masks. After 64 they repeat, which only costs needless work. */
  public long bit(int address) {
    return 1L << bits[address];
  }

  private long[] dependencies(Program program) {
    long[] masks = new long[program.valueCount()];
    int address = 0;
    int parameters = 0;
    for (Program.Argument argument : program.arguments()) {
      if (!argument.name().isEmpty()) {
        bits[address] = parameters++ % 64;
        masks[address] = bit(address);
      }
      address++;
    }
    for (Program.Instruction i : program.instructions()) {
      int operands = i.operation().operands();
      masks[address++] =
          masks[i.a()] | (operands > 1 ? masks[i.b()] : 0) | (operands > 2 ? masks[i.c()] : 0);
    }
    return masks;
  }

  private long[] pathMasks(long[] stepMasks) {
    long[] masks = new long[drawing.paths().size()];
    if (drawing.paths().stream().mapToLong(Range::length).sum() > MOST_STEPS_SEARCHED) {
      Arrays.fill(masks, -1);
      return masks;
    }
    for (int path = 0; path < masks.length; path++) {
      Range range = drawing.paths().get(path);
      for (int step = range.first(); step < range.end(); step++) {
        masks[path] |= stepMasks[step];
      }
    }
    return masks;
  }

  private static long union(long[] masks, int[] addresses) {
    long mask = 0;
    for (int address : addresses) {
      mask |= masks[address];
    }
    return mask;
  }
}
