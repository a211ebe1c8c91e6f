package dev.pathvm.formats.internal;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayList;
import java.util.List;

/**
 * A model being made from fixed artwork. It has a {@code size} parameter, with which it stretches.
 */
public final class Artboard {
  public final ModelBuilder builder;

  private final int stretch;

  public Artboard(float width, float height, Limits limits) {
    if (!(width > 0 && height > 0 && Float.isFinite(width) && Float.isFinite(height))) {
      throw new PathVmException(
          "its size, " + FloatText.of(width) + " by " + FloatText.of(height) + ", is not positive");
    }
    builder = new ModelBuilder(limits);
    stretch =
        builder.maths.divide(
            builder.pointParameter("size", width, height), builder.point(width, height));
  }

  /** The model of a bitmap at its own size. */
  public static Model of(Bitmap bitmap, Limits limits) {
    Artboard board = new Artboard(bitmap.width, bitmap.height, limits);
    ModelBuilder builder = board.builder;
    Rectangle frame = new Rectangle(builder.number(0), builder.point(bitmap.width, bitmap.height));
    Path outline =
        polygon(
            List.of(
                frame.corner(),
                builder.point(bitmap.width, 0),
                frame.extent(),
                builder.point(0, bitmap.height)));
    Paint image =
        new Paint.Image(bitmap, "", frame, Paint.Image.Fit.STRETCH, Paint.Spread.PAD, true);
    return board.build(new Node.Fill(outline, FillRule.NON_ZERO, image));
  }

  /** A closed contour through some points. */
  public static Path polygon(List<Integer> points) {
    List<Command> commands = new ArrayList<>();
    points.forEach(p -> commands.add(commands.isEmpty() ? Command.move(p) : Command.line(p)));
    commands.add(Command.CLOSE);
    return new Path.Outline(commands);
  }

  /** The constant matrix of a map. */
  public static Matrix matrix(ModelBuilder builder, Affine m) {
    return builder.matrix(m.xx, m.yx, m.xy, m.yy, m.dx, m.dy);
  }

  public Model build(Node artwork) {
    int zero = builder.number(0);
    Matrix matrix =
        new Matrix(builder.graph.pair(stretch, zero), builder.graph.pair(zero, stretch), zero);
    return builder.build(new Node.Transformed(matrix, artwork));
  }
}
