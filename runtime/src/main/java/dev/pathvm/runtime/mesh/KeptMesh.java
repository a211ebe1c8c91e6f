package dev.pathvm.runtime.mesh;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.plan.SceneState;
import java.util.Arrays;

/**
 * An instance's finished triangles about its origin, so that where it has only moved they are
 * copied. There is a piece for each op at the top of the scene, which lasts while its parameters
 * do.
 */
final class KeptMesh {
  /** A larger mesh is not kept. */
  private static final int MOST_VERTICES = 1 << 16;

  /**
   * With a clip, triangles are kept this far from the origin, as beyond it may lie endless work.
   */
  private static final double REACH = 1 << 13;

  /** Pieces that have changed are taken again at most once in so many frames. */
  private static final int FRAMES_BETWEEN_TAKES = 8;

  /** A piece has its first vertex, index and layer, and what it omits. */
  private static final int FIELDS = 4;

  /** The placement without its translation. */
  final Affine linear = new Affine();

  /** What was meshed, and the bounds of the result. */
  final Box window = new Box();

  private final Box bounds = new Box();
  private double fade = -1;
  private int frames;
  private long seenAt;
  private long takenAt = -1;
  private boolean complete;

  private int[] pieces = new int[0];
  private int count;

  /** Doubles, so that a moved position is rounded once, as a fresh one is. */
  private double[] positions = new double[0];

  private int[] colours = new int[0];
  private int[] indices = new int[0];
  private int[] layerEnds = new int[0];

  /** Notes a frame, and returns whether the triangles should be taken now. */
  boolean isDue(SceneState state, Affine m, double newFade, Box clip) {
    long seenBefore = seenAt;
    seenAt = state.clock();
    if (m.xx != linear.xx
        || m.xy != linear.xy
        || m.yx != linear.yx
        || m.yy != linear.yy
        || newFade != fade) {
      linear.set(m.xx, m.yx, m.xy, m.yy, 0, 0);
      fade = newFade;
      takenAt = -1;
      complete = false;
      return false;
    }
    frames = Math.min(frames + 1, FRAMES_BETWEEN_TAKES);
    if (takenAt >= 0
        && (takenAt == seenAt
            || frames < FRAMES_BETWEEN_TAKES
            || state.changedSince(takenAt) == state.changedSince(seenBefore))) {
      return false;
    }
    takenAt = seenAt;
    frames = 0;
    count = 0;
    complete = false;
    if (clip.isFinite()) {
      window.set(-REACH, -REACH, REACH, REACH);
    } else {
      window.everything();
    }
    return true;
  }

  /** Ends the last piece, if any, and starts the next, in a buffer that began empty. */
  void mark(TriangleBuffer taken) {
    if (pieces.length < FIELDS * (count + 1)) {
      pieces = Arrays.copyOf(pieces, 2 * FIELDS * (count + 2));
    }
    int at = FIELDS * count++;
    pieces[at] = taken.vertexCount;
    pieces[at + 1] = taken.indexCount;
    pieces[at + 2] = taken.layerCount;
    pieces[at + 3] = taken.omitted;
    taken.omitted = 0;
  }

  void finish(TriangleBuffer taken) {
    mark(taken);
    if (taken.vertexCount > MOST_VERTICES) {
      return;
    }
    if (colours.length < taken.vertexCount) {
      colours = new int[taken.vertexCount * 9 / 8];
      positions = new double[2 * colours.length];
    }
    indices = copy(taken.indices, taken.indexCount, indices);
    layerEnds = copy(taken.layerEnds, taken.layerCount, layerEnds);
    System.arraycopy(taken.colours, 0, colours, 0, taken.vertexCount);
    System.arraycopy(requireNonNull(taken.exact), 0, positions, 0, 2 * taken.vertexCount);
    bounds.clear();
    for (int i = 0; i < 2 * taken.vertexCount; i += 2) {
      bounds.add(positions[i], positions[i + 1]);
    }
    complete = true;
  }

  private static int[] copy(int[] from, int length, int[] to) {
    int[] room = to.length < length ? new int[length * 9 / 8] : to;
    System.arraycopy(from, 0, room, 0, length);
    return room;
  }

  /** Whether, after a move, the clip cuts none of it and shows nothing that it lacks. */
  boolean serves(double dx, double dy, Box clip, Box limit) {
    return complete
        && clip.left - dx >= window.left
        && clip.top - dy >= window.top
        && clip.right - dx <= window.right
        && clip.bottom - dy <= window.bottom
        && bounds.left + dx >= limit.left
        && bounds.top + dy >= limit.top
        && bounds.right + dx <= limit.right
        && bounds.bottom + dy <= limit.bottom;
  }

  /** The parameters that have changed since it was taken. */
  long stale(SceneState state) {
    return takenAt == state.clock() ? 0 : state.changedSince(takenAt);
  }

  int pieceCount() {
    return count - 1;
  }

  /** Adds the pieces from one up to another, moved. */
  void addTo(TriangleBuffer out, int first, int end, double dx, double dy) {
    int from = FIELDS * first;
    int to = FIELDS * end;
    int vertex = pieces[from];
    int vertices = pieces[to] - vertex;
    int index = pieces[from + 1];
    int length = pieces[to + 1] - index;
    out.reserve(vertices, length);
    int shift = out.vertexCount - vertex;
    System.arraycopy(colours, vertex, out.colours, out.vertexCount, vertices);
    float[] placed = out.positions;
    for (int i = 2 * vertex; i < 2 * (vertex + vertices); i += 2) {
      placed[i + 2 * shift] = (float) (positions[i] + dx);
      placed[i + 2 * shift + 1] = (float) (positions[i + 1] + dy);
    }
    // HotSpot vectorises a sum in place, but not one from another array.
    int[] shifted = out.indices;
    System.arraycopy(indices, index, shifted, out.indexCount, length);
    for (int i = out.indexCount, last = i + length; i < last; i++) {
      shifted[i] += shift;
    }
    out.indexCount += length;
    for (int layer = pieces[from + 2]; layer < pieces[to + 2]; layer++) {
      out.vertexCount = layerEnds[layer] + shift;
      out.endLayer();
    }
    for (int at = from + FIELDS; at <= to; at += FIELDS) {
      out.omitted |= pieces[at + 3];
    }
  }
}
