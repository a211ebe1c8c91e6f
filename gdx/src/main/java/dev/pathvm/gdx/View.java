package dev.pathvm.gdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.BufferUtils;
import dev.pathvm.runtime.geometry.Affine;
import java.nio.IntBuffer;

/** Where a batch's units land in the viewport's pixels, counted from the top left. */
final class View {
  /** Pixels beyond the viewport that are drawn too, so that scrolling can reuse them. */
  private static final int MARGIN = 192;

  /** Under perspective a shape is drawn within a square of this side around its origin. */
  private static final int PERSPECTIVE_SIDE = 1536;

  int width;
  int height;
  int margin;

  private final IntBuffer answer = BufferUtils.newIntBuffer(16);
  private final Matrix4 combined = new Matrix4();
  private final Affine toPixels = new Affine();
  private int largestTexture;
  private int viewportWidth;
  private int viewportHeight;

  /** Asks OpenGL, as a frame buffer or a split screen has a viewport of its own. */
  void measure() {
    if (largestTexture == 0) {
      Gdx.gl.glGetIntegerv(GL20.GL_MAX_TEXTURE_SIZE, answer);
      largestTexture = answer.get(0);
    }
    Gdx.gl.glGetIntegerv(GL20.GL_VIEWPORT, answer);
    viewportWidth = answer.get(2);
    viewportHeight = answer.get(3);
  }

  static boolean pointsUp(Batch batch) {
    float[] m = batch.getProjectionMatrix().val;
    return m[Matrix4.M00] * m[Matrix4.M11] > m[Matrix4.M01] * m[Matrix4.M10];
  }

  /** The map from a shape to pixels. Under perspective it is the tangent at the shape's origin. */
  Affine toPixels(Batch batch, Affine toWorld) {
    float[] m = combined.set(batch.getProjectionMatrix()).mul(batch.getTransformMatrix()).val;
    double wx = m[Matrix4.M30];
    double wy = m[Matrix4.M31];
    double w = wx * toWorld.dx + wy * toWorld.dy + m[Matrix4.M33];
    double x = (m[Matrix4.M00] * toWorld.dx + m[Matrix4.M01] * toWorld.dy + m[Matrix4.M03]) / w;
    double y = (m[Matrix4.M10] * toWorld.dx + m[Matrix4.M11] * toWorld.dy + m[Matrix4.M13]) / w;
    boolean flat = wx == 0 && wy == 0;
    int room = largestTexture - 2 * Tile.BORDER;
    width = Math.min(room, flat ? viewportWidth : PERSPECTIVE_SIDE);
    height = Math.min(room, flat ? viewportHeight : PERSPECTIVE_SIDE);
    margin = Math.min(MARGIN, (room - Math.max(width, height)) / 2);
    double right = viewportWidth / (2 * w);
    double down = -viewportHeight / (2 * w);
    toPixels.set(
        (m[Matrix4.M00] - x * wx) * right,
        (m[Matrix4.M10] - y * wx) * down,
        (m[Matrix4.M01] - x * wy) * right,
        (m[Matrix4.M11] - y * wy) * down,
        flat ? (1 + x) * viewportWidth / 2 : width / 2.0,
        flat ? (1 - y) * viewportHeight / 2 : height / 2.0);
    toPixels.prepend(toWorld.xx, toWorld.yx, toWorld.xy, toWorld.yy, 0, 0);
    return toPixels;
  }
}
