package dev.pathvm.vm.fmt.codec;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.function.Consumer;

/** Encodes one program, once. */
final class FmtWriter {
  private final Program program;
  private final boolean first;
  private final ByteArrayOutputStream names = new ByteArrayOutputStream();
  private ByteBuffer out = ByteBuffer.allocate(4096);

  FmtWriter(Program program) {
    this.program = program;
    this.first = program.layout() == Layout.ONE;
  }

  /** Returns the file, with {@code padding} NULs after the names. */
  byte[] write(int padding) {
    Drawing drawing = program.drawing();
    words(Codec.MAGIC);
    table(program.arguments(), this::argument);
    table(
        program.instructions(),
        i -> words(Codec.code(i.operation(), program.layout()), i.a(), i.b(), i.c()));
    table(program.outputs(), output -> words(name(output.name()), output.address()));
    table(drawing.triangles(), triangle -> words(triangle.addresses()));
    for (Step.Kind kind : Step.Kind.values()) {
      table(Table.segments(drawing, kind), segment -> words(segment.addresses()));
    }
    table(drawing.strokers(), stroker -> words(stroker.addresses()));
    pool(drawing.steps(), step -> words(code(step.kind()), step.index()), drawing.paths());
    pool(drawing.triangleIndexes(), index -> words(index), drawing.backgrounds());
    table(drawing.renderSteps(), step -> words(step.stroke() ? 1 : 0, step.path(), step.paint()));
    names.write(new byte[padding], 0, padding);
    if (!first) {
      words(names.size());
    }
    return ByteBuffer.allocate(out.position() + names.size())
        .put(out.flip())
        .put(names.toByteArray())
        .array();
  }

  private static int code(Step.Kind kind) {
    return switch (kind) {
      case ARC -> 0;
      case CUBIC -> 1;
      case QUADRATIC -> 2;
      case LINE -> 3;
    };
  }

  private void argument(Argument a) {
    words(name(a.name()));
    for (float value : new float[] {a.x(), a.y(), a.minX(), a.maxX(), a.minY(), a.maxY()}) {
      words(Float.floatToRawIntBits(value));
    }
  }

  /** Stores a name, and returns the field that refers to it. */
  private int name(String name) {
    if (name.isEmpty()) {
      return first ? 0 : Codec.NO_NAME;
    }
    int offset = names.size();
    byte[] encoded = name.getBytes(UTF_8);
    names.write(encoded, 0, encoded.length);
    if (first) {
      return names.size() - offset;
    }
    names.write(0);
    return offset;
  }

  private <T> void pool(List<T> entries, Consumer<T> entry, List<Range> ranges) {
    if (first) {
      table(ranges, range -> table(entries.subList(range.first(), range.end()), entry));
    } else {
      table(entries, entry);
      table(ranges, range -> words(range.first(), range.length()));
    }
  }

  private <T> void table(List<T> entries, Consumer<T> entry) {
    words(entries.size());
    entries.forEach(entry);
  }

  private void words(int... words) {
    if (out.remaining() < 4 * words.length) {
      out = ByteBuffer.allocate(2 * out.capacity()).put(out.flip());
    }
    for (int word : words) {
      out.putInt(word);
    }
  }
}
