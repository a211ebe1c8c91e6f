package dev.pathvm.runtime;

/**
 * A part of a {@link Mesh} that fits buffers of a set size, with 16-bit indices. For one thread at
 * a time. It allocates only when it meets a larger mesh than before.
 *
 * <pre>{@code
 * for (int next = 0; next < mesh.indexCount(); ) {
 *   next = chunk.fill(mesh, next);
 *   draw(chunk);
 * }
 * }</pre>
 */
public final class MeshChunk {
  private final float[] positions;
  private final int[] colours;
  private final short[] indices;

  /** The mesh's vertex behind each of this chunk's, and the other way round. */
  private final int[] sources;

  private char[] places = new char[0];
  private int vertexCount;
  private int indexCount;

  /** Creates a chunk of at most so many vertices, from 3 to 65,536, and indices, at least 3. */
  public MeshChunk(int maxVertices, int maxIndices) {
    if (maxVertices < 3 || maxVertices > 1 << 16 || maxIndices < 3) {
      throw new IllegalArgumentException(
          "a chunk cannot have " + maxVertices + " vertices and " + maxIndices + " indices");
    }
    positions = new float[2 * maxVertices];
    colours = new int[maxVertices];
    sources = new int[maxVertices];
    indices = new short[maxIndices];
  }

  /**
   * Takes as many whole triangles as fit, from the index {@code first}, and returns where it
   * stopped.
   */
  public int fill(Mesh mesh, int first) {
    if (first < 0 || first > mesh.indexCount() || first % 3 != 0) {
      throw new IllegalArgumentException(first + " is not the first index of a triangle");
    }
    if (places.length < mesh.vertexCount()) {
      places = new char[mesh.colours().length];
    }
    vertexCount = 0;
    indexCount = 0;
    int next = first;
    while (next < mesh.indexCount()
        && indexCount + 3 <= indices.length
        && vertexCount + 3 <= colours.length) {
      for (int corner = 0; corner < 3; corner++) {
        indices[indexCount++] = (short) place(mesh, mesh.indices()[next++]);
      }
    }
    return next;
  }

  private int place(Mesh mesh, int vertex) {
    if (places[vertex] >= vertexCount || sources[places[vertex]] != vertex) {
      places[vertex] = (char) vertexCount;
      sources[vertexCount] = vertex;
      positions[2 * vertexCount] = mesh.positions()[2 * vertex];
      positions[2 * vertexCount + 1] = mesh.positions()[2 * vertex + 1];
      colours[vertexCount++] = mesh.colours()[vertex];
    }
    return places[vertex];
  }

  /** Returns the number of vertices. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Returns the number of indices. */
  public int indexCount() {
    return indexCount;
  }

  /** Returns x and y of each vertex in turn; always the same array. */
  public float[] positions() {
    return positions;
  }

  /**
   * Returns each vertex's colour as {@code 0xAARRGGBB}, with straight alpha; always the same array.
   */
  public int[] colours() {
    return colours;
  }

  /** Returns the indices, which are unsigned; always the same array. */
  public short[] indices() {
    return indices;
  }
}
