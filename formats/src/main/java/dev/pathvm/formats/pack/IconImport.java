package dev.pathvm.formats.pack;

import dev.pathvm.formats.internal.Artboard;
import dev.pathvm.formats.internal.ReadOptions;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Makes a model of one icon, whose parameters are its size and the palette's colours. */
public final class IconImport {
  private final Artboard board;
  private final ModelBuilder builder;
  private final Affine view = new Affine();
  private final List<Node> fills = new ArrayList<>();
  private final List<Command> path = new ArrayList<>();
  private Paint colour;

  private IconImport(List<Float> box, int width, int height, Limits limits) {
    board = new Artboard(width, height, limits);
    builder = board.builder;
    double across = width / ((double) box.get(2) - box.get(0));
    double down = height / ((double) box.get(3) - box.get(1));
    if (!Double.isFinite(across * down)) {
      throw new PathVmException("the icon's view box has no area");
    }
    view.set(across, 0, 0, down, -box.get(0) * across, -box.get(1) * down);
    colour = builder.colour(0);
  }

  /** Of the pack, only the chosen icon is decoded. */
  public static Model read(byte[] bytes, ReadOptions options) {
    Pack pack = PackCodec.read(bytes);
    ReadOptions.Selection wanted = options.selection();
    Pack.Icon icon = icon(pack, options);
    List<Integer> palette = pack.palette(wanted.palette());
    Pack.Variant variant = icon.variant(wanted.width(), wanted.height());
    IconProgram program =
        IconProgram.decode(icon.name(), variant, palette.size(), options.limits());
    return new IconImport(
            program.view(),
            wanted.width() == 0 ? variant.width() : wanted.width(),
            wanted.width() == 0 ? variant.height() : wanted.height(),
            options.limits())
        .run(program, palette);
  }

  private static Pack.Icon icon(Pack pack, ReadOptions options) {
    List<Pack.Icon> icons = pack.only(options.selection().item()).all(Pack.Icon.class);
    if (icons.isEmpty()) {
      throw new PathVmException("the pack has no icons");
    }
    options.warnOfOthers(icons.size());
    return icons.get(0);
  }

  private Model run(IconProgram program, List<Integer> palette) {
    List<Paint.Colour> colours =
        IntStream.range(0, palette.size())
            .mapToObj(i -> builder.colourParameter("colour" + i, builder.colour(palette.get(i))))
            .toList();
    for (IconProgram.Op op : program.ops()) {
      if (op.code() <= IconProgram.BEGIN) {
        paint();
      } else if (op.code() >= IconProgram.LINES && path.isEmpty()) {
        throw new PathVmException("the icon draws before it has moved to a point");
      }
      switch (op.code()) {
        case IconProgram.COLOUR -> colour = builder.colour(op.value());
        case IconProgram.PALETTE_COLOUR -> colour = colours.get(op.value());
        case IconProgram.LINES -> path.add(Command.line(point(op, 0)));
        case IconProgram.QUADRATICS -> path.add(Command.quadratic(point(op, 0), point(op, 1)));
        case IconProgram.CUBICS ->
            path.add(Command.cubic(point(op, 0), point(op, 1), point(op, 2)));
        default -> path.add(Command.move(point(op, 0)));
      }
    }
    paint();
    return board.build(Node.of(fills));
  }

  private int point(IconProgram.Op op, int index) {
    float x = op.coordinates().get(2 * index);
    float y = op.coordinates().get(2 * index + 1);
    return builder.point(view.x(x, y), view.y(x, y));
  }

  private void paint() {
    if (path.size() > 1) {
      fills.add(new Node.Fill(new Path.Outline(path), FillRule.EVEN_ODD, colour));
    }
    path.clear();
  }
}
