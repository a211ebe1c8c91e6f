package dev.pathvm.language.syntax;

import dev.pathvm.vm.internal.IntList;
import dev.pathvm.vm.internal.Names;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A text and its lines. */
public final class Source {
  /** A longer line is shown only around the error. */
  private static final int SHOWN = 100;

  public final String name;
  public final @Nullable Path file;
  public final String text;
  private final int[] lineStarts;

  public Source(String name, @Nullable Path file, String raw) {
    this.name = name;
    this.file = file;
    // Some systems save an accented letter as two characters, which must be the same name.
    text = Normalizer.normalize(raw.replace("\r\n", "\n").replace('\r', '\n'), Normalizer.Form.NFC);
    IntList starts = new IntList();
    starts.add(0);
    for (int at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      starts.add(at + 1);
    }
    lineStarts = starts.toArray();
  }

  int line(int offset) {
    int found = Arrays.binarySearch(lineStarts, offset);
    return found >= 0 ? found + 1 : -found - 1;
  }

  int column(int offset) {
    return text.codePointCount(lineStarts[line(offset) - 1], offset) + 1;
  }

  /** The line that holds a stretch of text, and under it a line of carets. */
  String excerpt(int start, int end) {
    int line = line(start);
    int from = Math.max(lineStarts[line - 1], start - SHOWN);
    int to =
        Math.min(line < lineStarts.length ? lineStarts[line] - 1 : text.length(), start + SHOWN);
    String gutter = " ".repeat(Integer.toString(line).length() + 2);
    return " "
        + line
        + " | "
        + shown(from, to)
        + "\n"
        + gutter
        + "| "
        + " ".repeat(width(shown(from, start)))
        + "^".repeat(Math.max(1, width(shown(start, Math.min(end, to)))));
  }

  private String shown(int from, int to) {
    return Names.printable(text.substring(from, to).replace("\t", "  "));
  }

  /** Terminals give two cells to the characters of Chinese, Japanese and Korean. */
  private static int width(String shown) {
    return shown.codePoints().map(c -> (c >= 0x2e80 && c <= 0xd7a3) || c >= 0x1f300 ? 2 : 1).sum();
  }
}
