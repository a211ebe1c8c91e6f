package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.cli.web.Web;
import dev.pathvm.formats.Format;
import dev.pathvm.formats.IconPackBuilder;
import dev.pathvm.formats.Rvg;
import dev.pathvm.formats.ShapeWriter;
import dev.pathvm.formats.pack.Pack;
import dev.pathvm.formats.pack.PackCodec;
import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Converts a shape to the format that OUT's extension names.",
    footer = {
      "%nExamples:",
      "  pathvm convert examples/shapes/gear.shape -o gear.rwy --layout 2",
      "  pathvm convert gear.rwy -o gear.shape",
      "  pathvm convert examples/shapes/gauge.shape -o gauge.html",
      "  pathvm convert examples/shapes/card.shape -o card.pvm --characters latin,kana",
      "  pathvm convert logo.svg -o logo.pvm --colour-parameters"
    })
final class ConvertCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description =
          "A .pvm, .shape, .html, .rwy, .rvg, .iconpk, .svg, .svgz, .pdf or .png file. Values given with --set become its defaults.")
  Path output = Path.of("");

  @Option(
      names = "--layout",
      paramLabel = "1|2",
      description = "The layout of a .rwy; by default that of the input.")
  @Nullable Integer layout;

  @Option(names = "--size", paramLabel = "WxH", description = "Chooses an icon's variant.")
  @Nullable String size;

  @Mixin CharacterOptions characters = new CharacterOptions();

  ConvertCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    String format =
        Extensions.require(
            output, "pvm", "rwy", "shape", "html", "rvg", "iconpk", "svg", "svgz", "pdf", "png");
    if (characters.list != null && !format.equals("pvm") && !format.equals("html")) {
      throw new UsageException("--characters applies to a .pvm or a .html");
    }
    if (layout != null && (!format.equals("rwy") || (layout != 1 && layout != 2))) {
      throw new UsageException("--layout is 1 or 2, and applies to a .rwy");
    }
    Limits limits = shape.loading.limits();
    byte[] bytes = shape.loading.read(shape.file);
    Format from = Format.of(bytes);
    if (size != null && from != Format.ICON_PACK) {
      throw new UsageException(
          "--size chooses a pack's variant here; use --set size=W,H, or render");
    }
    if (from != Format.FMT || !format.equals("rwy")) {
      AtomicFile.spare(shape.file, output);
    }
    boolean whole = size == null && shape.bindings.isEmpty();
    Integer palette = shape.loading.palette;
    String item = shape.loading.item;
    if (whole && item == null && palette == null && from == Format.RVG && format.equals("rvg")) {
      AtomicFile.write(output, shape.about(() -> RvgCodec.write(RvgCodec.read(bytes, limits))));
    } else if (whole && from == Format.ICON_PACK && format.equals("iconpk")) {
      Pack pack = shape.about(() -> PackCodec.verified(bytes, limits).only(item));
      AtomicFile.write(
          output,
          shape.about(() -> PackCodec.write(palette == null ? pack : pack.withPalette(palette))));
    } else {
      if (from == Format.ICON_PACK && format.equals("iconpk")) {
        shape
            .loading
            .losses(terminal::warn)
            .accept("with --size, --set or --preset, only one variant and one palette are kept");
      }
      ShapeInstance instance = shape.open(bytes, terminal, PictureOptions.sides(size));
      AtomicFile.write(output, shape.about(() -> encode(instance, from, format)));
    }
    return 0;
  }

  private byte[] encode(ShapeInstance instance, Format from, String format) {
    Consumer<String> losses = shape.loading.losses(terminal::warn);
    Limits limits = instance.shape().limits();
    if (format.equals("pvm")) {
      return characters.list == null
          ? ShapeWriter.pvm(instance)
          : checked(ShapeWriter.pvm(instance, characters.list), limits);
    }
    if (format.equals("html")) {
      return new Web(terminal::warn)
          .page(Extensions.stem(shape.file), instance, characters.repertoire());
    }
    if (format.equals("shape")) {
      return ShapeWriter.source(instance).getBytes(UTF_8);
    }
    if (format.equals("rwy")) {
      // Most ids in an SVG only tie it together, and the first release did not count them as lost.
      Program program =
          ShapeWriter.program(
              instance,
              loss -> {
                if (from != Format.SVG || !loss.contains("has no parts")) {
                  losses.accept(loss);
                }
              });
      return Fmt.write(
          layout == null
              ? program
              : program.inLayout(layout == 1 ? Layout.ONE : Layout.TWO, limits));
    }
    List<String> lost =
        Stream.concat(
                instance.shape().allParameters().stream()
                    .map(Parameter::name)
                    .filter(name -> !name.equals("size")),
                instance.shape().typedOutputs().stream().map(Output::name))
            .toList();
    if (!lost.isEmpty()) {
      losses.accept("a ." + format + " holds only the picture, without " + Names.list(lost));
    }
    shape.warn(instance, terminal);
    if (format.equals("iconpk")) {
      IconPackBuilder pack = new IconPackBuilder(losses);
      Canvas canvas = Canvas.of(instance);
      pack.add(
          Objects.requireNonNullElse(shape.loading.item, Extensions.stem(shape.file)),
          canvas.width(),
          canvas.height(),
          instance);
      return pack.encode();
    }
    return format.equals("rvg")
        ? Rvg.encode(instance, losses)
        : new PictureOptions().encode(instance, format, losses);
  }

  /** Tens of thousands of glyphs can make a file that its readers' limits refuse. */
  private byte[] checked(byte[] pvm, Limits limits) {
    try {
      ParametricShape.read(pvm, output, limits);
    } catch (LimitException e) {
      terminal.warn(
          "with so many characters, the file opens only under a higher limit: " + Main.describe(e));
    }
    return pvm;
  }
}
