package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.AwtPath;
import dev.pathvm.formats.internal.FlatScene;
import dev.pathvm.formats.internal.FlatScene.Layer;
import dev.pathvm.formats.internal.LayerPaints;
import dev.pathvm.formats.rvg.RvgFile.Attribute;
import dev.pathvm.formats.rvg.RvgFile.PathOp;
import dev.pathvm.formats.rvg.RvgFile.Property;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Pen;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An instance's picture as a still RVG file. The format's own renderer stops at a join style or a
 * fill rule, so none is written.
 */
public final class RvgExport {
  /** Curves are flattened as if for a picture of at least this many pixels. */
  private static final double PIXELS = 1024;

  private static final int LONGEST_SIDE = 65_535;

  private record Key(float x, float y, int colour, float u, float v) {}

  private final Canvas canvas;
  private final double scale;
  private final FlatScene scene;
  private final LayerPaints paints;
  private final Set<String> losses = new LinkedHashSet<>();
  private final Map<Key, Integer> vertices = new LinkedHashMap<>();
  private final List<List<PathOp>> groups = new ArrayList<>();
  private final List<RvgFile.Entry> entries = new ArrayList<>();
  private final List<RvgFile.Bitmap> bitmaps = new ArrayList<>();
  private final Map<List<Object>, Integer> bitmapIndexes = new HashMap<>();
  private boolean tinted;

  private RvgExport(ShapeInstance instance) {
    canvas = Canvas.of(instance);
    scale = Math.max(1, PIXELS / Math.max(canvas.width(), canvas.height()));
    scene =
        new FlatScene(instance, new Affine(), canvas.width(), canvas.height(), 1 / (16 * scale));
    paints = new LayerPaints(scene);
  }

  public static RvgFile of(ShapeInstance instance, Consumer<String> warnings) {
    RvgExport export = new RvgExport(instance);
    export.scene.layers().forEach(export::layer);
    export.scene.tellLosses("RVG", warnings);
    export.losses.forEach(warnings);
    return export.file();
  }

  private void layer(Layer layer) {
    OptionalInt flat = paints.flat(layer);
    if (flat.isPresent()) {
      flat(layer, flat.getAsInt());
    } else if (layer.paint() instanceof Paint.Image image) {
      image(layer, image);
    } else if (layer.paint() instanceof Paint.Pattern) {
      losses.add("RVG has no patterns of whole scenes, so each becomes its average colour");
      flat(layer, paints.average(layer));
    } else {
      triangles(paints.mesh(layer, scale));
    }
  }

  private void flat(Layer layer, int colour) {
    FlatScene.Line line = layer.line();
    if (colour >>> 24 == 0) {
      return;
    }
    if (line != null && isUsual(line)) {
      // Where vertices have colours, a group without a fill colour would be filled with them.
      add(
          path(line.middle(), null),
          new Property(Property.FILL, 0),
          new Property(Property.STROKE, colour),
          new Property(Property.WIDTH, Float.floatToIntBits((float) line.width())));
    } else {
      add(
          path(layer.region().contours(FillRule.NON_ZERO), null),
          new Property(Property.FILL, colour));
    }
  }

  /** RVG's own pen has flat ends, and mitre joins with a limit of 4. */
  private boolean isUsual(FlatScene.Line line) {
    Pen pen = line.pen();
    return pen.join() == Pen.Join.MITRE
        && scene.bindings.number(pen.mitreLimit(), 4) == 4
        && (line.closed() || pen.cap() == Pen.Cap.FLAT);
  }

  /** One group of all the triangles, so that no seam shows between them. */
  private void triangles(Mesh mesh) {
    tinted = true;
    List<PathOp> ops = new ArrayList<>();
    for (int i = 0; i < mesh.indexCount(); i++) {
      int at = mesh.indices()[i];
      float x = (float) (mesh.positions()[2 * at] / scale);
      float y = (float) (mesh.positions()[2 * at + 1] / scale);
      int vertex = vertex(new Key(x, y, mesh.colours()[at], 0, 0));
      ops.add(new PathOp(i % 3 == 0 ? PathOp.MOVE : PathOp.LINE, List.of(vertex)));
      if (i % 3 == 2) {
        ops.add(new PathOp(PathOp.CLOSE, List.of()));
      }
    }
    add(ops, new Property(Property.FILL, -1));
  }

  private void image(Layer layer, Paint.Image image) {
    Bitmap bitmap = scene.bindings.bitmap(image);
    Box box = scene.picture(image);
    Affine placed = new Affine().set(layer.transform());
    placed.prepend(box.width(), 0, 0, box.height(), box.left, box.top);
    Affine texture = new Affine();
    if (Math.max(bitmap.width, bitmap.height) > LONGEST_SIDE) {
      throw new PathVmException("a side of an RVG bitmap is at most " + LONGEST_SIDE + " pixels");
    }
    if (image.smooth() || (image.spread() != null && image.spread() != Paint.Spread.REPEAT)) {
      losses.add("RVG's bitmaps always repeat, and are not smoothed");
    }
    if (texture.invert(placed)) {
      int index =
          bitmapIndexes.computeIfAbsent(
              List.of(bitmap, layer.opacity()), unused -> store(bitmap, layer.opacity()));
      add(
          path(layer.region().contours(FillRule.NON_ZERO), texture),
          new Property(Property.BITMAP, index));
    }
  }

  private int store(Bitmap bitmap, double opacity) {
    long stored = bitmaps.stream().mapToLong(b -> b.pixels().limit()).sum();
    scene.limits.check(Limit.FILE_BYTES, stored + 4L * bitmap.pixels.length, "the bitmaps");
    ByteBuffer bytes = ByteBuffer.allocate(4 * bitmap.pixels.length);
    for (int pixel : bitmap.pixels) {
      bytes.putInt(Argb.straighten(pixel) << 8 | (int) Math.round((pixel >>> 24) * opacity));
    }
    bitmaps.add(new RvgFile.Bitmap(bitmap.width, bitmap.height, bytes.flip()));
    return bitmaps.size() - 1;
  }

  /** With a map from the page to texture coordinates, the vertices get those. */
  private List<PathOp> path(Path2D path, @Nullable Affine texture) {
    List<PathOp> ops = new ArrayList<>();
    for (AwtPath.Segment segment : AwtPath.segments(path)) {
      List<Integer> points = new ArrayList<>();
      for (int i = 0; i < segment.xy().size(); i += 2) {
        float x = segment.xy().get(i);
        float y = segment.xy().get(i + 1);
        float u = texture == null ? 0 : (float) texture.x(x, y);
        float v = texture == null ? 0 : (float) texture.y(x, y);
        points.add(vertex(new Key(x, y, -1, u, v)));
      }
      int tag =
          segment.type() == PathIterator.SEG_CLOSE ? PathOp.CLOSE : PathOp.MOVE + segment.type();
      ops.add(new PathOp(tag, points));
    }
    return ops;
  }

  private int vertex(Key key) {
    scene.limits.check(Limit.PATH_STEPS, vertices.size(), "the picture");
    return vertices.computeIfAbsent(key, unused -> vertices.size());
  }

  private void add(List<PathOp> ops, Property... properties) {
    if (!ops.isEmpty()) {
      entries.add(new RvgFile.Entry(groups.size(), List.of(properties)));
      groups.add(ops);
    }
  }

  private RvgFile file() {
    List<Attribute> attributes = new ArrayList<>();
    if (tinted) {
      attributes.add(new Attribute(Attribute.RGBA, 4));
    }
    if (!bitmaps.isEmpty()) {
      attributes.add(new Attribute(Attribute.UV, 2));
    }
    FloatBuffer floats = FloatBuffer.allocate(8 * vertices.size());
    for (Key vertex : vertices.keySet()) {
      floats.put(vertex.x).put(vertex.y);
      for (int channel = 1; tinted && channel <= 4; channel++) {
        floats.put((Integer.rotateLeft(vertex.colour, 8 * channel + 8) & 255) / 255f);
      }
      if (!bitmaps.isEmpty()) {
        floats.put(vertex.u).put(vertex.v);
      }
    }
    RvgFile.Frame still = new RvgFile.Frame(List.of(), 0, RvgFile.Frame.END, 0);
    RvgFile.Graphic graphic =
        new RvgFile.Graphic(canvas.width(), canvas.height(), entries, List.of(still));
    return new RvgFile(attributes, floats.flip(), groups, List.of(graphic), bitmaps);
  }
}
