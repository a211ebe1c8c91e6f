package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.Artboard;
import dev.pathvm.formats.internal.ReadOptions;
import dev.pathvm.formats.rvg.RvgFile.Attribute;
import dev.pathvm.formats.rvg.RvgFile.Entry;
import dev.pathvm.formats.rvg.RvgFile.Graphic;
import dev.pathvm.formats.rvg.RvgFile.Property;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fills and strokes of a graphic's entries, as nodes of a scene. */
final class Entries {
  /** By the values of {@code JoinStyle}. */
  static final List<Pen.Join> JOINS = List.of(Pen.Join.MITRE, Pen.Join.BEVEL, Pen.Join.ROUND);

  private final RvgFile file;
  private final Graphic graphic;
  private final ModelBuilder builder;
  private final ReadOptions options;
  private final Work work;
  private final Textures textures;
  private final IntFunction<Vertex> vertices;
  private final boolean tinted;
  private final boolean mapped;
  private final boolean tapered;
  private final double zoom;

  /** How far chords may stray where attributes are blended along a curve. */
  private final double tolerance;

  /** Vertices are first seen through {@code view}, unless that is the front. */
  Entries(
      RvgFile file, Graphic graphic, Projection view, ModelBuilder builder, ReadOptions options) {
    this.file = file;
    this.graphic = graphic;
    this.builder = builder;
    this.options = options;
    work = Work.converting(options.limits());
    textures = new Textures(builder, work);
    IntFunction<Vertex> reader = Vertex.reader(file, work);
    vertices = view.equals(Projection.FRONT) ? reader : n -> reader.apply(n).seenThrough(view);
    tinted = file.has(Attribute.RGB) || file.has(Attribute.RGBA) || file.has(Attribute.ALPHA);
    mapped = file.has(Attribute.UV);
    tapered = file.has(Attribute.WIDTH);
    zoom = view.zoom();
    tolerance = Math.max(graphic.width(), graphic.height()) / 20_000.0;
  }

  Node draw(Pose pose) {
    List<Node> nodes = new ArrayList<>();
    for (Entry entry : graphic.entries()) {
      List<Subpath> group = group(entry.group());
      if (!group.isEmpty()) {
        Path path = path(group, pose);
        fill(entry, group, path, pose, nodes);
        entry
            .get(Property.STROKE)
            .ifPresent(ink -> nodes.add(stroke(entry, group, path, ink, pose)));
      }
    }
    return Node.of(nodes);
  }

  private List<Subpath> group(int index) {
    work.spend(1024L + 128L * file.groups().get(index).size());
    return Subpath.of(file.groups().get(index), vertices);
  }

  private static Path path(List<Subpath> group, Pose pose) {
    return new Path.Outline(group.stream().flatMap(s -> s.commands(pose).stream()).toList());
  }

  private void fill(Entry entry, List<Subpath> group, Path path, Pose pose, List<Node> nodes) {
    OptionalInt colour = entry.get(Property.FILL);
    OptionalInt bitmap = entry.get(Property.BITMAP);
    OptionalInt pattern = entry.get(Property.PATTERN);
    FillRule rule = entry.get(Property.RULE).orElse(0) == 1 ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
    if (bitmap.isEmpty() && pattern.isEmpty()) {
      if (colour.orElse(tinted ? -1 : 0) >>> 24 != 0) {
        nodes.add(new Node.Fill(path, rule, tint(group, colour.orElse(-1), pose)));
      }
      return;
    }
    double depth = group.get(0).start().position().z();
    if (showsDepth(pose) && all(group).anyMatch(v -> v.position().z() != depth)) {
      options.warn("patterns are flat, so they may not follow an animation in depth");
    }
    if (bitmap.isPresent() && file.bitmaps().get(bitmap.getAsInt()).pixels().hasRemaining()) {
      Paint.Image image = textures.image(file.bitmaps().get(bitmap.getAsInt()));
      nodes.add(
          mapped
              ? textures.fill(path, rule, group, image, pose, tolerance)
              : new Node.Fill(path, rule, new Paint.Transformed(pose.plane(depth), image)));
    }
    if (pattern.isPresent()) {
      Paint tiles = pattern(group(pattern.getAsInt()), colour.orElse(0xff000000));
      nodes.add(new Node.Fill(path, rule, new Paint.Transformed(pose.plane(depth), tiles)));
    }
  }

  private boolean showsDepth(Pose pose) {
    return !builder.graph.isNumber(pose.deep(), 0);
  }

  private static Stream<Vertex> all(List<Subpath> group) {
    return group.stream().flatMap(Subpath::vertices);
  }

  private Paint tint(List<Subpath> group, int argb, Pose pose) {
    List<Paint.Colour> distinct = all(group).map(v -> tint(v, argb)).distinct().limit(2).toList();
    if (distinct.size() == 1) {
      return distinct.get(0);
    }
    List<Drawing.Corner> corners = new ArrayList<>();
    for (Vertex vertex : Triangulation.of(group, tolerance, work)) {
      Paint.Colour colour = tint(vertex, argb);
      corners.add(new Drawing.Corner(pose.point(vertex), colour.redGreen(), colour.blueAlpha()));
    }
    return new Paint.Triangles(
        IntStream.range(0, corners.size() / 3)
            .mapToObj(
                i ->
                    new Drawing.Triangle(
                        corners.get(3 * i), corners.get(3 * i + 1), corners.get(3 * i + 2)))
            .toList());
  }

  private Paint.Colour tint(Vertex vertex, int argb) {
    double[] c = vertex.channels;
    return new Paint.Colour(
        builder.point(
            c[Vertex.RED] * ((argb >> 16) & 255) / 255,
            c[Vertex.RED + 1] * ((argb >> 8) & 255) / 255),
        builder.point(
            c[Vertex.RED + 2] * (argb & 255) / 255, c[Vertex.ALPHA] * (argb >>> 24) / 255));
  }

  /** A group's outline, tiled by its bounds. */
  private Paint pattern(List<Subpath> group, int argb) {
    Box tile = new Box();
    group.forEach(s -> s.flatten(tolerance, work).forEach(v -> tile.add(v.x(), v.y())));
    return new Paint.Pattern(
        new Rectangle(
            builder.point(tile.left, tile.top), builder.point(tile.width(), tile.height())),
        new Node.Fill(
            path(group, Pose.of(builder, Projection.FRONT)),
            FillRule.NON_ZERO,
            builder.colour(argb)));
  }

  private Node stroke(Entry entry, List<Subpath> group, Path path, int argb, Pose pose) {
    Pen.Join join = JOINS.get(entry.get(Property.JOIN).orElse(0));
    double width =
        tapered
            ? group.get(0).start().channels[Vertex.WIDTH]
            : Float.intBitsToFloat(entry.get(Property.WIDTH).orElse(Float.floatToIntBits(1)));
    if (tapered && all(group).anyMatch(vertex -> vertex.channels[Vertex.WIDTH] != width)) {
      if (!showsDepth(pose)) {
        return new Node.Fill(taper(group, join, pose), FillRule.NON_ZERO, builder.colour(argb));
      }
      options.warn("a stroke that is animated in depth has one width all along");
    }
    Pen pen = new Pen(builder.number(width * zoom), Pen.Cap.FLAT, join);
    return new Node.Stroke(path, pen, builder.colour(argb));
  }

  private Path taper(List<Subpath> group, Pen.Join join, Pose pose) {
    List<Path> pieces = new ArrayList<>();
    for (Subpath s : group) {
      for (List<Point3> piece : Taper.pieces(s.flatten(tolerance, work), s.closed(), join, zoom)) {
        pieces.add(Artboard.polygon(piece.stream().map(p -> builder.point(p.x(), p.y())).toList()));
      }
    }
    Path whole =
        new Path.Combined(
            Path.Combined.Operator.UNION, FillRule.NON_ZERO, List.of(new Path.Joined(pieces)));
    return new Path.Transformed(pose.plane(0), whole);
  }
}
