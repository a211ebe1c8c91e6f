package dev.pathvm.runtime.frame;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Viewport;

/** Finds the clips that need no layer. */
final class Clips {
  private Clips() {}

  /** Whether some polygons are one rectangle, with sides along the pixels' axes. */
  static boolean isRectangle(Polygons p, Affine m) {
    if (p.loops != 1 || p.points != 4 || !(m.isUpright() || (m.xx == 0 && m.yy == 0))) {
      return false;
    }
    double[] v = p.xy;
    return (v[0] == v[2] && v[3] == v[5] && v[4] == v[6] && v[7] == v[1])
        || (v[1] == v[3] && v[2] == v[4] && v[5] == v[7] && v[6] == v[0]);
  }

  /**
   * Whether a box of pixels lies wholly inside some polygons: no edge comes into it, and its middle
   * is inside.
   */
  static boolean holds(Polygons p, Viewport viewport, Box box) {
    Affine m = viewport.transform;
    double middleX = (box.left + box.right) / 2;
    double middleY = (box.top + box.bottom) / 2;
    double halfX = box.width() / 2;
    double halfY = box.height() / 2;
    for (int loop = 0; loop < p.loops; loop++) {
      int last = 2 * p.ends[loop] - 2;
      double ax = m.x(p.xy[last], p.xy[last + 1]) - middleX;
      double ay = m.y(p.xy[last], p.xy[last + 1]) - middleY;
      for (int i = 2 * p.start(loop); i <= last; i += 2) {
        double bx = m.x(p.xy[i], p.xy[i + 1]) - middleX;
        double by = m.y(p.xy[i], p.xy[i + 1]) - middleY;
        boolean beside =
            (ax >= halfX && bx >= halfX)
                || (ax <= -halfX && bx <= -halfX)
                || (ay >= halfY && by >= halfY)
                || (ay <= -halfY && by <= -halfY);
        // Otherwise only the edge's own line can keep them apart.
        if (!beside
            && !(Math.abs(ax * by - ay * bx)
                >= halfX * Math.abs(by - ay) + halfY * Math.abs(bx - ax))) {
          return false;
        }
        ax = bx;
        ay = by;
      }
    }
    return p.contains(viewport.inverse.x(middleX, middleY), viewport.inverse.y(middleX, middleY));
  }
}
