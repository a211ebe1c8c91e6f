package dev.pathvm.fonts;

import dev.pathvm.fonts.layout.Closure;
import dev.pathvm.fonts.layout.Face;
import dev.pathvm.fonts.sfnt.Sfnt;
import dev.pathvm.fonts.shape.Itemiser;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontLookup;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import dev.pathvm.vm.text.StoredFont;
import java.io.File;
import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceLoader;
import java.util.WeakHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Fonts from TrueType and OpenType files. Found by {@link ServiceLoader}; not API. */
@SuppressWarnings("exports")
public final class OpenTypeService implements FontService {
  /** By the identity of a stored font's tables, for as long as its shape lives. */
  private final Map<int[], Face> storedFaces = Collections.synchronizedMap(new WeakHashMap<>());

  /** Reads nothing yet. */
  public OpenTypeService() {}

  @Override
  public List<Font> standard(boolean bold) {
    return List.copyOf(bold ? DefaultFonts.BOLD : DefaultFonts.REGULAR);
  }

  @Override
  public Font read(byte[] file, int index, String name) {
    return new OpenTypeFont(new Sfnt(file, index, name));
  }

  @Override
  public FontLookup lookup(List<String> folders) {
    String listed = Objects.requireNonNullElse(System.getenv("PATHVM_FONTS"), "");
    Stream<String> fromEnvironment =
        Stream.of(listed.split(File.pathSeparator, -1)).filter(folder -> !folder.isEmpty());
    return new FontFolders(Stream.concat(folders.stream(), fromEnvironment).distinct().toList());
  }

  @Override
  public ShapedText shape(List<? extends Font> fonts, String text, Shaping shaping) {
    return new Itemiser(fonts, this::face, text, shaping).shape();
  }

  private @Nullable Face face(Font font) {
    if (!(font instanceof StoredFont stored)) {
      return OpenTypeFont.of(font).face;
    }
    return stored.layout().length == 0
        ? null
        : storedFaces.computeIfAbsent(stored.layout(), words -> unpack(words, stored.name()));
  }

  private static Face unpack(int[] words, String name) {
    ByteBuffer bytes = ByteBuffer.allocate(4 * words.length);
    bytes.asIntBuffer().put(words);
    return new Face(new Sfnt(bytes.array(), 0, Names.quote(name)));
  }

  @Override
  public byte[] layoutTables(Font font, BitSet glyphs) {
    OpenTypeFont whole = OpenTypeFont.of(font);
    Closure.close(whole.face, glyphs);
    return whole.file.extract(Face.TABLES);
  }
}
