package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.Artboard;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Bitmap patterns as image paints, which repeat and are not smoothed. */
final class Textures {
  /** Texture coordinates that are this near to one map, in texels, follow it. */
  private static final double SAME_PLACE = 1e-3;

  private final ModelBuilder builder;
  private final Work work;
  private final IdentityHashMap<RvgFile.Bitmap, Paint.Image> images = new IdentityHashMap<>();

  Textures(ModelBuilder builder, Work work) {
    this.builder = builder;
    this.work = work;
  }

  /** A bitmap that has pixels, at one texel to a unit. */
  Paint.Image image(RvgFile.Bitmap bitmap) {
    return images.computeIfAbsent(
        bitmap,
        b -> {
          int[] pixels = new int[b.width() * b.height()];
          Arrays.setAll(
              pixels, i -> Argb.premultiply(Integer.rotateRight(b.pixels().getInt(4 * i), 8)));
          return new Paint.Image(
              new Bitmap(b.width(), b.height(), pixels),
              "",
              new Rectangle(builder.number(0), builder.point(b.width(), b.height())),
              Paint.Image.Fit.STRETCH,
              Paint.Spread.REPEAT,
              false);
        });
  }

  /** Fills a path with an image that follows its vertices' texture coordinates. */
  Node fill(
      Path path,
      FillRule rule,
      List<Subpath> group,
      Paint.Image image,
      Pose pose,
      double tolerance) {
    List<Vertex> vertices = group.stream().flatMap(Subpath::vertices).toList();
    Affine whole = toTexels(widestTriangle(vertices), image.bitmap());
    if (whole != null && vertices.stream().allMatch(v -> follows(v, whole, image.bitmap()))) {
      return new Node.Fill(path, rule, placed(image, whole, vertices, pose));
    }
    // Coverage adds up to one along an edge that two triangles share, so no seam shows.
    List<Node> patches = new ArrayList<>();
    List<Vertex> mesh = Triangulation.of(group, tolerance, work);
    for (int i = 0; i < mesh.size(); i += 3) {
      List<Vertex> triangle = mesh.subList(i, i + 3);
      Affine map = toTexels(triangle, image.bitmap());
      if (map != null) {
        Path outline = Artboard.polygon(triangle.stream().map(pose::point).toList());
        Paint paint = placed(image, map, triangle, pose);
        patches.add(new Node.Blend(BlendMode.ADD, new Node.Fill(outline, rule, paint)));
      }
    }
    return new Node.Clip(path, rule, new Node.Group(patches));
  }

  private static List<Vertex> widestTriangle(List<Vertex> vertices) {
    Vertex a = vertices.get(0);
    Vertex b =
        Collections.max(
            vertices, Comparator.comparingDouble(v -> Angles.length(v.x() - a.x(), v.y() - a.y())));
    Vertex c =
        Collections.max(
            vertices,
            Comparator.comparingDouble(
                v ->
                    Math.abs(
                        (b.x() - a.x()) * (v.y() - a.y()) - (b.y() - a.y()) * (v.x() - a.x()))));
    return List.of(a, b, c);
  }

  private static boolean follows(Vertex v, Affine map, Bitmap bitmap) {
    return Angles.length(
            map.x(v.x(), v.y()) - v.channels[Vertex.U] * bitmap.width,
            map.y(v.x(), v.y()) - v.channels[Vertex.U + 1] * bitmap.height)
        < SAME_PLACE;
  }

  /** The map from position to texels that a triangle gives, or null if it has no area. */
  private static @Nullable Affine toTexels(List<Vertex> triangle, Bitmap bitmap) {
    Affine inverse = new Affine();
    if (!inverse.invert(frame(triangle, Vertex.X, 1, 1))) {
      return null;
    }
    Affine map = frame(triangle, Vertex.U, bitmap.width, bitmap.height);
    // A paint is moved from texels to the plane, so a map that is flat must be given some area.
    if (Math.abs(map.xx * map.yy - map.xy * map.yx) < SAME_PLACE * SAME_PLACE / 64) {
      double nudge = Math.copySign(SAME_PLACE / 4, map.xx + map.yy);
      map.xx += nudge;
      map.yy += nudge;
      map.xy += Math.copySign(nudge, map.xy - map.yx);
      map.yx -= Math.copySign(nudge, map.xy - map.yx);
    }
    map.prepend(inverse.xx, inverse.yx, inverse.xy, inverse.yy, inverse.dx, inverse.dy);
    return map;
  }

  private static Affine frame(List<Vertex> triangle, int channel, int scaleX, int scaleY) {
    double[] x = triangle.stream().mapToDouble(v -> v.channels[channel] * scaleX).toArray();
    double[] y = triangle.stream().mapToDouble(v -> v.channels[channel + 1] * scaleY).toArray();
    Affine frame = new Affine();
    frame.set(x[1] - x[0], y[1] - y[0], x[2] - x[0], y[2] - y[0], x[0], y[0]);
    return frame;
  }

  private Paint placed(Paint image, Affine toTexels, List<Vertex> vertices, Pose pose) {
    Affine toPlane = new Affine();
    toPlane.invert(toTexels);
    return new Paint.Transformed(
        pose.plane(vertices.get(0).position().z()),
        new Paint.Transformed(Artboard.matrix(builder, toPlane), image));
  }
}
