package dev.pathvm.vm.internal;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;

/** Helps messages to quote names and to suggest the one that was meant. */
public final class Names {
  private static final int LISTED = 12;
  private static final int QUOTED = 80;

  private Names() {}

  /** Returns the known name that {@code name} is most likely a slip for. */
  public static Optional<String> nearest(String name, Iterable<String> known) {
    String wanted = name.toLowerCase(Locale.ROOT);
    String best = null;
    int bound = Math.min(3, (wanted.length() + 1) / 3) + 1;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - wanted.length()) < bound) {
        int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (distance < bound) {
          bound = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Says that there is no {@code kind} of this name, with the nearest one or else a list. */
  public static String unknown(String kind, String name, Collection<String> known) {
    String start = "no " + kind + " named " + quote(name);
    Optional<String> nearest = nearest(name, known);
    if (nearest.isPresent()) {
      return start + "; did you mean " + quote(nearest.get()) + "?";
    }
    return start + (known.isEmpty() ? "; there are none" : "; there are " + list(known));
  }

  /** Quotes the first few names. */
  public static String list(Collection<String> names) {
    String first = names.stream().limit(LISTED).map(Names::quote).collect(Collectors.joining(", "));
    return names.size() > LISTED ? first + " and " + (names.size() - LISTED) + " more" : first;
  }

  /** Quotes text from a user, cut short if it is long. */
  public static String quote(String text) {
    boolean cut = text.codePointCount(0, text.length()) > QUOTED;
    return "'"
        + printable(cut ? text.substring(0, text.offsetByCodePoints(0, QUOTED)) + "..." : text)
        + "'";
  }

  /** Spells out the characters that a terminal would obey instead of showing. */
  public static String printable(String text) {
    StringBuilder shown = new StringBuilder();
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Character.isISOControl(c)) {
        shown.append(String.format(Locale.ROOT, "\\x%02x", (int) c));
      } else {
        shown.append(c);
      }
    }
    return shown.toString();
  }

  /** Counts insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[] before = new int[b.length() + 1];
    int[] last = new int[b.length() + 1];
    int[] row = new int[b.length() + 1];
    Arrays.setAll(row, j -> j);
    for (int i = 1; i <= a.length(); i++) {
      int[] spare = before;
      before = last;
      last = row;
      row = spare;
      row[0] = i;
      for (int j = 1; j <= b.length(); j++) {
        int replaced = last[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        row[j] = Math.min(replaced, Math.min(last[j], row[j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          row[j] = Math.min(row[j], before[j - 2] + 1);
        }
      }
    }
    return row[b.length()];
  }
}
