package dev.pathvm.cli.batch;

import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A stream of rows under a header. */
interface Rows {
  /** As many as a spreadsheet has. */
  int MOST_COLUMNS = 16_384;

  List<String> header();

  /** How its numbers are written. */
  Decimals decimals();

  /** The next row that is not blank, or null at the end. */
  @Nullable Row next() throws IOException;

  static PathVmException tooWide() {
    return new PathVmException("it has more than " + MOST_COLUMNS + " columns, which is the limit");
  }

  /** One row without cells, for a batch that only sweeps. */
  static Rows single() {
    Iterator<Row> only = List.of(new Row(0, List.of())).iterator();
    return new Rows() {
      @Override
      public List<String> header() {
        return List.of();
      }

      @Override
      public Decimals decimals() {
        return Decimals.POINT;
      }

      @Override
      public @Nullable Row next() {
        return only.hasNext() ? only.next() : null;
      }
    };
  }
}
