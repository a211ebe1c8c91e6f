package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Backdrop;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.OutlineCache;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Scene;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Limits;

/** Paints a scene's rendering steps in order. It owns the scratch memory, and is for one thread. */
public final class Painter {
  /** A background of several triangles is gathered in bands of this many pixels. */
  private static final int MOSAIC_BAND = 1 << 16;

  /** A frame may do this much work for each visible pixel, on top of its limit. */
  private static final int WORK_PER_PIXEL = 4;

  private final Tracer tracer = new Tracer();
  private final Work work = tracer.work;
  private final Backdrop backdrop = new Backdrop();
  private final Cells cells = new Cells(work);
  private final Surface surface = new Surface();
  private final Shader shader = new Shader();
  private final Brush brush = new Brush(surface, shader);
  private final Mosaic mosaic = new Mosaic(surface, shader, work);
  private final Facet facet = new Facet();
  private final Polygons corners = new Polygons(work);
  private final Box bounds = new Box();
  private final Box window = new Box();
  private final Box band = new Box();
  private final Box cornerBounds = new Box();
  private final Box cornerWindow = new Box();

  /** The whole pixels that the last call of {@link #paint} may have changed. */
  public final Box touched = new Box();

  /** Creates a painter with empty buffers. */
  public Painter() {}

  /** Chooses the pixels: (x, y) is at {@code offset + y * stride + x}. */
  public void attach(int[] pixels, int offset, int stride) {
    surface.attach(pixels, offset, stride);
  }

  /** Paints within {@code clip}, whose sides are whole numbers, then lets go of the pixels. */
  public void paint(
      Scene scene, float[] values, OutlineCache cache, Limits limits, Affine transform, Box clip) {
    touched.clear();
    try {
      if (clip.width() < 1 || clip.height() < 1 || !tracer.look(transform, clip)) {
        return;
      }
      int width = (int) clip.width();
      work.begin(limits, (long) (WORK_PER_PIXEL * clip.width() * clip.height()));

      shader.reserve(width);
      for (int step = 0; step < scene.size(); step++) {
        Polygons outline = tracer.trace(scene, values, cache, step);
        transform.map(outline.bounds, bounds);
        if (!snap(bounds, clip, window)) {
          continue;
        }
        touched.add(window);
        if (!backdrop.isSimple(scene, step, values, outline, tracer.view)) {
          mosaic.reserve(Math.max(MOSAIC_BAND, width));
          throughTriangles(scene, step, values, outline, transform);
        } else if (!backdrop.facet.flat || !backdrop.facet.isInvisible()) {
          brush.load(backdrop.facet, tracer.inverse);
          surface.fetch(window);
          cells.cover(outline, transform, bounds, window, brush);
        }
      }
    } finally {
      surface.detach();
    }
  }

  private void throughTriangles(
      Scene scene, int step, float[] values, Polygons outline, Affine transform) {
    Drawing.Range background = scene.drawing.backgrounds().get(scene.step(step).paint());
    int rows = Math.max(1, MOSAIC_BAND / (int) window.width());
    for (double y = window.top; y < window.bottom; y += rows) {
      band.set(window.left, y, window.right, Math.min(window.bottom, y + rows));
      mosaic.begin((int) band.left, (int) band.top, (int) band.width(), (int) band.height());
      work.spend(8L * Work.POINT * background.length());
      for (int rank = 0; rank < background.length(); rank++) {
        if (facet.load(scene, background, rank, values)) {
          gather(transform);
        }
      }
      cells.cover(outline, transform, bounds, band, mosaic);
    }
  }

  private void gather(Affine transform) {
    cornerBounds.clear();
    for (int i = 0; i < 3; i++) {
      cornerBounds.add(
          transform.x(facet.xs[i], facet.ys[i]), transform.y(facet.xs[i], facet.ys[i]));
    }
    if (snap(cornerBounds, band, cornerWindow)) {
      corners.clear();
      for (int i = 0; i < 3; i++) {
        corners.add(facet.xs[i], facet.ys[i]);
      }
      corners.close();
      shader.load(facet, tracer.inverse, true);
      cells.cover(corners, transform, cornerBounds, cornerWindow, mosaic.triangle);
    }
  }

  /** Sets {@code to} to the whole pixels of {@code clip} that a box touches, if there are any. */
  private static boolean snap(Box box, Box clip, Box to) {
    to.set(Math.floor(box.left), Math.floor(box.top), Math.ceil(box.right), Math.ceil(box.bottom))
        .intersect(clip);
    return to.width() > 0 && to.height() > 0;
  }
}
