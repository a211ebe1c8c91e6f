package dev.pathvm.vm.text;

import dev.pathvm.vm.PathVmException;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads and shapes fonts. Safe to share between threads. */
public interface FontService {
  /** The {@code fonts} module's service, or null where it is absent. Looked for on first use. */
  static @Nullable FontService find() {
    return InstalledFonts.SERVICE;
  }

  /** The {@code fonts} module's service, or an error that says what to add. */
  static FontService require() {
    FontService service = find();
    if (service == null) {
      throw new PathVmException("text needs dev.pathvm:pathvm-fonts on the class path");
    }
    return service;
  }

  /** The default font and then its fallbacks for other scripts. Each is read when first used. */
  List<Font> standard(boolean bold);

  /**
   * Reads a TrueType, OpenType or WOFF file, and keeps the array.
   *
   * @param index which font of a collection; 0 for any other file
   * @param name what errors call the file
   * @throws PathVmException if it is damaged, or no font
   */
  Font read(byte[] file, int index, String name);

  /**
   * The fonts in these folders, then in those that {@code PATHVM_FONTS} lists, then the default
   * ones. Folders are searched on first use. The system's fonts are never looked at.
   */
  FontLookup lookup(List<String> folders);

  /**
   * Shapes text, which may have several paragraphs, directions and scripts. Each cluster takes the
   * first font that has its characters.
   *
   * @param fonts at least one: fonts of this service, or stored ones with their layout tables
   */
  ShapedText shape(List<? extends Font> fonts, String text, Shaping shaping);

  /**
   * Adds to {@code glyphs} all that shaping could turn them into.
   *
   * @return the tables that shaping reads, as a font file without outlines
   */
  byte[] layoutTables(Font font, BitSet glyphs);
}
