package dev.pathvm.formats.pack;

import dev.pathvm.formats.internal.Artwork;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Regions;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder.Colour;
import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Lowers one icon to a program, whose parameters are its size and the palette's colours. */
public final class IconImport {
  private final Artwork art;
  private final Regions regions;
  private final AffineTransform view;
  private final Path2D.Double path = new Path2D.Double();
  private Colour colour;

  private IconImport(IconProgram program, int width, int height, Limits limits) {
    art = new Artwork(width, height, limits);
    regions = new Regions(limits, Math.max(width, height));
    List<Float> box = program.view();
    view =
        AffineTransform.getScaleInstance(
            width / ((double) box.get(2) - box.get(0)),
            height / ((double) box.get(3) - box.get(1)));
    view.translate(-box.get(0), -box.get(1));
    if (!Double.isFinite(view.getDeterminant())) {
      throw new PathVmException("the icon's view box has no area");
    }
    colour = art.builder.colour(0);
  }

  public static Program lower(Pack pack, Choice choice) {
    Pack.Icon icon = icon(pack, choice);
    List<Integer> palette = palette(pack.all(Pack.Palette.class), choice.palette());
    List<Pack.Variant> variants = icon.variants();
    Pack.Variant variant =
        variants.stream()
            .filter(
                v ->
                    choice.width() == 0
                        || (v.width() <= choice.width() && v.height() <= choice.height()))
            .findFirst()
            .orElse(variants.get(variants.size() - 1));
    IconProgram program = IconProgram.decode(icon.name(), variant, palette.size(), choice.limits());
    return new IconImport(
            program,
            choice.width() == 0 ? variant.width() : choice.width(),
            choice.width() == 0 ? variant.height() : choice.height(),
            choice.limits())
        .run(program, palette);
  }

  private static Pack.Icon icon(Pack pack, Choice choice) {
    List<Pack.Icon> icons = pack.only(choice.item()).all(Pack.Icon.class);
    if (icons.isEmpty()) {
      throw new PathVmException("the pack has no icons");
    }
    choice.warnOfOthers(icons.size());
    return icons.get(0);
  }

  private static List<Integer> palette(List<Pack.Palette> palettes, int number) {
    Optional<Pack.Palette> found =
        palettes.stream().filter(p -> p.number() == number).reduce((earlier, later) -> later);
    if (found.isEmpty() && number != 0) {
      throw new PathVmException(
          "there is no palette "
              + number
              + "; the pack has "
              + palettes.stream().map(Pack.Palette::number).distinct().toList());
    }
    return found.map(Pack.Palette::colours).orElse(List.of());
  }

  private Program run(IconProgram program, List<Integer> palette) {
    List<Colour> colours =
        IntStream.range(0, palette.size())
            .mapToObj(i -> art.builder.colour("colour" + i, palette.get(i)))
            .toList();
    for (IconProgram.Op op : program.ops()) {
      List<Float> c = op.coordinates();
      if (op.code() <= IconProgram.BEGIN) {
        paint();
      } else if (op.code() >= IconProgram.LINES && path.getCurrentPoint() == null) {
        throw new PathVmException("the icon draws before it has moved to a point");
      }
      switch (op.code()) {
        case IconProgram.COLOUR -> colour = art.builder.colour(op.value());
        case IconProgram.PALETTE_COLOUR -> colour = colours.get(op.value());
        case IconProgram.LINES -> path.lineTo(c.get(0), c.get(1));
        case IconProgram.QUADRATICS -> path.quadTo(c.get(0), c.get(1), c.get(2), c.get(3));
        case IconProgram.CUBICS ->
            path.curveTo(c.get(0), c.get(1), c.get(2), c.get(3), c.get(4), c.get(5));
        default -> path.moveTo(c.get(0), c.get(1));
      }
    }
    paint();
    return art.build();
  }

  private void paint() {
    if (path.getCurrentPoint() != null) {
      art.fill(
          regions.fromEvenOdd(Contour.of(view.createTransformedShape(path))),
          new Artwork.Paint(colour));
      path.reset();
    }
  }
}
