package dev.pathvm.runtime.frame;

import dev.pathvm.runtime.effect.SurfacePool;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.plan.SceneState;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.raster.Bands;
import dev.pathvm.runtime.raster.DisplayList;
import dev.pathvm.runtime.raster.Surface;
import org.jspecify.annotations.Nullable;

/** Paints frames. It owns the scratch memory, and is for one caller at a time. */
public final class Painter {
  /** A frame may do this much work for each visible pixel, on top of its limit. */
  private static final int WORK_PER_PIXEL = 4;

  /** The pixels to paint on, from (0, 0). They are let go of after each frame. */
  public final Surface target;

  private final Walk walk = new Walk();
  private final DisplayList list = new DisplayList(walk.work);
  private final SurfacePool pool = new SurfacePool(walk.work);
  private final LayerCache layers = new LayerCache(walk.work, pool);
  private final Bands bands;
  private final Recorder recorder;
  private final Region whole = new Region();
  private final Box all = new Box();
  private final Box clip = new Box();

  /** Creates a painter that uses up to this many threads, the caller's among them. */
  public Painter(int threads) {
    bands = new Bands(walk.work, list, threads);
    recorder = new Recorder(walk, list, bands, pool, layers);
    target = bands.target;
  }

  /** Paints on top of what the target holds, within a box of whole pixels. */
  public void paint(SceneState state, Affine transform, Box visible, double opacity) {
    boolean done = false;
    try {
      if (begin(state, transform, visible, opacity)) {
        state.coverage().begin(transform, clip);
        whole.clear();
        whole.add(clip);
        play(whole, opacity, null);
      }
      done = true;
    } finally {
      end(done);
    }
  }

  /**
   * Makes the target show only this, where a history says that it does not, and lists those pixels.
   */
  public void repaint(
      SceneState state,
      Affine transform,
      Box visible,
      double opacity,
      History history,
      Region damage) {
    boolean done = false;
    try {
      boolean seen = begin(state, transform, visible, opacity);
      history.survey(state, transform, visible, opacity, all, damage);
      if (seen) {
        state.coverage().begin(transform, clip);
        recorder.record(opacity, history);
        list.truncate(0, 0);
      }
      for (int i = 0; i < damage.count(); i++) {
        Box box = damage.box(i);
        target.clear((int) box.left, (int) box.top, (int) box.right, (int) box.bottom);
      }
      if (seen && damage.count() > 0) {
        // The survey's work does not count, so that a repaint is refused no sooner than a whole
        // frame.
        begin(state, transform, visible, opacity);
        history.repaint();
        play(damage, opacity, history);
      }
      history.commit(state);
      done = true;
    } finally {
      end(done);
    }
  }

  /** How many layers have been drawn, rather than reused. */
  public long layersDrawn() {
    return layers.made();
  }

  private boolean begin(SceneState state, Affine transform, Box visible, double opacity) {
    clip.set(target.bounds(all)).intersect(visible);
    if (opacity == 0
        || !clip.hasArea()
        || !walk.begin(
            state, transform, clip, (long) (WORK_PER_PIXEL * clip.width() * clip.height()))) {
      return false;
    }
    bands.begin(state.plan.layerDepth());
    return true;
  }

  private void play(Region region, double opacity, @Nullable History history) {
    for (int i = 0; i < region.count(); i++) {
      Box box = region.box(i);
      bands.add((int) box.left, (int) box.top, (int) box.right, (int) box.bottom);
    }
    try {
      recorder.record(opacity, history);
    } finally {
      // Even after a refusal: what came before it stays drawn, and no helper goes on painting.
      recorder.flush();
    }
  }

  private void end(boolean done) {
    list.truncate(0, 0);
    recorder.release();
    if (!done) {
      layers.recover();
    }
    pool.endFrame();
    walk.end();
    target.detach();
  }
}
