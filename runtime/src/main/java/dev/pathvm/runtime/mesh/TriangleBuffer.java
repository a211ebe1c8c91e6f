package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The arrays behind a mesh. They grow, and never shrink. */
public final class TriangleBuffer {
  /** Bits of {@link #omitted}. */
  public static final int FILTER = 1;

  public static final int BLEND = 2;
  public static final int MASK = 4;
  public static final int IMAGE = 8;
  public static final int PATTERN = 16;
  public static final int GROUP_OPACITY = 32;

  public float[] positions = new float[0];
  public int[] colours = new int[0];
  public int[] indices = new int[0];
  public int[] layerEnds = new int[0];
  public int vertexCount;
  public int indexCount;
  public int layerCount;

  /** What the triangles do not carry. */
  public int omitted;

  /** Unless it is null, the positions before they were rounded. */
  double @Nullable [] exact;

  /** Creates an empty buffer. */
  public TriangleBuffer() {}

  /** Goes back to what it held at some time. */
  public void truncate(int vertices, int count, int layers, int omissions) {
    vertexCount = vertices;
    indexCount = count;
    layerCount = layers;
    omitted = omissions;
  }

  /**
   * Adds the image of a convex polygon whose corners start at {@code from}, and run one way before
   * the map.
   */
  void addFan(double[] xy, int[] argb, int from, int corners, boolean clockwise, Affine m) {
    reserve(corners, 3 * corners);
    place(xy, 2 * from, corners, m);
    System.arraycopy(argb, from, colours, vertexCount, corners);
    int first = vertexCount;
    int turn = clockwise == (m.xx * m.yy > m.xy * m.yx) ? 0 : 1;
    int[] to = indices;
    int at = indexCount;
    for (int next = first + 1; next < first + corners - 1; next++, at += 3) {
      to[at] = first;
      to[at + 1] = next + turn;
      to[at + 2] = next + 1 - turn;
    }
    indexCount = at;
    vertexCount += corners;
  }

  void reserve(int vertices, int count) {
    if (vertexCount + vertices > colours.length) {
      colours = Arrays.copyOf(colours, (vertexCount + vertices) * 3 / 2);
      positions = Arrays.copyOf(positions, 2 * colours.length);
      exact = exact == null ? null : Arrays.copyOf(exact, positions.length);
    }
    if (indexCount + count > indices.length) {
      indices = Arrays.copyOf(indices, (indexCount + count) * 3 / 2);
    }
  }

  private void place(double[] xy, int from, int corners, Affine m) {
    float[] to = positions;
    int first = 2 * vertexCount;
    for (int i = 0; i < 2 * corners; i += 2) {
      double x = xy[from + i];
      double y = xy[from + i + 1];
      to[first + i] = (float) m.x(x, y);
      to[first + i + 1] = (float) m.y(x, y);
    }
    for (int i = 0; exact != null && i < 2 * corners; i += 2) {
      exact[first + i] = m.x(xy[from + i], xy[from + i + 1]);
      exact[first + i + 1] = m.y(xy[from + i], xy[from + i + 1]);
    }
  }

  /** Makes a layer of the vertices since the last, if there are any. */
  void endLayer() {
    if (vertexCount > layerStart(layerCount)) {
      if (layerCount == layerEnds.length) {
        layerEnds = Arrays.copyOf(layerEnds, 2 * layerCount + 16);
      }
      layerEnds[layerCount++] = vertexCount;
    }
  }

  private int layerStart(int layer) {
    return layer == 0 ? 0 : layerEnds[layer - 1];
  }

  Box bounds(int layer, Box box) {
    box.clear();
    for (int vertex = layerStart(layer); vertex < layerEnds[layer]; vertex++) {
      box.add(positions[2 * vertex], positions[2 * vertex + 1]);
    }
    return box;
  }
}
