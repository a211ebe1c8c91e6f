package dev.pathvm.fonts;

import dev.pathvm.fonts.sfnt.Description;
import dev.pathvm.fonts.sfnt.Sfnt;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.function.IntPredicate;

/** The fonts that the build copies into this module's jar. All are under the Open Font License. */
final class DefaultFonts {
  static final List<LazyFont> REGULAR =
      List.of(
          font("Kurinto Sans", 400, "fonts/ttf/Kurinto/KurintoSans-Rg.ttf", c -> !isKana(c)),
          font(
              "Noto Sans SC",
              400,
              "fonts/ttf/NotoSansSC/NotoSansSC-Regular.ttf",
              DefaultFonts::isEastAsian));

  static final List<LazyFont> BOLD =
      List.of(
          font("Kurinto Sans", 700, "fonts/ttf/Kurinto/KurintoSans-Bd.ttf", c -> !isKana(c)),
          font(
              "Noto Sans SC",
              700,
              "fonts/ttf/NotoSansSC/NotoSansSC-Bold.ttf",
              DefaultFonts::isEastAsian));

  private DefaultFonts() {}

  /** Kana and full-width forms come from the font of the ideographs that they stand between. */
  private static boolean isKana(int c) {
    return (c >= 0x3000 && c <= 0x33FF) || (c >= 0xFF00 && c <= 0xFFEF);
  }

  private static boolean isEastAsian(int c) {
    return (c >= 0x2E80 && c <= 0x9FFF)
        || (c >= 0xF900 && c <= 0xFFEF)
        || (c >= 0x20000 && c <= 0x3FFFF);
  }

  private static LazyFont font(String family, int weight, String resource, IntPredicate offers) {
    String name = weight == 400 ? family : family + " Bold";
    Description description = new Description(name, List.of(family), weight, false, 100, false);
    return new LazyFont(description, offers, () -> new Sfnt(read(resource), 0, name));
  }

  private static byte[] read(String resource) {
    try (InputStream in = DefaultFonts.class.getResourceAsStream("/" + resource)) {
      if (in == null) {
        throw new PathVmException("the default font " + resource + " is not in the jar");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new PathVmException("the default font " + resource + " cannot be read", e);
    }
  }
}
