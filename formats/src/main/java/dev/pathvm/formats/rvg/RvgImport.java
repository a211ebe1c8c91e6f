package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.Artboard;
import dev.pathvm.formats.internal.ReadOptions;
import dev.pathvm.formats.rvg.RvgFile.Attribute;
import dev.pathvm.formats.rvg.RvgFile.Graphic;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;

/** Makes a model of one graphic of an RVG file. */
public final class RvgImport {
  private RvgImport() {}

  public static Model read(byte[] bytes, ReadOptions options) {
    RvgFile file = RvgCodec.read(bytes, options.limits());
    Graphic graphic = graphic(file.graphics(), options);
    Artboard board = new Artboard(graphic.width(), graphic.height(), options.limits());
    ModelBuilder builder = board.builder;
    List<Projection> views =
        graphic.frames().stream().map(frame -> Projection.of(frame.transforms())).toList();
    boolean tilts = views.stream().anyMatch(Projection::tilts);
    Pose front = Pose.of(builder, Projection.FRONT);
    if (views.size() == 1 && tilts) {
      return board.build(new Entries(file, graphic, views.get(0), builder, options).draw(front));
    }
    Entries entries = new Entries(file, graphic, Projection.FRONT, builder, options);
    Function<Pose, Node> picture;
    if (tilts && file.has(Attribute.Z)) {
      picture = entries::draw;
    } else {
      Node flat = entries.draw(front);
      picture = pose -> pose.equals(front) ? flat : new Node.Transformed(pose.plane(0), flat);
    }
    return board.build(
        views.size() == 1
            ? picture.apply(Pose.of(builder, views.get(0)))
            : new Keyframes(builder, graphic.frames()).draw(picture));
  }

  private static Graphic graphic(List<Graphic> graphics, ReadOptions options) {
    options.warnOfOthers(graphics.size());
    String item = Objects.requireNonNullElse(options.selection().item(), "0");
    if (item.matches("[0-9]{1,9}") && Integer.parseInt(item) < graphics.size()) {
      return graphics.get(Integer.parseInt(item));
    }
    String glyph =
        item.matches("(?i)U\\+\\p{XDigit}{1,8}")
            ? String.format(Locale.ROOT, "U+%04X", Long.parseLong(item.substring(2), 16))
            : item;
    return graphics.stream()
        .filter(graphic -> graphic.glyphs().contains(glyph))
        .findFirst()
        .orElseThrow(
            () ->
                new PathVmException(
                    graphics.isEmpty()
                        ? "it has no graphics"
                        : "there is no item "
                            + Names.quote(item)
                            + "; give 0 to "
                            + (graphics.size() - 1)
                            + ", or a glyph's U+XXXX"));
  }
}
