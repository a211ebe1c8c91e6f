package dev.pathvm.formats.internal;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.region.Overlay;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Path.Combined.Operator;
import java.awt.geom.Path2D;
import org.jspecify.annotations.Nullable;

/** An area of the page, with the curves that it came from for as long as they still bound it. */
public final class PageArea {
  /** Areas that differ by a smaller share than this are the same. */
  private static final double SAME = 1e-6;

  private final Overlay overlay;
  private final Work work;
  private final Polygons flattened;
  private final Polygons outline;
  private final @Nullable Path2D curves;

  PageArea(Overlay overlay, Work work, Polygons flattened, @Nullable Path2D curves) {
    this.overlay = overlay;
    this.work = work;
    this.flattened = flattened;
    this.curves = curves;
    overlay.clear();
    overlay.add(flattened, flattened.evenOdd, false);
    outline = result(Operator.UNION);
  }

  /** The part inside another region; this itself if that is all of it. */
  PageArea within(PageArea other) {
    overlay.clear();
    overlay.add(outline, false, false);
    overlay.add(other.outline, false, false);
    Polygons rest = result(Operator.INTERSECTION);
    return isAll(rest) ? this : new PageArea(overlay, work, rest, null);
  }

  /** Contours that cover it by a rule: its curves where they do, and otherwise its true outline. */
  public Path2D contours(FillRule rule) {
    boolean evenOdd = rule == FillRule.EVEN_ODD;
    if (curves != null) {
      overlay.clear();
      overlay.add(flattened, evenOdd, false);
      if (evenOdd == flattened.evenOdd || isAll(result(Operator.UNION))) {
        return curves;
      }
    }
    return AwtPath.of(outline);
  }

  Polygons outline() {
    return outline;
  }

  double area() {
    return area(outline);
  }

  private boolean isAll(Polygons other) {
    return Math.abs(area(other) - area()) <= SAME * area();
  }

  private Polygons result(Operator operator) {
    Polygons result = new Polygons(work);
    overlay.combine(operator, result);
    return result;
  }

  private static double area(Polygons p) {
    double twice = 0;
    for (int loop = 0; loop < p.loops; loop++) {
      for (int i = p.start(loop), before = p.ends[loop] - 1; i < p.ends[loop]; before = i++) {
        twice += (p.xy[2 * before] - p.xy[2 * i]) * (p.xy[2 * before + 1] + p.xy[2 * i + 1]);
      }
    }
    return Math.abs(twice) / 2;
  }
}
