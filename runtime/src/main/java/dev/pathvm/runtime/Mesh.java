package dev.pathvm.runtime;

import dev.pathvm.runtime.mesh.TriangleBuffer;

/**
 * Indexed triangles with a colour at each vertex, in the order in which they are painted. Mutable,
 * and for one thread at a time. Clear and reuse it: its arrays grow, and never shrink.
 *
 * <p>Triangles run clockwise on screen. Those of one layer never overlap. Edges are not
 * anti-aliased, so draw with multisampling.
 */
public final class Mesh {
  /** What triangles with colours cannot carry. Draw such a shape into a texture instead. */
  public enum Omission {
    /** A blur, shadow or other filter. Its content is there, unchanged. */
    FILTER(TriangleBuffer.FILTER, "a mesh cannot carry blurs, shadows or other filters"),
    /** A blend mode. Its content is painted normally. */
    BLEND(TriangleBuffer.BLEND, "a mesh cannot carry blend modes"),
    /** A mask. Its content is there, whole. */
    MASK(TriangleBuffer.MASK, "a mesh cannot carry masks"),
    /** A fill or stroke with an image, which is left out. */
    IMAGE(TriangleBuffer.IMAGE, "a mesh cannot carry images"),
    /** A fill or stroke with a pattern, which is left out. */
    PATTERN(TriangleBuffer.PATTERN, "a mesh cannot carry patterns"),
    /** The opacity of layers whose bounds overlap. Each fades, so lower ones show through. */
    GROUP_OPACITY(
        TriangleBuffer.GROUP_OPACITY, "a mesh fades overlapping layers one by one, not as a group");

    private final int bit;
    private final String warning;

    Omission(int bit, String warning) {
      this.bit = bit;
      this.warning = warning;
    }

    /** Returns a sentence to warn users with. */
    @Override
    public String toString() {
      return warning;
    }
  }

  final TriangleBuffer buffer = new TriangleBuffer();

  /** Creates an empty mesh. */
  public Mesh() {}

  /** Removes all triangles. */
  public void clear() {
    buffer.truncate(0, 0, 0, 0);
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return buffer.vertexCount;
  }

  /** Returns the number of indices: three for each triangle. */
  public int indexCount() {
    return buffer.indexCount;
  }

  /**
   * Returns x and y of each vertex in turn. The array may be longer, and is replaced when it grows.
   */
  public float[] positions() {
    return buffer.positions;
  }

  /** Returns each vertex's sRGB colour as {@code 0xAARRGGBB}, with straight alpha. */
  public int[] colours() {
    return buffer.colours;
  }

  /** Returns the vertices of each triangle in turn. */
  public int[] indices() {
    return buffer.indices;
  }

  /** Returns the number of layers: the fills and strokes that gave any triangles. */
  public int layerCount() {
    return buffer.layerCount;
  }

  /** Returns the number of vertices up to the end of a layer. Layers share no vertex. */
  public int layerEnd(int layer) {
    if (layer < 0 || layer >= buffer.layerCount) {
      throw new IndexOutOfBoundsException("layer " + layer + " of " + buffer.layerCount);
    }
    return buffer.layerEnds[layer];
  }

  /** Returns whether anything that was added since the last {@link #clear} lost a feature. */
  public boolean omits(Omission feature) {
    return (buffer.omitted & feature.bit) != 0;
  }

  /** Returns whether the triangles carry everything that was added. */
  public boolean isComplete() {
    return buffer.omitted == 0;
  }
}
