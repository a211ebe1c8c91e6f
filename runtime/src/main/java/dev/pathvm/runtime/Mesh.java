package dev.pathvm.runtime;

import java.util.Arrays;

/**
 * Indexed triangles with a colour at each vertex, in the order in which they are painted. Mutable,
 * and for one thread at a time. Clear and reuse it: its arrays grow, and never shrink.
 *
 * <p>Triangles run clockwise on screen. Those of one layer never overlap. Edges are not
 * anti-aliased, so draw with multisampling.
 */
public final class Mesh {
  private float[] positions = new float[0];
  private int[] colours = new int[0];
  private int[] indices = new int[0];
  private int[] layerEnds = new int[0];
  private int layerCount;
  private int vertexCount;
  private int indexCount;

  /** Creates an empty mesh. */
  public Mesh() {}

  /** Removes all triangles. */
  public void clear() {
    layerCount = 0;
    vertexCount = 0;
    indexCount = 0;
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of indices: three for each triangle. */
  public int indexCount() {
    return indexCount;
  }

  /**
   * Returns x and y of each vertex in turn. The array may be longer, and is replaced when it grows.
   */
  public float[] positions() {
    return positions;
  }

  /** Returns each vertex's sRGB colour as {@code 0xAARRGGBB}, with straight alpha. */
  public int[] colours() {
    return colours;
  }

  /** Returns the vertices of each triangle in turn. */
  public int[] indices() {
    return indices;
  }

  /** Returns the number of layers: the fills and strokes that gave any triangles. */
  public int layerCount() {
    return layerCount;
  }

  /** Returns the number of vertices up to the end of a layer. Layers share no vertex. */
  public int layerEnd(int layer) {
    if (layer < 0 || layer >= layerCount) {
      throw new IndexOutOfBoundsException("layer " + layer + " of " + layerCount);
    }
    return layerEnds[layer];
  }

  /** Makes a layer of the vertices since the last, if there are any. */
  void endLayer() {
    if (vertexCount > (layerCount == 0 ? 0 : layerEnds[layerCount - 1])) {
      if (layerCount == layerEnds.length) {
        layerEnds = Arrays.copyOf(layerEnds, 2 * layerCount + 16);
      }
      layerEnds[layerCount++] = vertexCount;
    }
  }

  /** Makes room for a polygon, whose vertices are then written from {@link #vertexCount} on. */
  void reserve(int corners) {
    if (vertexCount + corners > colours.length) {
      colours = Arrays.copyOf(colours, (vertexCount + corners) * 3 / 2);
      positions = Arrays.copyOf(positions, 2 * colours.length);
    }
    if (indexCount + 3 * corners > indices.length) {
      indices = Arrays.copyOf(indices, (indexCount + 3 * corners) * 3 / 2);
    }
  }

  /** Takes the vertices just written as a convex polygon. */
  void addFan(int corners, boolean clockwise) {
    int first = vertexCount;
    int turn = clockwise ? 0 : 1;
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

  void truncate(int vertices, int count) {
    vertexCount = vertices;
    indexCount = count;
    while (layerCount > 0 && layerEnds[layerCount - 1] > vertices) {
      layerCount--;
    }
  }
}
