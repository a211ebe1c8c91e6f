package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Backdrop;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.OutlineCache;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Scene;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.mesh.Convex;
import dev.pathvm.runtime.mesh.Partition;
import dev.pathvm.runtime.mesh.Sweep;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.LimitException;
import java.util.Arrays;

/**
 * Turns instances into triangles that cover what the {@link Renderer} covers. It owns the scratch
 * memory, so keep one for each thread. Once its buffers and the mesh's have grown to fit a scene, a
 * frame allocates nothing.
 */
public final class Mesher {
  private final Tracer tracer = new Tracer();
  private final Backdrop backdrop = new Backdrop();
  private final Sweep sweep = new Sweep(tracer.work, this::piece);
  private final Partition partition = new Partition(tracer.work, this::part);
  private final Convex[] clipped = {new Convex(), new Convex()};
  private final Box box = new Box();
  private final Placement unmoved = new Placement();
  private final Mesh none = new Mesh();
  private Placement placement = unmoved;
  private Mesh mesh = none;
  private int firstVertex;
  private boolean simple;
  private boolean clipping;

  /** Creates a mesher with empty buffers. */
  public Mesher() {}

  /**
   * Adds an instance's triangles after those that the mesh has, in the shape's own units.
   *
   * @throws LimitException if that is too much work; the mesh is then as it was
   */
  public void append(ShapeInstance instance, Mesh target) {
    append(instance, target, unmoved);
  }

  /**
   * Adds an instance's triangles, transformed, clipped and faded. Curves are flattened as if a unit
   * after the transform were a pixel.
   *
   * @throws LimitException if that is too much work; the mesh is then as it was
   */
  public void append(ShapeInstance instance, Mesh target, Placement where) {
    if (where.opacity == 0 || !tracer.look(where.transform, where.clip)) {
      return;
    }
    mesh = target;
    placement = where;
    firstVertex = target.vertexCount();
    int firstIndex = target.indexCount();
    try {
      tracer.work.begin(instance.shape().limits(), 0);
      steps(instance.shape().scene, instance.values(), instance.outlines());
    } catch (LimitException e) {
      target.truncate(firstVertex, firstIndex);
      throw e;
    } finally {
      mesh = none;
    }
  }

  private void steps(Scene scene, float[] values, OutlineCache cache) {
    for (int step = 0; step < scene.size(); step++) {
      Polygons outline = tracer.trace(scene, values, cache, step);
      if (outline.loops > 0) {
        placement.transform.map(outline.bounds, box);
        clipping = !placement.clip.holds(box);
        simple = backdrop.isSimple(scene, step, values, outline, tracer.view);
        if (!simple) {
          partition.load(scene, step, values, box.set(outline.bounds).intersect(tracer.view));
        }
        if (simple && !clipping && outline.isConvex()) {
          tracer.work.spend(4L * Work.POINT * outline.points);
          fan(outline.xy, outline.points, backdrop.facet);
        } else if (!simple || !backdrop.facet.isInvisible()) {
          sweep.cut(outline);
        }
        mesh.endLayer();
      }
    }
  }

  private void piece(Convex whole) {
    Convex piece = whole;
    if (clipping) {
      Affine m = placement.transform;
      Box clip = placement.clip;
      piece = clipped[1];
      if (!(clipped[0].keep(whole, m.xx, m.xy, m.dx - clip.left)
          && piece.keep(clipped[0], -m.xx, -m.xy, clip.right - m.dx)
          && clipped[0].keep(piece, m.yx, m.yy, m.dy - clip.top)
          && piece.keep(clipped[0], -m.yx, -m.yy, clip.bottom - m.dy))) {
        return;
      }
    }
    if (simple) {
      part(piece, backdrop.facet);
    } else {
      partition.split(piece);
    }
  }

  private void part(Convex part, Facet facet) {
    fan(part.xy, part.size, facet);
  }

  private void fan(double[] xy, int corners, Facet facet) {
    if (facet.isInvisible()) {
      return;
    }
    tracer.work.room((mesh.vertexCount() - firstVertex + corners) / 3);
    mesh.reserve(corners);
    double area = place(xy, corners);
    if (area != 0 && Double.isFinite(area)) {
      paint(xy, corners, facet);
      mesh.addFan(corners, area > 0);
    }
  }

  /** Writes the positions, and returns twice the signed area that they enclose. */
  private double place(double[] xy, int corners) {
    Affine m = placement.transform;
    float[] positions = mesh.positions();
    int first = 2 * mesh.vertexCount();
    float originX = (float) m.x(xy[0], xy[1]);
    float originY = (float) m.y(xy[0], xy[1]);
    double area = 0;
    double beforeX = 0;
    double beforeY = 0;
    for (int i = 0; i < 2 * corners; i += 2) {
      float x = (float) m.x(xy[i], xy[i + 1]);
      float y = (float) m.y(xy[i], xy[i + 1]);
      positions[first + i] = x;
      positions[first + i + 1] = y;
      double hereX = (double) x - originX;
      double hereY = (double) y - originY;
      area += beforeX * hereY - beforeY * hereX;
      beforeX = hereX;
      beforeY = hereY;
    }
    return area;
  }

  private void paint(double[] xy, int corners, Facet facet) {
    int[] colours = mesh.colours();
    int first = mesh.vertexCount();
    if (facet.flat) {
      Arrays.fill(colours, first, first + corners, colour(facet, xy[0], xy[1]));
      return;
    }
    for (int i = 0; i < corners; i++) {
      colours[first + i] = colour(facet, xy[2 * i], xy[2 * i + 1]);
    }
  }

  private int colour(Facet facet, double x, double y) {
    return Argb.pack(
        facet.colourAt(0, x, y),
        facet.colourAt(1, x, y),
        facet.colourAt(2, x, y),
        facet.colourAt(3, x, y) * placement.opacity);
  }
}
