package dev.pathvm.cli;

import dev.pathvm.vm.internal.Names;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** The endings of file names, which choose the format of what is written. */
public final class Extensions {
  private Extensions() {}

  /** The ending without its dot, in lower case; empty if there is none. */
  public static String of(Path file) {
    String name = String.valueOf(file.getFileName());
    return name.contains(".")
        ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT)
        : "";
  }

  /** The name without its folder and ending. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** Returns the ending, which must be one of those allowed. */
  public static String require(Path file, String... allowed) {
    if (!List.of(allowed).contains(of(file))) {
      throw new UsageException(
          Names.quote(file.toString()) + " must end in ." + String.join(" or .", allowed));
    }
    return of(file);
  }
}
