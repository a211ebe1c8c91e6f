package dev.pathvm.formats;

import dev.pathvm.formats.internal.Choice;
import dev.pathvm.formats.pack.IconImport;
import dev.pathvm.formats.pack.Pack;
import dev.pathvm.formats.pack.PackCodec;
import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.formats.rvg.RvgFile;
import dev.pathvm.formats.rvg.RvgImport;
import dev.pathvm.formats.svg.SvgImport;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Input;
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

  private final Choice choice;

  /** Creates a reader with the standard limits, that takes a file's first item. */
  public ShapeReader() {
    this(
        new Choice(
            Limits.DEFAULT,
            null,
            0,
            0,
            0,
            false,
            loss -> {
              throw new PathVmException(loss);
            }));
  }

  private ShapeReader(Choice choice) {
    this.choice = choice;
  }

  /** Returns a reader with other limits, for reading and for drawing later. */
  public ShapeReader withLimits(Limits limits) {
    Choice c = choice;
    return new ShapeReader(
        new Choice(
            limits, c.item(), c.palette(), c.width(), c.height(), c.allColours(), c.warnings()));
  }

  /**
   * Returns a reader that takes an icon by name, or an album's picture by index or {@code U+XXXX}.
   */
  public ShapeReader withItem(String item) {
    Choice c = choice;
    return new ShapeReader(
        new Choice(
            c.limits(), item, c.palette(), c.width(), c.height(), c.allColours(), c.warnings()));
  }

  /** Returns a reader that takes an icon's default colours from the palette with this number. */
  public ShapeReader withPalette(int palette) {
    Choice c = choice;
    return new ShapeReader(
        new Choice(
            c.limits(), c.item(), palette, c.width(), c.height(), c.allColours(), c.warnings()));
  }

  /**
   * Returns a reader that takes the variant of an icon made for so many pixels, and stretches it to
   * them.
   */
  public ShapeReader withIconSize(int width, int height) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("an icon cannot be " + width + "x" + height);
    }
    Choice c = choice;
    return new ShapeReader(
        new Choice(c.limits(), c.item(), c.palette(), width, height, c.allColours(), c.warnings()));
  }

  /**
   * Returns a reader that makes each colour of an SVG a parameter: {@code colour0}, {@code colour1}
   * and so on.
   */
  public ShapeReader withColourParameters() {
    Choice c = choice;
    return new ShapeReader(
        new Choice(c.limits(), c.item(), c.palette(), c.width(), c.height(), true, c.warnings()));
  }

  /** Returns a reader that reports each loss once, and goes on. */
  public ShapeReader withWarnings(Consumer<String> warnings) {
    Choice c = choice;
    return new ShapeReader(
        new Choice(
            c.limits(), c.item(), c.palette(), c.width(), c.height(), c.allColours(), warnings));
  }

  /**
   * Loads a file.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public ParametricShape load(Path file) throws IOException {
    return read(Input.read(file, choice.limits()), file);
  }

  /**
   * Reads a file's content. Of a pack, only the chosen icon is decoded.
   *
   * @param file names it in messages; a {@code .shape}'s imports are read relative to it
   * @throws PathVmException naming the file, the place and the cause
   */
  public ParametricShape read(byte[] bytes, Path file) {
    Format format = Format.of(bytes);
    if (choice.item() != null && format != Format.RVG && format != Format.ICON_PACK) {
      throw new PathVmException(file + ": it is not an album or a pack, so it has no items");
    }
    if (choice.palette() != 0 && format != Format.ICON_PACK) {
      throw new PathVmException(file + ": it is not a pack, so it has no palettes");
    }
    if (format == Format.FMT || format == Format.SHAPE) {
      return ParametricShape.read(bytes, file, choice.limits());
    }
    Set<String> losses = new LinkedHashSet<>();
    Choice noting = withWarnings(losses::add).choice;
    Program program =
        about(
            bytes,
            file,
            () ->
                switch (format) {
                  case RVG -> RvgImport.lower(RvgCodec.read(bytes, choice.limits()), noting);
                  case ICON_PACK -> IconImport.lower(PackCodec.read(bytes), noting);
                  default -> SvgImport.lower(bytes, noting);
                });
    losses.forEach(loss -> choice.warn(file + ": " + loss));
    return ParametricShape.of(program, choice.limits());
  }

  /**
   * Lists the items and palettes in a file's content.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public Contents contents(byte[] bytes, Path file) {
    return about(
        bytes,
        file,
        () ->
            switch (Format.of(bytes)) {
              case RVG -> album(RvgCodec.read(bytes, choice.limits()));
              case ICON_PACK -> pack(PackCodec.read(bytes));
              default -> new Contents(List.of(), Map.of());
            });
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
      choice.limits().check(Limit.FILE_BYTES, bytes.length, "the file");
      return reading.get();
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
  }
}
