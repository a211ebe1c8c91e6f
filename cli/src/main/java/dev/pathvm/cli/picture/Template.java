package dev.pathvm.cli.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.table.CellText;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A name with placeholders: {@code {row}}, {@code {row:4}} with leading zeros, or any column. */
final class Template {
  private static final Pattern PLACEHOLDER = Pattern.compile("\\{([^{}]*)}");
  private static final Pattern ROW = Pattern.compile("row(?::([1-9]))?");

  /**
   * Separators, what Windows forbids, and dots at either end, which hide a file or climb a folder.
   */
  private static final Pattern UNSAFE = Pattern.compile("[/\\\\:*?\"<>|\\p{Cc}\\p{Cf}]|^\\.|[. ]$");

  private static final Pattern DEVICE =
      Pattern.compile("(?i)(con|prn|aux|nul|com[0-9]|lpt[0-9])(\\..*)?");
  private static final int LONGEST_CELL = 200;

  private final String text;
  private final Map<String, Integer> columns = new HashMap<>();

  Template(String option, String text, List<String> names) {
    this.text = text;
    for (Matcher match = PLACEHOLDER.matcher(text); match.find(); ) {
      String name = match.group(1);
      if (!ROW.matcher(name).matches()) {
        int column =
            names.contains(name)
                ? names.indexOf(name)
                : IntStream.range(0, names.size())
                    .filter(i -> names.get(i).equalsIgnoreCase(name))
                    .findFirst()
                    .orElse(-1);
        if (column < 0) {
          throw new UsageException(
              option
                  + ": "
                  + Names.unknown(
                      "column", name, Stream.concat(Stream.of("row"), names.stream()).toList()));
        }
        columns.put(name, column);
      }
    }
  }

  /** Whether no two rows can have the same name. */
  boolean isAlwaysUnique() {
    return columns.isEmpty() && PLACEHOLDER.matcher(text).find();
  }

  /** Fills it in. A cell can only ever be a part of one file's or folder's name. */
  String fill(long row, IntFunction<String> cells) {
    return PLACEHOLDER
        .matcher(text)
        .replaceAll(
            match -> {
              Integer column = columns.get(match.group(1));
              if (column == null) {
                String width = match.group(1).replaceFirst("row:?", "");
                return String.format(Locale.ROOT, width.isEmpty() ? "%d" : "%0" + width + "d", row);
              }
              String cell = CellText.trim(cells.apply(column));
              if (cell.getBytes(UTF_8).length > LONGEST_CELL) {
                throw new PathVmException(Names.quote(cell) + " is too long for a name");
              }
              String safe = UNSAFE.matcher(cell).replaceAll("_");
              return Matcher.quoteReplacement(
                  safe.isEmpty() || DEVICE.matcher(safe).matches() ? "_" + safe : safe);
            });
  }
}
