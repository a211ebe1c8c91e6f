package dev.pathvm.vm.fmt.codec;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.PathVmException;
import java.nio.ByteBuffer;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Finds where each table of a file lies under one layout, without reading or allocating entries.
 * This settles the layout, and shows that every count fits the bytes that follow it.
 */
final class FmtScan {
  /**
   * Where a table is.
   *
   * @param offset the byte of its first entry
   * @param stride the bytes of an entry, or of its fixed part
   */
  record Extent(int offset, int count, int stride) {}

  /**
   * Where everything is.
   *
   * @param terminated whether each name is followed by a NUL
   */
  record Contents(Map<Table, Extent> tables, int strings, boolean terminated) {
    Extent of(Table table) {
      return requireNonNull(tables.get(table));
    }
  }

  private final ByteBuffer in;
  private final Layout layout;
  private final Map<Table, Extent> tables = new EnumMap<>(Table.class);
  private int strings;
  private boolean terminated = true;
  private @Nullable PathVmException fault;

  FmtScan(byte[] bytes, Layout layout) {
    this.in = ByteBuffer.wrap(bytes).position(4);
    this.layout = layout;
    try {
      scan();
    } catch (PathVmException e) {
      fault = e;
    }
  }

  Layout layout() {
    return layout;
  }

  boolean complete() {
    return fault == null;
  }

  /** The byte at which the scan stopped, or more than any byte if it reached the end. */
  int progress() {
    return complete() ? Integer.MAX_VALUE : in.position();
  }

  Contents require() {
    if (fault != null) {
      throw fault;
    }
    return new Contents(tables, strings, terminated);
  }

  private void scan() {
    table(Table.ARGUMENTS, 28);
    table(Table.INSTRUCTIONS, 16);
    table(Table.OUTPUTS, 8);
    table(Table.TRIANGLES, 36);
    table(Table.ARCS, 12);
    table(Table.CUBICS, 16);
    table(Table.QUADRATICS, 12);
    table(Table.LINES, 8);
    table(Table.STROKERS, 16);
    if (layout == Layout.ONE) {
      nested(Table.PATHS, Table.STEPS, 8);
      nested(Table.BACKGROUNDS, Table.TRIANGLE_INDEXES, 4);
      table(Table.RENDER_STEPS, 12);
      countedNames();
    } else {
      table(Table.STEPS, 8);
      table(Table.PATHS, 8);
      table(Table.TRIANGLE_INDEXES, 4);
      table(Table.BACKGROUNDS, 8);
      table(Table.RENDER_STEPS, 12);
      int size = count("bytes of names", 1);
      strings = in.position();
      end(size);
    }
  }

  private void table(Table table, int stride) {
    int count = count(table.plural, stride);
    tables.put(table, new Extent(in.position(), count, stride));
    in.position(in.position() + count * stride);
  }

  private void nested(Table outer, Table inner, int stride) {
    int count = count(outer.plural, 4);
    int offset = in.position();
    int total = 0;
    for (int i = 0; i < count; i++) {
      int length;
      try {
        length = count(inner.plural, stride);
      } catch (PathVmException e) {
        throw new PathVmException(e.getMessage() + ", in " + outer.singular + " " + i, e);
      }
      in.position(in.position() + length * stride);
      total += length;
    }
    tables.put(outer, new Extent(offset, count, 4));
    tables.put(inner, new Extent(offset, total, stride));
  }

  private int count(String things, int stride) {
    if (in.remaining() < 4) {
      throw fault("the file ends before the count of " + things);
    }
    long count = Integer.toUnsignedLong(in.getInt(in.position()));
    int left = in.remaining() - 4;
    if (count * stride > left) {
      throw fault(
          count + " " + things + " need " + count * stride + " bytes, but " + left + " remain");
    }
    return in.getInt();
  }

  /** Layout 1 names may each end with a NUL or not, and the section's length tells which. */
  private void countedNames() {
    long bytes = 0;
    int names = 0;
    for (Table table : List.of(Table.ARGUMENTS, Table.OUTPUTS)) {
      Extent extent = requireNonNull(tables.get(table));
      for (int i = 0; i < extent.count(); i++) {
        long length = Integer.toUnsignedLong(in.getInt(extent.offset() + i * extent.stride()));
        bytes += length;
        names += length == 0 ? 0 : 1;
      }
    }
    strings = in.position();
    if (bytes > in.remaining()) {
      throw fault("the names need " + bytes + " bytes, but " + in.remaining() + " remain");
    }
    terminated = names > 0 && in.remaining() == bytes + names;
    end((int) bytes + (terminated ? names : 0));
  }

  private void end(int stringBytes) {
    in.position(in.position() + stringBytes);
    if (in.hasRemaining()) {
      throw fault("the program ends here, but the file goes on to byte " + in.limit());
    }
  }

  private PathVmException fault(String cause) {
    return new PathVmException("byte " + in.position() + ": " + cause);
  }
}
