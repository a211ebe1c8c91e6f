package dev.pathvm.cli.batch;

import dev.pathvm.cli.Literals;
import dev.pathvm.formats.table.CellText;
import dev.pathvm.formats.table.Column;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** How a file writes numbers, and the reading of a cell by that. */
enum Decimals implements Column.Numbers {
  /** The user said so: a comma only groups thousands. */
  POINT_GIVEN,
  /** The user said so: a point only groups thousands. */
  COMMA_GIVEN,
  /** 1.234 is a fraction, and 1,234 could be either. */
  POINT,
  /** 1,234 is a fraction, and 1.234 could be either. */
  COMMA,
  /** Both could be either. */
  MIXED;

  /** A number whose one separator could also be grouping thousands. */
  private static final Pattern AMBIGUOUS = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");

  private static final Pattern GROUPED =
      Pattern.compile(
          "([-+]?[1-9][0-9]{0,2}([.,'’\\h])(?:[0-9]{2,3}\\2){0,12}[0-9]{3})(?:(?!\\2)[.,]([0-9]*))?");
  private static final Pattern FRACTION =
      Pattern.compile("[-+]?[0-9]*([.,])[0-9]+(?:[eE][-+]?[0-9]+)?%?");

  /** Takes the habit from cells that can only be read one way, or else from the delimiter. */
  static Decimals of(Stream<String> cells, char delimiter) {
    Set<String> seen =
        cells
            .map(CellText::trim)
            .map(Literals::ascii)
            .filter(cell -> !AMBIGUOUS.matcher(cell).matches())
            .map(FRACTION::matcher)
            .filter(Matcher::matches)
            .map(match -> match.group(1))
            .collect(Collectors.toSet());
    if (seen.size() == 2) {
      return MIXED;
    }
    return seen.contains(",") || (seen.isEmpty() && delimiter == ';') ? COMMA : POINT;
  }

  /**
   * Reads a trimmed cell.
   *
   * @throws PathVmException if it is no number, or could be two
   */
  @Override
  public float read(String cell) {
    if (this == POINT || this == POINT_GIVEN) {
      try {
        return cell.indexOf(',') < 0 ? Literals.number(cell) : dressed(cell);
      } catch (NumberFormatException e) {
        return dressed(cell);
      }
    }
    return dressed(cell);
  }

  private float dressed(String cell) {
    String ascii = Literals.ascii(cell);
    boolean percent = ascii.endsWith("%");
    String text = percent ? CellText.trim(ascii.substring(0, ascii.length() - 1)) : ascii;
    boolean comma = text.indexOf(',') >= 0;
    Matcher grouped = GROUPED.matcher(text);
    boolean grouping = grouped.matches();
    if (grouping && AMBIGUOUS.matcher(text).matches()) {
      grouping = this == (comma ? POINT_GIVEN : COMMA_GIVEN);
      if (this == MIXED || this == (comma ? POINT : COMMA)) {
        throw new PathVmException(
            Names.quote(cell)
                + " could be "
                + text.replace(',', '.')
                + " or "
                + text.replaceAll("[.,]", "")
                + "; say which with --decimal point or --decimal comma");
      }
    }
    String plain =
        grouping
            ? grouped.group(1).replace(grouped.group(2), "")
                + "."
                + Objects.toString(grouped.group(3), "0")
            : text.replace(',', '.');
    try {
      return Literals.number(percent ? plain + "e-2" : plain);
    } catch (NumberFormatException e) {
      throw new PathVmException(Names.quote(cell) + " is not a number", e);
    }
  }
}
