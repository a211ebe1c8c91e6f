package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.region.Overlay;
import java.util.ArrayList;
import java.util.List;

/** The clips around a node, all in one space. Reused. */
public final class ClipStack {
  private final Work work;
  private final List<Polygons> clips = new ArrayList<>();
  private final Polygons moved;
  private int depth;

  /** Creates an empty stack that charges {@code work}. */
  public ClipStack(Work work) {
    this.work = work;
    moved = new Polygons(work);
  }

  public void clear() {
    depth = 0;
  }

  /** Adds the image of an outline. */
  public void push(Polygons outline, Affine transform) {
    if (depth == clips.size()) {
      clips.add(new Polygons(work));
    }
    map(outline, transform, clips.get(depth++));
  }

  public boolean isEmpty() {
    return depth == 0;
  }

  public void pop() {
    depth--;
  }

  /** Whether any clip may cut something off a box. */
  public boolean cuts(Box box) {
    for (int i = 0; i < depth; i++) {
      if (!holds(clips.get(i), box)) {
        return true;
      }
    }
    return false;
  }

  /** Whether some clip leaves nothing of a box. */
  public boolean hides(Box box) {
    for (int i = 0; i < depth; i++) {
      if (!clips.get(i).bounds.meets(box)) {
        return true;
      }
    }
    return false;
  }

  /** Adds the images of the clips that may cut a box to an intersection. */
  public void addTo(Overlay overlay, Box box, Affine transform) {
    for (int i = 0; i < depth; i++) {
      if (!holds(clips.get(i), box)) {
        overlay.add(map(clips.get(i), transform, moved), moved.evenOdd, false);
      }
    }
  }

  private boolean holds(Polygons clip, Box box) {
    if (!clip.bounds.holds(box) || !clip.isConvex()) {
      return false;
    }
    work.spend(clip.points);
    return clip.contains(box.left, box.top)
        && clip.contains(box.right, box.top)
        && clip.contains(box.right, box.bottom)
        && clip.contains(box.left, box.bottom);
  }

  /** Replaces {@code to} with the image of other polygons, and returns it. */
  public static Polygons map(Polygons from, Affine m, Polygons to) {
    to.clear();
    to.evenOdd = from.evenOdd;
    double[] xy = from.xy;
    for (int loop = 0; loop < from.loops; loop++) {
      for (int i = 2 * from.start(loop); i < 2 * from.ends[loop]; i += 2) {
        to.add(m.x(xy[i], xy[i + 1]), m.y(xy[i], xy[i + 1]));
      }
      to.close();
    }
    return to;
  }
}
