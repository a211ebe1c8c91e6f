package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.Artwork;
import dev.pathvm.formats.internal.Artwork.Corner;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.mesh.Convex;
import dev.pathvm.vm.ProgramBuilder;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A bitmap as flat triangles. It repeats, and is not smoothed. */
final class Texels {
  /** With more texels than this in one fill, blocks of them take one colour. */
  static final int MOST = 65_536;

  private final Artwork art;
  private final RvgFile.Bitmap bitmap;
  private final Work work;
  private final List<Corner> corners = new ArrayList<>();
  private final Convex[] scratch = Stream.generate(Convex::new).limit(4).toArray(Convex[]::new);

  /**
   * A convex piece of the fill, on which texel coordinates are the map {@code texels} of position.
   */
  record Patch(Convex area, Affine texels, double depth) {
    Box range() {
      Box range = new Box();
      for (int i = 0; i < area.size; i++) {
        range.add(
            texels.x(area.xy[2 * i], area.xy[2 * i + 1]),
            texels.y(area.xy[2 * i], area.xy[2 * i + 1]));
      }
      return range;
    }
  }

  Texels(Artwork art, RvgFile.Bitmap bitmap, Work work) {
    this.art = art;
    this.bitmap = bitmap;
    this.work = work;
  }

  /** The part of a triangle within a box, mapped by its vertices' texture coordinates. */
  Optional<Patch> patch(List<Vertex> triangle, Box box) {
    Affine inverse = new Affine();
    if (!inverse.invert(frame(triangle, Vertex.X, 1, 1))) {
      return Optional.empty();
    }
    Affine texels = frame(triangle, Vertex.U, bitmap.width(), bitmap.height());
    texels.prepend(inverse.xx, inverse.yx, inverse.xy, inverse.yy, inverse.dx, inverse.dy);
    Convex area = new Convex();
    triangle.forEach(vertex -> area.add(vertex.x(), vertex.y()));
    return area.clip(box, scratch[0])
        ? Optional.of(new Patch(area, texels, triangle.get(0).spot().z()))
        : Optional.empty();
  }

  private static Affine frame(List<Vertex> triangle, int channel, int scaleX, int scaleY) {
    double[] x = triangle.stream().mapToDouble(v -> v.channels[channel] * scaleX).toArray();
    double[] y = triangle.stream().mapToDouble(v -> v.channels[channel + 1] * scaleY).toArray();
    Affine frame = new Affine();
    frame.set(x[1] - x[0], y[1] - y[0], x[2] - x[0], y[2] - y[0], x[0], y[0]);
    return frame;
  }

  List<Corner> cover(List<Patch> patches, Choice choice) {
    Box all = new Box();
    double sum = 0;
    for (Patch patch : patches) {
      all.add(patch.range());
      sum += patch.range().width() * patch.range().height();
    }
    double block =
        Math.max(1, Math.ceil(Math.sqrt(Math.min(sum, all.width() * all.height()) / MOST)));
    if (block > 1) {
      choice.warn(
          "a bitmap pattern covers more than "
              + MOST
              + " texels, so it is drawn at a lower resolution");
    }
    for (Patch patch : bitmap.pixels().hasRemaining() ? patches : List.<Patch>of()) {
      Box range = patch.range();
      Affine m = patch.texels();
      for (double u = Math.floor(range.left / block) * block; u <= range.right; u += block) {
        work.spend(64);
        if (scratch[0].keep(patch.area(), m.xx, m.xy, m.dx - u)
            && scratch[1].keep(scratch[0], -m.xx, -m.xy, u + block - m.dx)) {
          column(patch, u, block);
        }
      }
    }
    return corners;
  }

  private void column(Patch patch, double u, double block) {
    Affine m = patch.texels();
    double last = scratch[1].most(m.yx, m.yy, m.dy);
    for (double v = Math.floor(-scratch[1].most(-m.yx, -m.yy, -m.dy) / block) * block;
        v <= last;
        v += block) {
      work.spend(512);
      Convex texel = scratch[3];
      if (scratch[2].keep(scratch[1], m.yx, m.yy, m.dy - v)
          && texel.keep(scratch[2], -m.yx, -m.yy, v + block - m.dy)) {
        int at =
            Math.floorMod((long) (v + (block - 1) / 2), bitmap.height()) * bitmap.width()
                + Math.floorMod((long) (u + (block - 1) / 2), bitmap.width());
        ProgramBuilder.Colour colour =
            art.builder.colour(Integer.rotateRight(bitmap.pixels().getInt(4 * at), 8));
        for (int i = 2; i < texel.size; i++) {
          for (int k : new int[] {0, i - 1, i}) {
            corners.add(
                new Corner(new Spot(texel.xy[2 * k], texel.xy[2 * k + 1], patch.depth()), colour));
          }
        }
      }
    }
  }
}
