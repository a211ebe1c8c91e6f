package dev.pathvm.cli.batch;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import dev.pathvm.formats.table.CellText;
import dev.pathvm.formats.table.Headings;
import dev.pathvm.vm.PathVmException;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Rows of delimited text. The delimiter and the header's line are those that name most parameters.
 */
final class CsvRows implements Rows {
  private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\\t]*\\R");
  private static final int LINES_SEARCHED = 50;

  /** Follows the input as a line of its own. The parser lets a quote run to the end unnoticed. */
  private static final String END = "\0";

  /**
   * @param sample the records as far as they could be read
   * @param tooWide whether the next one has too many columns
   */
  private record Guess(
      char delimiter, int index, long matches, List<CsvRecord> sample, boolean tooWide) {}

  private final Iterator<CsvRecord> records;
  private final List<String> header;
  private final Decimals decimals;

  private final String separator;
  private final Consumer<String> warning;
  private List<String> before = List.of();
  private boolean warnedOfQuotes;
  private long line;

  /**
   * @param delimiter what the user said, or null
   * @param given what the user said of decimals, or null
   */
  CsvRows(
      TextInput text,
      Headings headings,
      @Nullable Character delimiter,
      @Nullable Decimals given,
      Consumer<String> warning) {
    String sample = text.sample();
    Matcher declared = SEPARATOR_LINE.matcher(sample);
    boolean declares = declared.lookingAt() && !declared.group(1).equals("\"");
    String candidates =
        delimiter != null ? delimiter.toString() : declares ? declared.group(1) : ",;\t|";
    Guess best = guess(sample, candidates.charAt(0), headings, declares);
    boolean tooWide = best.tooWide();
    for (int i = 1; i < candidates.length(); i++) {
      Guess other = guess(sample, candidates.charAt(i), headings, declares);
      tooWide |= other.tooWide();
      best = other.matches() > best.matches() ? other : best;
    }
    if (best.matches() == 0 && tooWide) {
      throw Rows.tooWide();
    }
    if (best.sample().size() <= best.index()) {
      throw new PathVmException("there is no header");
    }
    List<String> cells =
        new ArrayList<>(
            best.sample().get(best.index()).getFields().stream().map(CellText::trim).toList());
    if (best.matches() == 0) {
      throw headings.noneMatch(cells);
    }
    char chosen = best.delimiter();
    if (cells.size() == 1 && candidates.length() > 1) {
      chosen = '\t'; // With one column, a comma can only be part of a number.
      best = guess(sample, chosen, headings, declares);
    }
    while (cells.get(cells.size() - 1).isEmpty()) {
      cells.remove(cells.size() - 1);
    }
    header = cells;
    separator = String.valueOf(chosen);
    this.warning = warning;
    int[] bound =
        IntStream.range(0, header.size())
            .filter(i -> headings.holdsNumbers(cells.get(i)))
            .toArray();
    boolean cut = !text.hasEnded() && !sample.endsWith("\n") && !sample.endsWith("\r");
    List<CsvRecord> body =
        best.sample()
            .subList(
                best.index() + 1, Math.max(best.index() + 1, best.sample().size() - (cut ? 1 : 0)));
    decimals =
        given != null
            ? given
            : Decimals.of(
                body.stream()
                    .flatMap(
                        record ->
                            Arrays.stream(bound)
                                .filter(i -> i < record.getFieldCount())
                                .mapToObj(record::getField)),
                chosen);
    // A writer that puts a space after each delimiter does not mean it as a part of the cell.
    boolean spaced =
        header.size() > 1
            && best.sample().get(best.index()).getFields().stream()
                .skip(1)
                .limit(header.size() - 1)
                .allMatch(cell -> cell.startsWith(" "));
    Reader cleaned = spaced ? new Unspaced(text, chosen) : text;
    records = parser(chosen).build(handler(), new Terminated(cleaned)).iterator();
    for (int i = 0; i <= best.index(); i++) {
      CsvRecord skipped = records.next();
      if (i < best.index() && !(declares && i == 0) && !isBlank(skipped.getFields())) {
        warning.accept(
            "line " + skipped.getStartingLineNumber() + " is above the header, and is skipped");
      }
    }
  }

  private static CsvReader.CsvReaderBuilder parser(char delimiter) {
    return CsvReader.builder()
        .fieldSeparator(delimiter)
        .allowExtraFields(true)
        .allowMissingFields(true)
        .allowExtraCharsAfterClosingQuote(true)
        .maxBufferSize(TextInput.LONGEST);
  }

  private static CsvRecordHandler handler() {
    return CsvRecordHandler.builder().maxFields(MOST_COLUMNS).build();
  }

  /** The parser tells its limits apart only in words. */
  private static boolean isTooWide(@Nullable Throwable fault) {
    return fault != null
        && (String.valueOf(fault.getMessage()).endsWith(MOST_COLUMNS + " fields")
            || isTooWide(fault.getCause()));
  }

  private static Guess guess(String sample, char delimiter, Headings headings, boolean declares) {
    List<CsvRecord> records = new ArrayList<>();
    boolean tooWide = false;
    try {
      parser(delimiter).build(handler(), sample).forEach(records::add);
    } catch (CsvParseException e) {
      tooWide = isTooWide(e);
    }
    int first = declares ? 1 : 0;
    Guess best = new Guess(delimiter, first, 0, records, tooWide);
    for (int i = first; i < Math.min(records.size(), LINES_SEARCHED); i++) {
      long matches =
          records.get(i).getFields().stream()
              .filter(cell -> headings.matches(CellText.unquote(cell)))
              .distinct()
              .count();
      boolean wider =
          matches > 0
              && matches == best.matches()
              && filled(records.get(best.index())) == 1
              && filled(records.get(i)) > 1;
      best =
          matches > best.matches() || wider
              ? new Guess(delimiter, i, matches, records, tooWide)
              : best;
    }
    return best;
  }

  private static long filled(CsvRecord record) {
    return record.getFields().stream().filter(cell -> !cell.isBlank()).count();
  }

  private static boolean isBlank(List<String> cells) {
    for (String cell : cells) {
      if (!CellText.trim(cell).isEmpty()) {
        return false;
      }
    }
    return true;
  }

  @Override
  public List<String> header() {
    return header.stream().map(CellText::unquote).toList();
  }

  @Override
  public Decimals decimals() {
    return decimals;
  }

  @Override
  public @Nullable Row next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        List<String> cells = record.getFields();
        if (record.getStartingLineNumber() > line + 1) {
          warnOfSwallowedRows(before);
        }
        before = cells;
        line = record.getStartingLineNumber();
        String last = cells.get(cells.size() - 1);
        if (last.length() > END.length() && last.endsWith("\n" + END)) {
          return Row.faulty(line, 0, "a quote in column " + cells.size() + " is never closed");
        }
        if (isBlank(cells)) {
          continue;
        }
        if (cells.size() < header.size()
            || (cells.size() > header.size()
                && !isBlank(cells.subList(header.size(), cells.size())))) {
          return Row.faulty(
              line,
              0,
              "it has "
                  + cells.size()
                  + (cells.size() == 1 ? " cell" : " cells")
                  + ", but the header has "
                  + header.size());
        }
        return new Row(line, cells);
      }
      return null;
    } catch (CsvParseException e) {
      if (e.getCause() instanceof PathVmException fault) {
        throw fault;
      }
      if (isTooWide(e)) {
        throw Rows.tooWide().at("the record after line " + line);
      }
      throw new PathVmException(
          "the record after line "
              + line
              + " is longer than "
              + TextInput.LONGEST
              + " characters; perhaps a quote is never closed",
          e);
    }
  }

  /** Two stray quotes make one cell of the rows between them, and that is still good CSV. */
  private void warnOfSwallowedRows(List<String> cells) {
    for (int i = 0; i < cells.size() && !warnedOfQuotes && header.size() > 1; i++) {
      String cell = cells.get(i);
      if ((cell.indexOf('\n') >= 0 || cell.indexOf('\r') >= 0)
          && cell.length() - cell.replace(separator, "").length() >= header.size() - 1) {
        warnedOfQuotes = true;
        warning.accept(
            "line "
                + line
                + ", column "
                + (i + 1)
                + ": a quoted cell runs on over what look like rows; if its quote is a stray one, they are lost");
      }
    }
  }

  /** The input, followed by a line that holds {@link #END}. */
  private static final class Terminated extends FilterReader {
    private final Reader tail = new StringReader("\n" + END);

    Terminated(Reader in) {
      super(in);
    }

    @Override
    public int read(char[] target, int offset, int length) throws IOException {
      int count = in.read(target, offset, length);
      return count < 0 ? tail.read(target, offset, length) : count;
    }
  }
}
