package dev.pathvm.gdx;

import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import org.jspecify.annotations.Nullable;

/** One picture of an instance in a texture, and what it was drawn for. */
final class Tile {
  /** Transparent pixels around the picture, which filtering fades into. */
  static final int BORDER = 1;

  /** A picture is shown from this share of its size up to the next. */
  private static final double SMALLEST = 0.7;

  private static final double LARGEST = 1.1;

  /** Pixels that are off by less than this are taken to be in place. */
  private static final double ALIGNED = 1 / 128.0;

  /** From the shape's units to the cell's pixels, and back. */
  final Affine toCell = new Affine();

  final Affine fromCell = new Affine();

  /** The cell's pixels that the view allowed; the picture is cut there unless it is whole. */
  final Box allowed = new Box();

  Pages.@Nullable Cell cell;
  int width;
  int height;
  boolean whole;
  long revision = -1;

  /** The frame in which it was last drawn. */
  long frame = -1;

  /** A large tile keeps its pixels, and a renderer that knows them, to repaint only changes. */
  @Nullable Raster raster;

  @Nullable Renderer renderer;

  /** The instance's next picture. */
  @Nullable Tile next;

  /** From the cell's pixels to the view's, as {@link #compare} found it. */
  private final Affine shown = new Affine();

  private final Affine before = new Affine();
  private final Affine back = new Affine();
  private final Box seen = new Box();
  private int stillFor;

  /** Works out how the picture would be shown; the next three methods tell about that. */
  void compare(Affine toPixels) {
    shown
        .set(toPixels)
        .prepend(fromCell.xx, fromCell.yx, fromCell.xy, fromCell.yy, fromCell.dx, fromCell.dy);
  }

  /** Whether it has about the right size, and all that is in view. */
  boolean serves(View view) {
    if (!isNear(shown.xx, shown.yx) || !isNear(shown.xy, shown.yy)) {
      return false;
    }
    if (whole || !back.invert(shown)) {
      return whole;
    }
    back.map(seen.set(0, 0, view.width, view.height), seen);
    return allowed.holds(seen);
  }

  private static boolean isNear(double x, double y) {
    double squared = x * x + y * y;
    return squared >= SMALLEST * SMALLEST && squared <= LARGEST * LARGEST;
  }

  /** Whether its pixels fall on the view's. */
  boolean isAligned() {
    double offX = Math.abs(shown.xx - 1) * width + Math.abs(shown.xy) * height;
    double offY = Math.abs(shown.yx) * width + Math.abs(shown.yy - 1) * height;
    return offX + Math.abs(shown.dx - Math.rint(shown.dx)) < ALIGNED
        && offY + Math.abs(shown.dy - Math.rint(shown.dy)) < ALIGNED;
  }

  /** Counts the draws for which it has been shown in the same place. */
  int stillFor() {
    boolean same =
        shown.dx == before.dx
            && shown.dy == before.dy
            && shown.xx == before.xx
            && shown.yy == before.yy;
    before.set(shown);
    stillFor = same ? stillFor + 1 : 0;
    return stillFor;
  }

  /** Whether an aligned tile has room for some of the view's pixels. */
  boolean covers(Box pixels) {
    double left = Math.rint(shown.dx);
    double top = Math.rint(shown.dy);
    return seen.set(left, top, left + width, top + height).holds(pixels);
  }

  double left() {
    return Math.rint(shown.dx);
  }

  double top() {
    return Math.rint(shown.dy);
  }
}
