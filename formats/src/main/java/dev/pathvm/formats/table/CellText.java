package dev.pathvm.formats.table;

/** Takes off what surrounds the value in a cell. */
public final class CellText {
  private CellText() {}

  /** Strips spaces of every kind. */
  public static String trim(String cell) {
    int from = 0;
    int to = cell.length();
    while (from < to && isBlank(cell.charAt(from))) {
      from++;
    }
    while (from < to && isBlank(cell.charAt(to - 1))) {
      to--;
    }
    return cell.substring(from, to);
  }

  /** Also takes off quotes, which a parser leaves where a space came before them. */
  public static String unquote(String cell) {
    String text = trim(cell);
    return text.length() > 1 && text.startsWith("\"") && text.endsWith("\"")
        ? text.substring(1, text.length() - 1)
        : text;
  }

  public static boolean isBlank(char c) {
    return c <= ' '
        || (c > 127 && (Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT));
  }
}
