package dev.pathvm.cli.batch;

import static java.util.Objects.requireNonNull;

import dev.pathvm.cli.Terminal;
import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.table.CellText;
import dev.pathvm.formats.table.Headings;
import dev.pathvm.vm.PathVmException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where rows come from and how they are written. */
final class InputOptions {
  private enum Mark {
    POINT,
    COMMA
  }

  @Option(
      names = {"-i", "--input"},
      paramLabel = "ROWS",
      description =
          "CSV, TSV, JSON Lines or a JSON array, plain or in gzip; - is standard input, the default without a sweep.")
  @Nullable Path file;

  @Option(
      names = "--delimiter",
      paramLabel = "CHAR",
      description = "The input's delimiter, or 'tab'. Usually it is recognised.")
  @Nullable String delimiter;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "Settles numbers such as 1,234.")
  @Nullable Mark decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The input's encoding, if it is not UTF-8, UTF-16 or Windows-1252.")
  @Nullable Charset encoding;

  boolean isFile() {
    return file != null && !file.toString().equals("-");
  }

  /** Whether rows may still be being written, as to a pipe. */
  boolean isLive() {
    return !isFile() || !Files.isRegularFile(requireNonNull(file));
  }

  String name() {
    return isFile() ? String.valueOf(file) : "standard input";
  }

  InputStream open(Terminal terminal) throws IOException {
    if (file != null && Files.isDirectory(file)) {
      throw new FileSystemException(name(), null, "is a folder");
    }
    if (!isFile()) {
      return terminal.in();
    }
    // Only the older kind of stream can tell how much is waiting in a named pipe.
    Path path = requireNonNull(file);
    return isLive() && Files.isReadable(path)
        ? new FileInputStream(path.toFile())
        : Files.newInputStream(path);
  }

  Rows rows(TextInput text, Headings headings, Consumer<String> warning) throws IOException {
    String start = CellText.trim(text.sample());
    if (start.isEmpty()) {
      throw new PathVmException(
          "it is empty" + (file == null ? "; give rows with --input, --sweep or --random" : ""));
    }
    if (start.startsWith("PK\3\4") || start.indexOf('\0') >= 0) {
      throw new PathVmException("it is not text; save a workbook as CSV first");
    }

    if (JsonRecords.recognises(start)) {
      return new JsonRows(text, headings);
    }
    return new CsvRows(
        text,
        headings,
        delimiter(),
        decimal == null
            ? null
            : decimal == Mark.POINT ? Decimals.POINT_GIVEN : Decimals.COMMA_GIVEN,
        warning);
  }

  private @Nullable Character delimiter() {
    if (delimiter == null) {
      return null;
    }
    if (!delimiter.matches("tab|\\\\t|[^\"\\r\\n#]")) {
      throw new UsageException("--delimiter takes one character, or 'tab'");
    }
    return delimiter.length() == 1 ? delimiter.charAt(0) : '\t';
  }
}
