package dev.pathvm.runtime.probe;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.paint.Gradients;
import dev.pathvm.runtime.paint.Images;
import dev.pathvm.runtime.plan.ContourSplitter;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the topmost op at a point. Clips and masks count; a filter's content is hit as if it had
 * none.
 */
public final class HitTest {
  /** Asks for any op that paints, and so for no touch area. */
  public static final int PAINTED = -2;

  /** Asks for any op that paints, or any touch area. */
  public static final int ANY = -1;

  private final Walk walk;
  private final Facet facet = new Facet();
  private final Affine matrix = new Affine();
  private final Affine inverse = new Affine();
  private final Box box = new Box();
  private final IdentityHashMap<Op, List<Path>> strokes = new IdentityHashMap<>();
  private double x;
  private double y;
  private boolean numbering;
  private int contour;

  public HitTest(Walk walk) {
    this.walk = walk;
  }

  /**
   * Returns the op at a pixel, once the walk has begun.
   *
   * @param wanted {@link #PAINTED}, {@link #ANY}, or the index of a part whose own ops alone count
   */
  public @Nullable Op find(double pixelX, double pixelY, int wanted) {
    x = pixelX;
    y = pixelY;
    numbering = false;
    return hit(walk.state().plan.root(), wanted);
  }

  /** Returns the rendering step that paints a pixel, or −1. */
  public int step(double pixelX, double pixelY) {
    x = pixelX;
    y = pixelY;
    numbering = true;
    Op op = hit(walk.state().plan.root(), PAINTED);
    return op == null ? -1 : op.step + contour;
  }

  private @Nullable Op hit(Op op, int wanted) {
    walk.work.spend(Work.POINT);
    return switch (op.kind) {
      case DRAW -> wanted < 0 && isPainted(op) ? op : null;
      case TOUCH_AREA -> wanted == ANY && holds(walk.outline(op)) ? op : null;
      case CLIP -> holds(walk.outline(op)) ? topmost(op.lastChild, wanted) : null;
      case MASK ->
          (topmost(op.lastOfMask, PAINTED) == null) == ((Node.Mask) op.node).inverted()
              ? topmost(op.lastChild, wanted)
              : null;
      case TRANSFORMED -> {
        if (!walk.push(((Node.Transformed) op.node).matrix())) {
          yield null;
        }
        Op found = topmost(op.lastChild, wanted);
        walk.pop();
        yield found;
      }
      case PART -> topmost(op.lastChild, op.part == wanted ? ANY : wanted);
      case ROOT, SWITCHED, OPACITY, BLEND, FILTER ->
          walk.isOff(op) ? null : topmost(op.lastChild, wanted);
    };
  }

  private @Nullable Op topmost(int last, int wanted) {
    for (int i = last; i >= 0; i = walk.op(i).previous) {
      Op found = hit(walk.op(i), wanted);
      if (found != null) {
        return found;
      }
    }
    return null;
  }

  private boolean holds(Polygons outline) {
    Affine m = walk.viewport().inverse;
    return outline.contains(m.x(x, y), m.y(x, y));
  }

  private boolean isPainted(Op op) {
    Affine m = walk.viewport().inverse;
    if (!holds(walk.outline(op)) || !paints(op.paint(), m.x(x, y), m.y(x, y))) {
      return false;
    }
    contour = numbering && op.steps > 1 ? contourAt(op) : 0;
    return true;
  }

  /** The last of a stroke's contours that paints the point. */
  private int contourAt(Op op) {
    if (!strokes.containsKey(op)) {
      walk.work.spend(64L * op.steps);
      if (strokes.size() == 64) {
        strokes.clear();
      }
      strokes.put(op, new ContourSplitter().split(op.path));
    }
    List<Path> contours = requireNonNull(strokes.get(op));
    int last = Math.min(op.steps, contours.size()) - 1;
    while (last > 0
        && !holds(
            walk.tracer.trace(
                contours.get(last),
                op.rule,
                op.pen,
                walk.bindings(),
                walk.viewport(),
                null,
                false))) {
      last--;
    }
    return last;
  }

  /** Whether a paint is not wholly transparent at a point of its plane. */
  private boolean paints(Paint paint, double u, double v) {
    Bindings b = walk.bindings();
    if (paint instanceof Paint.Colour colour) {
      return b.channel(colour, 3) > 0;
    } else if (paint instanceof Paint.Gradient gradient) {
      walk.work.spend(gradient.ramp().stops().size());
      return Gradients.argb(gradient, b, u, v) >>> 24 != 0;
    } else if (paint instanceof Paint.Transformed moved) {
      return inverse.invert(matrix.reset().prepend(moved.matrix(), b))
          && paints(moved.paint(), inverse.x(u, v), inverse.y(u, v));
    } else if (paint instanceof Paint.Image image) {
      Bitmap bitmap = b.bitmap(image);
      if (!Images.place(image, bitmap, b, box)) {
        return false;
      }
      int column =
          Images.wrap(
              (long) Math.floor((u - box.left) / box.width() * bitmap.width),
              bitmap.width,
              image.spread());
      int row =
          Images.wrap(
              (long) Math.floor((v - box.top) / box.height() * bitmap.height),
              bitmap.height,
              image.spread());
      return (image.spread() != null
              || (u >= box.left && u <= box.right && v >= box.top && v <= box.bottom))
          && bitmap.pixels[row * bitmap.width + column] >>> 24 != 0;
    } else if (paint instanceof Paint.Pattern pattern) {
      return !b.box(pattern.tile(), box).isEmpty()
          && paints(
              pattern,
              u - Math.floor((u - box.left) / box.width()) * box.width(),
              v - Math.floor((v - box.top) / box.height()) * box.height());
    }
    List<Drawing.Triangle> triangles = ((Paint.Triangles) paint).triangles();
    walk.work.spend(8L * Work.POINT * triangles.size());
    for (int i = 0; i < triangles.size(); i++) {
      if (facet.load(triangles.get(i), b.values) && facet.contains(u, v)) {
        return facet.colourAt(3, u, v) > 0;
      }
    }
    return false;
  }

  /** Looks at a tile so that a point of it lies at the pixel. */
  private boolean paints(Paint.Pattern pattern, double u, double v) {
    double scale = 1 / walk.viewport().pixel;
    matrix.set(scale, 0, 0, scale, x - scale * u, y - scale * v);
    if (!walk.push(matrix, walk.viewport().clip)) {
      return false;
    }
    boolean found = hit(walk.state().plan.tile(pattern), PAINTED) != null;
    walk.pop();
    return found;
  }
}
