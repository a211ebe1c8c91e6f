package dev.pathvm.formats.svg.value;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads the tokens of one attribute or declaration. Each method first skips white space, and takes
 * nothing if it fails.
 */
public final class Scanner {
  /** A double holds these exactly, so one division gives the nearest value to a short decimal. */
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private final String text;
  private int at;

  public Scanner(String text) {
    this.text = text;
  }

  /** What a reader makes of a text, if it uses all of it. */
  public static <T> @Nullable T whole(String text, Function<Scanner, @Nullable T> reader) {
    Scanner in = new Scanner(text);
    T value = reader.apply(in);
    return in.atEnd() ? value : null;
  }

  /** Items between commas or white space, if all are valid. */
  public static <T> @Nullable List<T> list(String text, Function<Scanner, @Nullable T> reader) {
    Scanner in = new Scanner(text);
    List<T> items = new ArrayList<>();
    while (!in.atEnd()) {
      T item = reader.apply(in);
      if (item == null) {
        return null;
      }
      items.add(item);
      in.take(',');
    }
    return items;
  }

  public static @Nullable List<Double> numbers(String text) {
    return list(text, in -> valid(in.number()));
  }

  /** Null in place of NaN. */
  public static @Nullable Double valid(double number) {
    return Double.isNaN(number) ? null : number;
  }

  /** The next character, or 0 at the end. */
  public char peek() {
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    return charAt(at);
  }

  private char charAt(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  public boolean atEnd() {
    return peek() == 0;
  }

  public int position() {
    return at;
  }

  public void moveTo(int position) {
    at = position;
  }

  public String rest() {
    return text.substring(at).strip();
  }

  public boolean take(char wanted) {
    boolean found = peek() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** Takes a whole word, in any case. */
  public boolean take(String wanted) {
    int start = at;
    boolean found = word().equals(wanted);
    at = found ? at : start;
    return found;
  }

  /** A word in lower case, or nothing. */
  public String word() {
    if (!Character.isLetter(peek())) {
      return "";
    }
    int start = at;
    while (Character.isLetterOrDigit(charAt(at)) || charAt(at) == '-') {
      at++;
    }
    return text.substring(start, at).toLowerCase(Locale.ROOT);
  }

  /** A function's name in lower case, taken with its opening bracket, or nothing. */
  public String function() {
    int start = at;
    String name = word();
    if (name.isEmpty() || !take('(')) {
      at = start;
      return "";
    }
    return name;
  }

  /** The unit that directly follows a number, in lower case, or nothing. */
  public String unit() {
    int start = at;
    if (charAt(at) == '%') {
      at++;
      return "%";
    }
    while (Character.isLetter(charAt(at))) {
      at++;
    }
    return text.substring(start, at).toLowerCase(Locale.ROOT);
  }

  /** A number that a float can hold, or NaN. */
  public double number() {
    boolean negative = peek() == '-';
    int first = negative || charAt(at) == '+' ? at + 1 : at;
    int point = afterDigits(first);
    int end = charAt(point) == '.' ? afterDigits(point + 1) : point;
    int decimals = Math.max(0, end - point - 1);
    if (point == first && decimals == 0) {
      return Double.NaN;
    }
    int last = afterExponent(end);
    double value =
        last == end && end - first < POWERS_OF_TEN.length
            ? digits(first, end) / POWERS_OF_TEN[decimals]
            : Double.parseDouble(text.substring(first, last));
    if (value > Float.MAX_VALUE) {
      return Double.NaN;
    }
    at = last;
    return negative ? -value : value;
  }

  private int afterDigits(int start) {
    int end = start;
    while (charAt(end) >= '0' && charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** The e of {@code 1em} starts no exponent. */
  private int afterExponent(int start) {
    if (charAt(start) != 'e' && charAt(start) != 'E') {
      return start;
    }
    int first = charAt(start + 1) == '-' || charAt(start + 1) == '+' ? start + 2 : start + 1;
    int end = afterDigits(first);
    return end > first ? end : start;
  }

  private double digits(int start, int end) {
    long value = 0;
    for (int i = start; i < end; i++) {
      value = text.charAt(i) == '.' ? value : 10 * value + (text.charAt(i) - '0');
    }
    return (double) value;
  }

  /** A plain number, or a percentage of {@code whole}; otherwise NaN. */
  public double share(double whole) {
    double value = number();
    return !Double.isNaN(value) && take('%') ? value * whole / 100 : value;
  }

  /** An angle in degrees, which is its unit if it has none; otherwise NaN. */
  public double angle() {
    double value = number();
    return Double.isNaN(value)
        ? value
        : switch (unit()) {
          case "", "deg" -> value;
          case "grad" -> value * 0.9;
          case "rad" -> Math.toDegrees(value);
          case "turn" -> value * 360;
          default -> Double.NaN;
        };
  }

  /** The content of a string in either kind of quotes. */
  public @Nullable String string() {
    char quote = peek();
    int end = quote == '"' || quote == '\'' ? text.indexOf(quote, at + 1) : -1;
    return end < 0 ? null : takeBefore(at + 1, end);
  }

  /** The address in {@code url(…)}. */
  public @Nullable String url() {
    int start = at;
    if (function().equals("url")) {
      String quoted = string();
      int end = text.indexOf(')', at);
      if (end >= 0) {
        String plain = takeBefore(at, end);
        return (quoted == null ? plain : quoted).strip();
      }
    }
    at = start;
    return null;
  }

  private String takeBefore(int start, int closer) {
    at = closer + 1;
    return text.substring(start, closer);
  }
}
