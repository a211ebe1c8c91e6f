package dev.pathvm.formats;

import dev.pathvm.formats.internal.FontSources;
import dev.pathvm.formats.internal.Importers;
import dev.pathvm.formats.internal.ReadOptions;
import dev.pathvm.formats.internal.ReadOptions.Selection;
import dev.pathvm.formats.lottie.LottieReader;
import dev.pathvm.formats.office.PresetBuilder;
import dev.pathvm.formats.pack.Pack;
import dev.pathvm.formats.pack.PackCodec;
import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.formats.rvg.RvgFile;
import dev.pathvm.language.Compilation;
import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.TextEncoding;
import dev.pathvm.vm.scene.Model;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Loads a shape from any {@link Format}. Immutable, and safe to share between threads.
 *
 * <pre>{@code
 * new ShapeReader().withItem("home").withWarnings(System.err::println).load(Path.of("icons.iconpk"));
 * }</pre>
 *
 * Whatever cannot be carried over is an error, unless {@link #withWarnings} is there to hear of it.
 */
public final class ShapeReader {
  /**
   * One picture of an album or a pack.
   *
   * @param name what {@link #withItem} takes
   * @param sizes each variant's size, as {@code WxH}
   * @param glyphs the characters that it stands for, as {@code U+XXXX}, which also choose it
   */
  public record Item(String name, List<String> sizes, List<String> glyphs) {}

  /**
   * What there is to choose from in a file.
   *
   * @param items none unless it is an album or a pack
   * @param palettes a pack's themes by number, each its colours as {@code 0xAARRGGBB}
   */
  public record Contents(List<Item> items, Map<Integer, List<Integer>> palettes) {}

  private static final Set<Format> WITH_ITEMS = Set.of(Format.RVG, Format.ICON_PACK, Format.LOTTIE);

  private final Limits limits;
  private final Selection selection;
  private final boolean colourParameters;
  private final FontSources fonts;
  private final @Nullable Consumer<String> warnings;

  /**
   * Creates a reader with the standard limits. Of an album or a pack with several items it needs
   * {@link #withItem}, or {@link #withWarnings} to take the first.
   */
  public ShapeReader() {
    this(Limits.DEFAULT, Selection.FIRST, false, FontSources.NONE, null);
  }

  private ShapeReader(
      Limits limits,
      Selection selection,
      boolean colourParameters,
      FontSources fonts,
      @Nullable Consumer<String> warnings) {
    this.limits = limits;
    this.selection = selection;
    this.colourParameters = colourParameters;
    this.fonts = fonts;
    this.warnings = warnings;
  }

  /** Returns a reader with other limits, for reading and for drawing later. */
  public ShapeReader withLimits(Limits limits) {
    return new ShapeReader(limits, selection, colourParameters, fonts, warnings);
  }

  /**
   * Returns a reader that takes an icon or a dotLottie's animation by name, or an album's picture
   * by index or {@code U+XXXX}.
   */
  public ShapeReader withItem(String item) {
    return with(new Selection(item, selection.palette(), selection.width(), selection.height()));
  }

  /** Returns a reader that takes an icon's default colours from the palette with this number. */
  public ShapeReader withPalette(int palette) {
    return with(new Selection(selection.item(), palette, selection.width(), selection.height()));
  }

  /**
   * Returns a reader that takes the variant of an icon made for so many pixels, and stretches it to
   * them.
   */
  public ShapeReader withIconSize(int width, int height) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("an icon cannot be " + width + "x" + height);
    }
    return with(new Selection(selection.item(), selection.palette(), width, height));
  }

  private ShapeReader with(Selection other) {
    return new ShapeReader(limits, other, colourParameters, fonts, warnings);
  }

  /**
   * Returns a reader that makes each colour of an SVG or a Lottie file a parameter: {@code
   * colour0}, {@code colour1} and so on.
   */
  public ShapeReader withColourParameters() {
    return new ShapeReader(limits, selection, true, fonts, warnings);
  }

  /**
   * Returns a reader that looks up the font families of an SVG or a Lottie file in these folders,
   * and then in those that {@code PATHVM_FONTS} lists. They are searched once, so keep the reader.
   */
  public ShapeReader withFonts(List<Path> folders) {
    FontSources named = new FontSources(folders.stream().map(Path::toString).toList());
    return new ShapeReader(limits, selection, colourParameters, named, warnings);
  }

  /** Returns a reader that reports each loss once, and goes on. */
  public ShapeReader withWarnings(Consumer<String> warnings) {
    return new ShapeReader(limits, selection, colourParameters, fonts, warnings);
  }

  /**
   * Loads a file, or for the name {@code office:NAME} a {@link #preset}.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public ParametricShape load(Path file) throws IOException {
    return read(Importers.isPreset(file.toString()) ? new byte[0] : Input.read(file, limits), file);
  }

  /**
   * Returns one of Office's preset shapes, such as {@code star5}.
   *
   * @throws PathVmException suggesting the nearest name, if there is none
   */
  public ParametricShape preset(String name) {
    return Shapes.of(PresetBuilder.read(name, limits), limits);
  }

  /**
   * Reads a file's content. Of a pack, only the chosen icon is decoded.
   *
   * @param file names it in messages; what it refers to, such as imports, is read relative to it
   * @throws PathVmException naming the file, the place and the cause
   */
  public ParametricShape read(byte[] bytes, Path file) {
    Format format = Format.of(bytes);
    if (selection.item() != null && !WITH_ITEMS.contains(format)) {
      throw new PathVmException(file + ": it is not an album or a pack, so it has no items");
    }
    if (selection.palette() != 0 && format != Format.ICON_PACK) {
      throw new PathVmException(file + ": it is not a pack, so it has no palettes");
    }
    if (isPreset(bytes, file)) {
      return preset(Importers.presetName(file.toString()));
    }
    if (format == Format.FMT) {
      return ParametricShape.read(bytes, file, limits);
    }
    if (format == Format.SHAPE) {
      limits.check(Limit.FILE_BYTES, bytes.length, file + ": the file");
      Compilation source = ShapeLanguage.compile(TextEncoding.decode(bytes), file, limits);
      Models.warnings(source).forEach(this::lose);
      return ParametricShape.of(source, limits);
    }
    Set<String> losses = new LinkedHashSet<>();
    ReadOptions options =
        new ReadOptions(
            limits,
            file,
            selection,
            colourParameters,
            fonts,
            losses::add,
            warnings == null ? remark -> {} : losses::add);
    Model model = about(bytes, file, () -> Importers.read(format, bytes, options));
    losses.forEach(loss -> lose(file + ": " + loss));
    return Shapes.of(model, limits);
  }

  private void lose(String loss) {
    if (warnings == null) {
      throw new PathVmException(loss);
    }
    warnings.accept(loss);
  }

  private static boolean isPreset(byte[] bytes, Path file) {
    return bytes.length == 0 && Importers.isPreset(file.toString());
  }

  /**
   * Lists the items and palettes in a file's content. For no bytes and the name {@code office:},
   * the items are the presets.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public Contents contents(byte[] bytes, Path file) {
    if (isPreset(bytes, file) && Importers.presetName(file.toString()).isEmpty()) {
      return named(PresetBuilder.names());
    }
    return about(
        bytes,
        file,
        () ->
            switch (Format.of(bytes)) {
              case RVG -> album(RvgCodec.read(bytes, limits));
              case ICON_PACK -> pack(PackCodec.read(bytes));
              case LOTTIE -> named(LottieReader.animations(bytes, limits));
              default -> named(List.of());
            });
  }

  private static Contents named(List<String> names) {
    return new Contents(
        names.stream().map(name -> new Item(name, List.of(), List.of())).toList(), Map.of());
  }

  private static Contents album(RvgFile album) {
    List<Item> items = new ArrayList<>();
    for (RvgFile.Graphic graphic : album.graphics()) {
      items.add(
          new Item(
              Integer.toString(items.size()),
              List.of(FloatText.of(graphic.width()) + "x" + FloatText.of(graphic.height())),
              graphic.glyphs()));
    }
    return new Contents(List.copyOf(items), Map.of());
  }

  private static Contents pack(Pack pack) {
    Map<Integer, List<Integer>> palettes = new TreeMap<>();
    pack.all(Pack.Palette.class)
        .forEach(palette -> palettes.put(palette.number(), palette.colours()));
    List<Item> items =
        pack.all(Pack.Icon.class).stream()
            .map(
                icon ->
                    new Item(
                        icon.name(),
                        icon.variants().stream().map(v -> v.width() + "x" + v.height()).toList(),
                        List.of()))
            .toList();
    return new Contents(items, Collections.unmodifiableMap(palettes));
  }

  private <T> T about(byte[] bytes, Path file, Supplier<T> reading) {
    try {
      limits.check(Limit.FILE_BYTES, bytes.length, "the file");
      return reading.get();
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
  }
}
