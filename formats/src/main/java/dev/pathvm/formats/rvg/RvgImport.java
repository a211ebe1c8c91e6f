package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.Artwork;
import dev.pathvm.formats.internal.Artwork.Corner;
import dev.pathvm.formats.internal.Artwork.Paint;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.formats.internal.Regions;
import dev.pathvm.formats.rvg.RvgFile.Attribute;
import dev.pathvm.formats.rvg.RvgFile.Entry;
import dev.pathvm.formats.rvg.RvgFile.Graphic;
import dev.pathvm.formats.rvg.RvgFile.Property;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.mesh.Convex;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.internal.Names;
import java.awt.BasicStroke;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Lowers one graphic of an RVG file to a program. */
public final class RvgImport {
  private static final int MOST_TILES = 4096;
  private static final List<Integer> JOINS =
      List.of(BasicStroke.JOIN_MITER, BasicStroke.JOIN_BEVEL, BasicStroke.JOIN_ROUND);

  private final RvgFile file;
  private final Choice choice;
  private final Artwork art;
  private final Regions regions;
  private final IntFunction<Vertex> vertices;
  private final Set<Integer> attributes;

  /** The one frame of a still that shows depth. It is applied before anything is outlined. */
  private final @Nullable Projection flattening;

  /** Whether the animation shows depth, which outlines and patterns have lost. */
  private final boolean tumbling;

  private final List<Runnable> layers = new ArrayList<>();

  private RvgImport(RvgFile file, Graphic graphic, Choice choice) {
    this.file = file;
    this.choice = choice;
    art = new Artwork(graphic.width(), graphic.height(), choice.limits());
    regions = new Regions(choice.limits(), Math.max(graphic.width(), graphic.height()));
    attributes = file.attributes().stream().map(Attribute::tag).collect(Collectors.toSet());
    boolean tilts =
        graphic.frames().stream().anyMatch(frame -> Projection.of(frame.transforms()).tilts());
    Projection still =
        tilts && graphic.frames().size() == 1
            ? Projection.of(graphic.frames().get(0).transforms())
            : null;
    flattening = still;
    tumbling = tilts && still == null && attributes.contains(Attribute.Z);
    IntFunction<Vertex> reader = Vertex.reader(file, regions.work);
    vertices =
        number -> {
          Vertex vertex = reader.apply(number);
          return still == null ? vertex : vertex.at(still.flatten(vertex.spot()));
        };
  }

  public static Program lower(RvgFile file, Choice choice) {
    Graphic graphic = graphic(file.graphics(), choice);
    RvgImport lowering = new RvgImport(file, graphic, choice);
    graphic.entries().forEach(lowering::entry);
    return lowering.draw(graphic);
  }

  private static Graphic graphic(List<Graphic> graphics, Choice choice) {
    choice.warnOfOthers(graphics.size());
    String item = Objects.requireNonNullElse(choice.item(), "0");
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

  private Program draw(Graphic graphic) {
    Runnable picture = () -> layers.forEach(Runnable::run);
    if (graphic.frames().size() > 1) {
      new Timeline(art, graphic.frames(), choice.limits()).draw(picture);
    } else {
      Projection frame =
          Projection.of(flattening == null ? graphic.frames().get(0).transforms() : List.of());
      art.pose(art.fixed(frame::flatten));
      picture.run();
    }
    return art.build();
  }

  private void entry(Entry entry) {
    List<Subpath> group = Subpath.of(file.groups().get(entry.group()), vertices);
    List<Contour> contours = group.stream().map(Subpath::contour).toList();
    regions.work.spend(1024L + 256L * file.groups().get(entry.group()).size());
    if (!group.isEmpty()) {
      fill(entry, group, contours);
      entry.get(Property.STROKE).ifPresent(colour -> stroke(entry, group, contours, colour));
    }
  }

  private void fill(Entry entry, List<Subpath> group, List<Contour> contours) {
    OptionalInt colour = entry.get(Property.FILL);
    OptionalInt bitmap = entry.get(Property.BITMAP);
    OptionalInt pattern = entry.get(Property.PATTERN);
    boolean tinted =
        !Collections.disjoint(attributes, Set.of(Attribute.RGB, Attribute.RGBA, Attribute.ALPHA));
    if (bitmap.isEmpty() && pattern.isEmpty() && colour.orElse(tinted ? -1 : 0) >>> 24 == 0) {
      return;
    }
    List<Contour> region =
        entry.get(Property.RULE).orElse(0) == 1 ? regions.fromEvenOdd(contours) : contours;
    if (tumbling
        && (bitmap.isPresent() || pattern.isPresent() || region.size() != contours.size())) {
      choice.warn(
          "patterns and crossing even-odd fills are flat, so they may not follow an animation in depth");
    }
    if (bitmap.isPresent()) {
      add(region, new Paint(texels(file.bitmaps().get(bitmap.getAsInt()), group, contours), null));
    }
    if (pattern.isPresent()) {
      add(
          regions.intersect(region, tiles(pattern.getAsInt(), Contour.bounds(contours))),
          new Paint(art.builder.colour(colour.orElse(0xff000000))));
    } else if (bitmap.isEmpty()) {
      add(region, tint(group, colour.orElse(-1)));
    }
  }

  private void add(List<Contour> region, Paint paint) {
    layers.add(() -> art.fill(region, paint));
  }

  private Paint tint(List<Subpath> group, int argb) {
    Function<Vertex, ProgramBuilder.Colour> colour =
        vertex -> {
          double[] c = vertex.channels;
          return art.colour(
              c[Vertex.RED] * ((argb >> 16) & 255) / 255,
              c[Vertex.RED + 1] * ((argb >> 8) & 255) / 255,
              c[Vertex.RED + 2] * (argb & 255) / 255,
              c[Vertex.ALPHA] * (argb >>> 24) / 255);
        };
    List<ProgramBuilder.Colour> distinct =
        group.stream()
            .flatMap(s -> s.segments().stream())
            .flatMap(List::stream)
            .map(colour)
            .distinct()
            .limit(2)
            .toList();
    return distinct.size() == 1
        ? new Paint(distinct.get(0))
        : new Paint(
            Triangulation.of(group, regions).stream()
                .map(vertex -> new Corner(vertex.spot(), colour.apply(vertex)))
                .toList(),
            null);
  }

  private List<Corner> texels(RvgFile.Bitmap bitmap, List<Subpath> group, List<Contour> contours) {
    Texels texels = new Texels(art, bitmap, regions.work);
    Box box = Contour.bounds(contours);
    List<Texels.Patch> patches = new ArrayList<>();
    if (attributes.contains(Attribute.UV)) {
      List<Vertex> mesh = Triangulation.of(group, regions);
      for (int i = 0; i < mesh.size(); i += 3) {
        texels.patch(mesh.subList(i, i + 3), box).ifPresent(patches::add);
      }
    } else if (box.width() > 0 && box.height() > 0) {
      patches.add(new Texels.Patch(new Convex().set(box), new Affine(), 0));
    }
    return texels.cover(patches, choice);
  }

  /** Copies of a group's outline, side by side, that cover a box. */
  private List<Contour> tiles(int group, Box box) {
    List<Subpath> subpaths = Subpath.of(file.groups().get(group), vertices);
    Box tile = new Box();
    subpaths.forEach(
        s ->
            s.flatten(regions.tolerance, regions.work)
                .forEach(vertex -> tile.add(vertex.x(), vertex.y())));
    if (!(tile.width() > 0 && tile.height() > 0)) {
      return List.of();
    }
    double firstColumn = Math.floor((box.left - tile.left) / tile.width());
    double firstRow = Math.floor((box.top - tile.top) / tile.height());
    double columns = Math.ceil((box.right - tile.left) / tile.width()) - firstColumn;
    double count = columns * (Math.ceil((box.bottom - tile.top) / tile.height()) - firstRow);
    if (!(count <= MOST_TILES)) {
      choice.warn(
          "a group pattern has more than " + MOST_TILES + " tiles, so it is drawn as a plain fill");
      return Regions.contours(new Convex().set(box));
    }
    regions.work.spend(((long) count) * 256 * file.groups().get(group).size());
    List<Contour> tiles = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double dx = (firstColumn + i % columns) * tile.width();
      double dy = (firstRow + Math.floor(i / columns)) * tile.height();
      subpaths.forEach(s -> tiles.add(s.contour().map(p -> new Spot(p.x() + dx, p.y() + dy))));
    }
    return tiles;
  }

  private void stroke(Entry entry, List<Subpath> group, List<Contour> contours, int argb) {
    ProgramBuilder.Colour colour = art.builder.colour(argb);
    double zoom = flattening == null ? 1 : flattening.zoom();
    float width = Float.intBitsToFloat(entry.get(Property.WIDTH).orElse(Float.floatToIntBits(1)));
    int join = entry.get(Property.JOIN).orElse(Taper.MITRE);
    if (tumbling) {
      choice.warn("strokes that are animated in depth have one width, and round joins and ends");
      double plain =
          attributes.contains(Attribute.WIDTH)
              ? group.get(0).segments().get(0).get(0).channels[Vertex.WIDTH]
              : width;
      contours.forEach(contour -> layers.add(() -> art.stroke(contour, plain, colour)));
    } else if (attributes.contains(Attribute.WIDTH)) {
      List<Contour> pieces =
          group.stream()
              .flatMap(
                  s ->
                      Taper.pieces(
                          s.flatten(regions.tolerance, regions.work), s.closed(), join, zoom)
                          .stream())
              .toList();
      add(regions.withoutOverlaps(pieces), new Paint(colour));
    } else if (width > 0) {
      BasicStroke pen =
          new BasicStroke(
              (float) (width * zoom), BasicStroke.CAP_BUTT, JOINS.get(join), Taper.MITRE_LIMIT);
      add(regions.outline(Contour.path(contours), pen, new AffineTransform()), new Paint(colour));
    }
  }
}
