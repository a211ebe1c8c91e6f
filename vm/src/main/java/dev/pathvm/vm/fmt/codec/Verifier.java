package dev.pathvm.vm.fmt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;
import dev.pathvm.vm.Drawing.Segment;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import dev.pathvm.vm.Program.Output;
import java.util.List;

/** Checks every operation, address, index, range and name, so that nothing later needs to. */
public final class Verifier {
  /** Layout 2 lets names share bytes, so without a bound a small file could fill the heap. */
  static final int MAX_NAME_BYTES = 255;

  private final Layout layout;
  private final List<Argument> arguments;
  private final List<Instruction> instructions;

  public Verifier(Layout layout, List<Argument> arguments, List<Instruction> instructions) {
    this.layout = layout;
    this.arguments = arguments;
    this.instructions = instructions;
  }

  public void verify(List<Output> outputs, Drawing drawing) {
    for (int i = 0; i < arguments.size(); i++) {
      name(Table.ARGUMENTS, i, arguments.get(i).name());
    }
    for (int i = 0; i < instructions.size(); i++) {
      instruction(i, instructions.get(i));
    }
    for (int i = 0; i < outputs.size(); i++) {
      name(Table.OUTPUTS, i, outputs.get(i).name());
      addresses(Table.OUTPUTS, i, outputs.get(i).address());
    }
    geometry(drawing);
    references(drawing);
  }

  private void instruction(int index, Instruction instruction) {
    if (Codec.code(instruction.operation(), layout) < 0) {
      throw new EntryFault(
          Table.INSTRUCTIONS, index, instruction.operation() + " exists only in layout 2");
    }
    int own = arguments.size() + index;
    for (int operand : new int[] {instruction.a(), instruction.b(), instruction.c()}) {
      if (operand < 0 || operand >= own) {
        throw new EntryFault(
            Table.INSTRUCTIONS,
            index,
            "operand "
                + Integer.toUnsignedString(operand)
                + " is not below the instruction's own address, "
                + own);
      }
    }
  }

  private void geometry(Drawing drawing) {
    for (int i = 0; i < drawing.triangles().size(); i++) {
      addresses(Table.TRIANGLES, i, drawing.triangles().get(i).addresses());
    }
    for (Step.Kind kind : Step.Kind.values()) {
      List<? extends Segment> segments = Table.segments(drawing, kind);
      for (int i = 0; i < segments.size(); i++) {
        addresses(Table.of(kind), i, segments.get(i).addresses());
      }
    }
    for (int i = 0; i < drawing.strokers().size(); i++) {
      addresses(Table.STROKERS, i, drawing.strokers().get(i).addresses());
    }
  }

  private static void references(Drawing drawing) {
    for (int i = 0; i < drawing.steps().size(); i++) {
      Step step = drawing.steps().get(i);
      index(
          Table.STEPS,
          i,
          step.index(),
          Table.of(step.kind()),
          Table.segments(drawing, step.kind()));
    }
    ranges(Table.PATHS, drawing.paths(), Table.STEPS, drawing.steps());
    for (int i = 0; i < drawing.triangleIndexes().size(); i++) {
      index(
          Table.TRIANGLE_INDEXES,
          i,
          drawing.triangleIndexes().get(i),
          Table.TRIANGLES,
          drawing.triangles());
    }
    ranges(
        Table.BACKGROUNDS,
        drawing.backgrounds(),
        Table.TRIANGLE_INDEXES,
        drawing.triangleIndexes());
    for (int i = 0; i < drawing.renderSteps().size(); i++) {
      RenderStep step = drawing.renderSteps().get(i);
      index(Table.RENDER_STEPS, i, step.path(), Table.PATHS, drawing.paths());
      if (step.stroke()) {
        index(Table.RENDER_STEPS, i, step.paint(), Table.STROKERS, drawing.strokers());
      } else {
        index(Table.RENDER_STEPS, i, step.paint(), Table.BACKGROUNDS, drawing.backgrounds());
      }
    }
  }

  private void addresses(Table table, int entry, int... addresses) {
    int count = arguments.size() + instructions.size();
    for (int address : addresses) {
      if (address < 0 || address >= count) {
        throw new EntryFault(
            table,
            entry,
            "address "
                + Integer.toUnsignedString(address)
                + " does not exist (values: "
                + count
                + ")");
      }
    }
  }

  private static void index(Table table, int entry, int index, Table target, List<?> entries) {
    if (index < 0 || index >= entries.size()) {
      throw new EntryFault(
          table,
          entry,
          target.singular
              + " "
              + Integer.toUnsignedString(index)
              + " does not exist"
              + size(target, entries));
    }
  }

  private static void ranges(Table table, List<Range> ranges, Table target, List<?> entries) {
    for (int i = 0; i < ranges.size(); i++) {
      long first = Integer.toUnsignedLong(ranges.get(i).first());
      long length = Integer.toUnsignedLong(ranges.get(i).length());
      if (first + length > entries.size()) {
        throw new EntryFault(
            table,
            i,
            "its range of "
                + length
                + " from "
                + first
                + " runs past the end"
                + size(target, entries));
      }
    }
  }

  private static String size(Table table, List<?> entries) {
    return " (" + table.plural + ": " + entries.size() + ")";
  }

  private static void name(Table table, int entry, String name) {
    if (name.isEmpty()) {
      return;
    }
    byte[] bytes = name.getBytes(UTF_8);
    if (bytes.length > MAX_NAME_BYTES) {
      throw new EntryFault(table, entry, "its name is longer than " + MAX_NAME_BYTES + " bytes");
    }
    if (name.indexOf('\0') >= 0) {
      throw new EntryFault(table, entry, "its name contains a NUL");
    }
    if (!new String(bytes, UTF_8).equals(name)) {
      throw new EntryFault(table, entry, "its name is not valid Unicode");
    }
  }
}
