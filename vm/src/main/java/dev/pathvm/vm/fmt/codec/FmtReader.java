package dev.pathvm.vm.fmt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Drawing.Triangle;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import dev.pathvm.vm.Program.Output;
import dev.pathvm.vm.fmt.codec.FmtScan.Contents;
import dev.pathvm.vm.fmt.codec.FmtScan.Extent;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Decodes the entries of a file whose tables {@link FmtScan} has found. */
final class FmtReader {
  private static final List<Step.Kind> STEP_KINDS =
      List.of(Step.Kind.ARC, Step.Kind.CUBIC, Step.Kind.QUADRATIC, Step.Kind.LINE);

  private final ByteBuffer in;
  private final Layout layout;
  private final Contents contents;
  private final Limits limits;
  private final Map<Integer, Operation> operations = new HashMap<>();
  private int nextName;

  FmtReader(byte[] bytes, Layout layout, Contents contents, Limits limits) {
    this.in = ByteBuffer.wrap(bytes);
    this.layout = layout;
    this.contents = contents;
    this.limits = limits;
    nextName = contents.strings();
    for (Operation operation : Operation.values()) {
      if (Codec.code(operation, layout) >= 0) {
        operations.put(Codec.code(operation, layout), operation);
      }
    }
  }

  Program read() {
    checkLimits();
    try {
      return new Program(
          layout,
          table(Table.ARGUMENTS, this::argument),
          table(Table.INSTRUCTIONS, this::instruction),
          table(Table.OUTPUTS, i -> new Output(name(Table.OUTPUTS, i), in.getInt())),
          drawing());
    } catch (EntryFault e) {
      throw e.at("byte " + offsetOf(e.table, e.entry));
    }
  }

  private void checkLimits() {
    long values =
        (long) contents.of(Table.ARGUMENTS).count() + contents.of(Table.INSTRUCTIONS).count();
    limits.check(Limit.INSTRUCTIONS, values, "the program");
    for (Table table : EnumSet.range(Table.OUTPUTS, Table.RENDER_STEPS)) {
      limits.check(Limit.PATH_STEPS, contents.of(table).count(), "the table of " + table.plural);
    }
  }

  private Drawing drawing() {
    List<Range> paths = new ArrayList<>();
    List<Range> backgrounds = new ArrayList<>();
    return new Drawing(
        table(Table.TRIANGLES, i -> triangle()),
        table(Table.ARCS, i -> new Drawing.Arc(in.getInt(), in.getInt(), in.getInt())),
        table(
            Table.CUBICS,
            i -> new Drawing.Cubic(in.getInt(), in.getInt(), in.getInt(), in.getInt())),
        table(Table.QUADRATICS, i -> new Drawing.Quadratic(in.getInt(), in.getInt(), in.getInt())),
        table(Table.LINES, i -> new Drawing.Line(in.getInt(), in.getInt())),
        table(
            Table.STROKERS,
            i -> new Drawing.Stroker(in.getInt(), in.getInt(), in.getInt(), in.getInt())),
        pool(Table.STEPS, this::step, Table.PATHS, paths),
        paths,
        pool(Table.TRIANGLE_INDEXES, i -> in.getInt(), Table.BACKGROUNDS, backgrounds),
        backgrounds,
        table(Table.RENDER_STEPS, this::renderStep));
  }

  private <T> List<T> table(Table table, IntFunction<T> entry) {
    Extent extent = contents.of(table);
    in.position(extent.offset());
    List<T> entries = new ArrayList<>(extent.count());
    for (int i = 0; i < extent.count(); i++) {
      entries.add(entry.apply(i));
    }
    return entries;
  }

  /** Reads the entries of {@code inner}, and into {@code ranges} how {@code outer} groups them. */
  private <T> List<T> pool(Table inner, IntFunction<T> entry, Table outer, List<Range> ranges) {
    if (layout == Layout.TWO) {
      ranges.addAll(table(outer, i -> new Range(in.getInt(), in.getInt())));
      return table(inner, entry);
    }
    List<T> entries = new ArrayList<>(contents.of(inner).count());
    in.position(contents.of(outer).offset());
    for (int i = 0; i < contents.of(outer).count(); i++) {
      Range range = new Range(entries.size(), in.getInt());
      ranges.add(range);
      while (entries.size() < range.end()) {
        entries.add(entry.apply(entries.size()));
      }
    }
    return entries;
  }

  private Argument argument(int index) {
    return new Argument(
        name(Table.ARGUMENTS, index),
        in.getFloat(),
        in.getFloat(),
        in.getFloat(),
        in.getFloat(),
        in.getFloat(),
        in.getFloat());
  }

  private Instruction instruction(int index) {
    int code = in.getInt();
    Operation operation = operations.get(code);
    if (operation == null) {
      throw new EntryFault(
          Table.INSTRUCTIONS,
          index,
          "layout " + layout.number() + " has no operation " + Integer.toUnsignedString(code));
    }
    return new Instruction(operation, in.getInt(), in.getInt(), in.getInt());
  }

  private Triangle triangle() {
    int a = in.getInt();
    int b = in.getInt();
    int c = in.getInt();
    return new Triangle(
        new Corner(a, in.getInt(), in.getInt()),
        new Corner(b, in.getInt(), in.getInt()),
        new Corner(c, in.getInt(), in.getInt()));
  }

  private Step step(int index) {
    int type = in.getInt();
    if (type < 0 || type >= STEP_KINDS.size()) {
      throw new EntryFault(
          Table.STEPS, index, "there is no step type " + Integer.toUnsignedString(type));
    }
    return new Step(STEP_KINDS.get(type), in.getInt());
  }

  private RenderStep renderStep(int index) {
    int type = in.getInt();
    if (type != 0 && type != 1) {
      throw new EntryFault(
          Table.RENDER_STEPS,
          index,
          "type " + Integer.toUnsignedString(type) + " is neither a fill (0) nor a stroke (1)");
    }
    return new RenderStep(type == 1, in.getInt(), in.getInt());
  }

  private String name(Table table, int entry) {
    int field = in.getInt();
    if (field == (layout == Layout.ONE ? 0 : Codec.NO_NAME)) {
      return "";
    }
    int start = nextName;
    int length = field;
    if (layout == Layout.ONE) {
      nextName += length;
      if (contents.terminated() && in.get(nextName++) != 0) {
        throw new EntryFault(table, entry, "its name is not followed by a NUL");
      }
    } else {
      if (field < 0 || field >= in.limit() - contents.strings()) {
        throw new EntryFault(
            table,
            entry,
            "its name, at offset "
                + Integer.toUnsignedString(field)
                + ", lies outside the string section");
      }
      start = contents.strings() + field;
      length = terminatedLength(table, entry, start);
    }
    if (length > Verifier.MAX_NAME_BYTES) {
      throw new EntryFault(
          table, entry, "its name is longer than " + Verifier.MAX_NAME_BYTES + " bytes");
    }
    try {
      return UTF_8.newDecoder().decode(ByteBuffer.wrap(in.array(), start, length)).toString();
    } catch (CharacterCodingException e) {
      throw new EntryFault(table, entry, "its name, at byte " + start + ", is not UTF-8");
    }
  }

  private int terminatedLength(Table table, int entry, int start) {
    for (int end = start; end < in.limit(); end++) {
      if (in.get(end) == 0) {
        return end - start;
      }
    }
    throw new EntryFault(table, entry, "its name does not end with a NUL");
  }

  private int offsetOf(Table table, int entry) {
    Extent extent = contents.of(table);
    if (layout == Layout.TWO || (table != Table.STEPS && table != Table.TRIANGLE_INDEXES)) {
      return extent.offset() + entry * extent.stride();
    }
    int group = extent.offset();
    int rest = entry;
    while (rest >= in.getInt(group)) {
      rest -= in.getInt(group);
      group += 4 + in.getInt(group) * extent.stride();
    }
    return group + 4 + rest * extent.stride();
  }
}
