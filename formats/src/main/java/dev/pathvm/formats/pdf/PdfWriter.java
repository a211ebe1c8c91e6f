package dev.pathvm.formats.pdf;

import dev.pathvm.formats.pdf.PdfFile.Resource;
import dev.pathvm.formats.vector.Colour;
import dev.pathvm.formats.vector.Figure;
import dev.pathvm.formats.vector.LineStyle;
import dev.pathvm.formats.vector.Picture;
import dev.pathvm.formats.vector.Sheet;
import dev.pathvm.formats.vector.VectorWriter;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Text;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Writes one sheet as a content stream, in the shape's own units. */
final class PdfWriter extends VectorWriter {
  private final PdfFile file;
  private final Fonts fonts;
  private final ImageWriter images;
  private Content out;

  /** Whether this is a luminance mask. PDF weighs the channels otherwise, so it is given greys. */
  private boolean grey;

  /** A fade that the one fill or stroke to come takes as its own, which spares it a group. */
  private double fade = 1;

  PdfWriter(Sheet sheet, Renderer renderer, PdfFile file, Fonts fonts, ImageWriter images) {
    super(sheet, renderer);
    this.file = file;
    this.fonts = fonts;
    this.images = images;
    out = new Content(file);
  }

  /** Returns the operators, over a background of {@code 0xAARRGGBB}. Call it once. */
  Content write(int background) {
    page(background);
    return out;
  }

  private Colour shown(Colour colour) {
    return grey ? colour.grey() : colour;
  }

  @Override
  protected void paint(Figure figure, Colour colour, Node.@Nullable Draw draw) {
    LineStyle line = figure.line();
    Colour c = shown(colour);
    out.op("q").op(line == null ? "rg" : "RG", c.red(), c.green(), c.blue());
    if (c.alpha() * fade < 1) {
      out.state(Map.of(line == null ? "ca" : "CA", c.alpha() * fade));
    }
    // Glyphs are painted one by one, so where they overlap only an opaque colour is right.
    boolean asGlyphs =
        draw instanceof Node.Fill fill
            && c.alpha() * fade == 1
            && fill.rule() == FillRule.NON_ZERO
            && isText(fill.path());
    if (!asGlyphs) {
      (line == null ? out : pen(line))
          .path(figure.contours())
          .op(line != null ? "S" : figure.evenOdd() ? "f*" : "f");
    }
    if (draw != null) {
      texts(draw.path(), new Affine(), (text, matrix) -> show(text, matrix, !asGlyphs));
    }
    out.op("Q");
    sheet.limits.check(Limit.FILE_BYTES, out.operators().length(), "a page of the PDF");
  }

  private static boolean isText(Path path) {
    return path instanceof Text || (path instanceof Path.Transformed moved && isText(moved.path()));
  }

  private Content pen(LineStyle line) {
    out.op("w", line.width()).op("M", line.mitreLimit());
    out.op("J", line.cap() == Pen.Cap.FLAT ? 0 : line.cap() == Pen.Cap.ROUND ? 1 : 2);
    out.op("j", line.join() == Pen.Join.MITRE ? 0 : line.join() == Pen.Join.ROUND ? 1 : 2);
    String dashes =
        line.dashes().stream().map(Content::number).collect(Collectors.joining(" ", "[", "] "));
    return line.dashes().isEmpty()
        ? out
        : out.op(dashes + Content.number(line.dashOffset()) + " d");
  }

  private void show(Text text, Affine matrix, boolean blank) {
    out.op("q").transform(matrix).op("BT");
    Resource[] current = new Resource[1];
    typesetter.glyphs(
        text,
        bindings,
        (font, glyph, x, y, size, characters) -> {
          Fonts.Code code = fonts.code(new Fonts.Glyph(font, glyph, characters, blank));
          if (!code.font().equals(current[0])) {
            current[0] = code.font();
            out.use("Font", code.font(), "1 Tf");
          }
          out.op("Tm", size, 0, 0, -size, x, y)
              .op("<" + HexFormat.of().toHexDigits((byte) code.code()) + "> Tj");
        });
    out.op("ET").op("Q");
  }

  @Override
  protected void label(Node node, Runnable content) {
    content.run();
    showBlank(node);
  }

  /** Lays blank glyphs over all the texts of a node, so that they can be found and selected. */
  private void showBlank(Node node) {
    if (node instanceof Node.Draw draw) {
      texts(draw.path(), new Affine(), (text, matrix) -> show(text, matrix, true));
    } else if (node instanceof Node.Group group) {
      group.children().forEach(this::showBlank);
    } else if (node instanceof Node.Transformed moved) {
      move(new Affine().prepend(moved.matrix(), bindings), () -> showBlank(moved.content()));
    } else if (node instanceof Node.Block block && area(node).hasArea()) {
      showBlank(block.content());
    }
  }

  @Override
  protected boolean paint(Figure figure, Paint paint, Affine transform, Node.Draw draw) {
    return false;
  }

  @Override
  protected void cover(Box area, Paint paint) {
    if (paint instanceof Paint.Pattern pattern) {
      tile(area, pattern);
      return;
    }
    Function<UnaryOperator<Colour>, Runnable> shading;
    boolean[] opaque = {true};
    if (paint instanceof Paint.Gradient gradient
        && !(paint instanceof Paint.Conic)
        && gradient.ramp().spread() == Paint.Spread.PAD) {
      opaque[0] =
          gradient.ramp().stops().stream()
              .allMatch(stop -> bindings.channel(stop.colour(), 3) == 1);
      shading =
          tint -> () -> out.use("Shading", Shadings.gradient(file, gradient, bindings, tint), "sh");
    } else {
      shade(
          area,
          paint,
          (part, colours) ->
              opaque[0] &= colours.colours[3] == 1 && colours.perX[3] == 0 && colours.perY[3] == 0);
      shading = tint -> () -> triangles(area, paint, tint);
    }
    if (opaque[0]) {
      shading.apply(this::shown).run();
    } else {
      mask(
          area,
          Node.Mask.Channel.LUMINANCE,
          shading.apply(Colour::alphaAsGrey),
          shading.apply(this::shown));
    }
  }

  private void triangles(Box area, Paint paint, UnaryOperator<Colour> tint) {
    Shadings.Gouraud mesh = new Shadings.Gouraud(area, tint);
    shade(area, paint, mesh::add);
    if (!mesh.isEmpty()) {
      out.use("Shading", mesh.store(file), "sh");
    }
  }

  /** A pattern's space is that of the stream that uses it, so it is used in a group of its own. */
  private void tile(Box area, Paint.Pattern pattern) {
    Box tile = bindings.box(pattern.tile(), new Box());
    if (tile.isEmpty()) {
      return;
    }
    Content cell = record(() -> showing(tile, new Affine(), () -> isolated(pattern.content())));
    Resource tiling =
        file.stream(
            Map.of(
                "PatternType",
                1,
                "PaintType",
                1,
                "TilingType",
                2,
                "BBox",
                PdfFile.corners(tile),
                "XStep",
                tile.width(),
                "YStep",
                tile.height(),
                "Resources",
                cell.resources()),
            cell.operators());
    group(area, () -> out.op("/Pattern cs").use("Pattern", tiling, "scn").rectangle(area).op("f"));
  }

  @Override
  protected void image(Picture picture) {
    Bitmap bitmap = picture.bitmap();
    out.op("q")
        .transform(picture.transform())
        .op("cm", bitmap.width, 0, 0, -bitmap.height, 0, bitmap.height);
    out.use("XObject", images.of(picture, grey), "Do").op("Q");
  }

  @Override
  protected void transform(Affine matrix, Runnable content) {
    out.op("q").transform(matrix);
    content.run();
    out.op("Q");
  }

  @Override
  protected void part(String name, Runnable content) {
    content.run();
  }

  @Override
  protected void clip(Figure figure, Runnable content) {
    out.op("q").path(figure.contours()).op(figure.evenOdd() ? "W* n" : "W n");
    content.run();
    out.op("Q");
  }

  @Override
  protected void mask(Box area, Node.Mask.Channel channel, Runnable mask, Runnable content) {
    boolean greyBefore = grey;
    grey = channel == Node.Mask.Channel.LUMINANCE;
    Resource soft =
        file.dictionary(Map.of("S", grey ? "Luminosity" : "Alpha", "G", record(mask).group(area)));
    grey = greyBefore;
    out.saved(
        () -> {
          out.state(Map.of("SMask", soft));
          group(area, content);
        });
  }

  @Override
  protected void layer(Box area, double opacity, BlendMode mode, Node content) {
    if (mode == BlendMode.NORMAL
        && content instanceof Node.Draw draw
        && draw.paint() instanceof Paint.Colour) {
      fade = opacity;
      walk(content);
      fade = 1;
      return;
    }
    out.saved(
        () -> {
          out.state(Map.of("ca", opacity, "CA", opacity, "BM", name(mode)));
          group(area, () -> isolated(content));
        });
  }

  /** ColorDodge for COLOUR_DODGE. */
  private static String name(BlendMode mode) {
    return Arrays.stream(mode.name().replace("COLOUR", "COLOR").split("_"))
        .map(word -> word.charAt(0) + word.substring(1).toLowerCase(Locale.ROOT))
        .collect(Collectors.joining());
  }

  /** PDF has no filters. Content over a shadow stays vectors, and only the shadow is an image. */
  @Override
  protected void filter(Box area, Node.Filter filter) {
    Effect.Step first = filter.steps().get(0);
    boolean alone =
        filter.steps().size() == 1
            && first.region() == null
            && first.inputs().equals(List.of(Effect.SOURCE));
    if (alone
        && !first.linear()
        && first.effect() instanceof Effect.Shadow shadow
        && !shadow.inner()) {
      List<Effect.Step> steps =
          List.of(
              new Effect.Step(
                  new Effect.Blur(shadow.deviation()), List.of(Effect.SOURCE_ALPHA), null, false),
              new Effect.Step(new Effect.Offset(shadow.offset()), List.of(0), null, false),
              new Effect.Step(new Effect.Flood(shadow.colour()), List.of(), null, false),
              new Effect.Step(
                  new Effect.Composite(Effect.Composite.Operator.IN), List.of(2, 1), null, false));
      rasterise(
          new Node.Filter(steps, filter.region(), filter.content()),
          area,
          blur(shadow.deviation()));
      clip(
          Figure.of(filter.region() == null ? area : bindings.box(filter.region(), new Box())),
          () -> isolated(filter.content()));
    } else {
      double blur =
          alone && filter.region() == null && first.effect() instanceof Effect.Blur b
              ? blur(b.deviation())
              : 0;
      label(filter, () -> rasterise(filter, area, blur));
    }
  }

  private double blur(int deviation) {
    return Math.min(bindings.x(deviation), bindings.y(deviation));
  }

  /** PDF cannot add colours, so a picture in which that happens is an image. */
  @Override
  protected void isolated(Node content) {
    if (blends(content, mode -> mode == BlendMode.ADD)) {
      label(content, () -> rasterise(content, area(content), 0));
    } else if (!blends(content, mode -> true)) {
      walk(content);
    } else if (area(content).hasArea()) {
      group(area(content), () -> walk(content));
    }
  }

  private void group(Box area, Runnable content) {
    Resource group = record(content).group(area);
    out.use("XObject", group, "Do");
  }

  private Content record(Runnable content) {
    Content outer = out;
    Content inner = new Content(file);
    out = inner;
    content.run();
    out = outer;
    return inner;
  }
}
