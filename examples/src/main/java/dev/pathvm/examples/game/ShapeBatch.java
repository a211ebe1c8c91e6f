package dev.pathvm.examples.game;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.VertexAttribute;
import com.badlogic.gdx.graphics.VertexAttributes;
import com.badlogic.gdx.graphics.glutils.ImmediateModeRenderer20;
import com.badlogic.gdx.graphics.glutils.ShaderProgram;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import com.badlogic.gdx.utils.NumberUtils;
import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.MeshChunk;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;

/**
 * Draws PathVM instances in libGDX: {@link #add} any number, then {@link #flush}. Copy this class.
 */
public final class ShapeBatch implements Disposable {
  private static final int VERTICES = 16_384;
  private static final int INDICES = 3 * VERTICES;

  private final Mesher mesher = new Mesher();
  private final Renderer renderer = new Renderer();
  private final Mesh triangles = new Mesh();
  private final MeshChunk chunk = new MeshChunk(VERTICES, INDICES);
  private final float[] vertices = new float[3 * VERTICES];
  private final ShaderProgram shader = ImmediateModeRenderer20.createDefaultShader(false, true, 0);
  private final com.badlogic.gdx.graphics.Mesh buffers =
      new com.badlogic.gdx.graphics.Mesh(
          false,
          VERTICES,
          INDICES,
          new VertexAttribute(VertexAttributes.Usage.Position, 2, ShaderProgram.POSITION_ATTRIBUTE),
          VertexAttribute.ColorPacked());

  /** Queues an instance, on top of those before it. */
  public void add(ShapeInstance instance, Placement placement) {
    mesher.append(instance, triangles, placement);
  }

  /** Draws what is queued. For shapes to be upright, the projection's y must point down. */
  public void flush(Matrix4 projection) {
    Gdx.gl.glEnable(GL20.GL_BLEND);
    Gdx.gl.glBlendFunc(GL20.GL_SRC_ALPHA, GL20.GL_ONE_MINUS_SRC_ALPHA);
    shader.bind();
    shader.setUniformMatrix("u_projModelView", projection);
    for (int next = 0; next < triangles.indexCount(); ) {
      next = chunk.fill(triangles, next);
      for (int i = 0; i < chunk.vertexCount(); i++) {
        vertices[3 * i] = chunk.positions()[2 * i];
        vertices[3 * i + 1] = chunk.positions()[2 * i + 1];
        vertices[3 * i + 2] =
            NumberUtils.intToFloatColor(
                Integer.reverseBytes(Integer.rotateLeft(chunk.colours()[i], 8)));
      }
      buffers.setVertices(vertices, 0, 3 * chunk.vertexCount());
      buffers.setIndices(chunk.indices(), 0, chunk.indexCount());
      buffers.render(shader, GL20.GL_TRIANGLES);
    }
    triangles.clear();
  }

  /** Draws an instance into a texture, by way of a raster and an RGBA8888 pixmap of its size. */
  public void upload(ShapeInstance instance, Raster raster, Pixmap pixmap, Texture texture) {
    raster.clear();
    renderer.draw(instance, raster);
    raster.copyRgba(pixmap.getPixels(), Raster.Alpha.STRAIGHT);
    texture.draw(pixmap, 0, 0);
  }

  @Override
  public void dispose() {
    buffers.dispose();
    shader.dispose();
  }
}
