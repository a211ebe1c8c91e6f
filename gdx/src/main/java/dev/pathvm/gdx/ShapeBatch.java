package dev.pathvm.gdx;

import static java.util.Objects.requireNonNull;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.LifecycleListener;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.GL20;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.utils.Disposable;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import org.jspecify.annotations.Nullable;

/**
 * Draws shapes among the sprites of your own batch, with its camera, colour and shader.
 *
 * <pre>{@code
 * batch.begin();
 * batch.draw(sky, 0, 0);
 * shapes.draw(batch, bar, 20, 20);
 * batch.end();
 * }</pre>
 *
 * A shape is rendered for the pixels that it covers, into a premultiplied texture that is kept
 * until its picture or its size on the screen changes. One of these serves a whole game.
 */
public final class ShapeBatch implements Disposable {
  private static final int FLOATS_PER_CORNER = 5;

  private final Tiles tiles = new Tiles();
  private final View view = new View();
  private final Affine toWorld = new Affine();
  private final float[] vertices = new float[4 * FLOATS_PER_CORNER];
  private final int[] blending = new int[4];
  private boolean wasBlending;
  private @Nullable Batch running;

  /** A paused application may lose its textures, so they are dropped, and made again as needed. */
  private final LifecycleListener lifecycle =
      new LifecycleListener() {
        @Override
        public void pause() {
          tiles.dropBefore(Long.MAX_VALUE);
        }

        @Override
        public void resume() {}

        @Override
        public void dispose() {}
      };

  /** Creates a batch without textures, once the application has started. */
  public ShapeBatch() {
    Gdx.app.addLifecycleListener(lifecycle);
  }

  /**
   * Starts a run of shapes, which then share draw calls. This is optional. It sets the batch to
   * premultiplied blending until {@link #end}.
   */
  public void begin(Batch batch) {
    if (running != null || !batch.isDrawing()) {
      throw new IllegalStateException(
          running == null ? "begin your own batch first" : "the last run of shapes has not ended");
    }
    running = batch;
    view.measure();
    blending[0] = batch.getBlendSrcFunc();
    blending[1] = batch.getBlendDstFunc();
    blending[2] = batch.getBlendSrcFuncAlpha();
    blending[3] = batch.getBlendDstFuncAlpha();
    wasBlending = batch.isBlendingEnabled();
    if (!wasBlending) {
      batch.enableBlending();
    }
    // The texture holds the product with alpha already; any other choice, such as adding, stays.
    batch.setBlendFunctionSeparate(
        premultiplied(blending[0]), blending[1], premultiplied(blending[2]), blending[3]);
  }

  private static int premultiplied(int source) {
    return source == GL20.GL_SRC_ALPHA ? GL20.GL_ONE : source;
  }

  /** Ends a run of shapes, and gives the batch its blending back. */
  public void end() {
    Batch batch = running;
    if (batch == null) {
      throw new IllegalStateException("no run of shapes has begun");
    }
    running = null;
    batch.setBlendFunctionSeparate(blending[0], blending[1], blending[2], blending[3]);
    if (!wasBlending) {
      batch.disableBlending();
    }
  }

  /** Draws the canvas upright, with its least corner at a point, and a unit for each of its own. */
  public void draw(Batch batch, ShapeInstance instance, float x, float y) {
    draw(batch, instance, x, y, Instances.width(instance), Instances.height(instance));
  }

  /** Draws the canvas upright, stretched over a rectangle. */
  public void draw(
      Batch batch, ShapeInstance instance, float x, float y, float width, float height) {
    draw(batch, instance, x, y, width, height, 0);
  }

  /** The same, turned about the rectangle's centre, from x towards y. */
  public void draw(
      Batch batch,
      ShapeInstance instance,
      float x,
      float y,
      float width,
      float height,
      float degrees) {
    double canvasWidth = Instances.width(instance);
    double canvasHeight = Instances.height(instance);
    double cos = degrees == 0 ? 1 : Angles.cos(Math.toRadians(degrees));
    double sin = degrees == 0 ? 0 : Angles.sin(Math.toRadians(degrees));
    double across = width / canvasWidth;
    double down = (View.pointsUp(batch) ? -height : height) / canvasHeight;
    toWorld.set(
        cos * across, sin * across, -sin * down, cos * down, x + width / 2.0, y + height / 2.0);
    toWorld.prepend(1, 0, 0, 1, -canvasWidth / 2, -canvasHeight / 2);
    draw(batch, instance);
  }

  /** Draws through a map from the shape's own units, in which y points down, to the batch's. */
  public void draw(Batch batch, ShapeInstance instance, Affine2 transform) {
    toWorld.set(
        transform.m00, transform.m10, transform.m01, transform.m11, transform.m02, transform.m12);
    draw(batch, instance);
  }

  private void draw(Batch batch, ShapeInstance instance) {
    boolean alone = !batch.equals(running);
    if (alone) {
      begin(batch);
    }
    try {
      Tile tile =
          tiles.find(
              instance, view.toPixels(batch, toWorld), view, batch, Gdx.graphics.getFrameId());
      if (tile != null) {
        show(tile, batch);
      }
    } finally {
      if (alone) {
        end();
      }
    }
  }

  /** The corners lie in the middle of the outermost pixels, so no neighbour's are filtered in. */
  private void show(Tile tile, Batch batch) {
    Pages.Cell cell = requireNonNull(tile.cell);
    Texture texture = cell.page().texture;
    Color tint = batch.getColor();
    float colour = Color.toFloatBits(tint.r * tint.a, tint.g * tint.a, tint.b * tint.a, tint.a);
    for (int corner = 0, at = 0; corner < 4; corner++) {
      double u = corner < 2 ? 0.5 : tile.width - 0.5;
      double v = corner == 0 || corner == 3 ? tile.height - 0.5 : 0.5;
      double x = tile.fromCell.x(u, v);
      double y = tile.fromCell.y(u, v);
      vertices[at++] = (float) toWorld.x(x, y);
      vertices[at++] = (float) toWorld.y(x, y);
      vertices[at++] = colour;
      vertices[at++] = (float) ((cell.x() + u) / texture.getWidth());
      vertices[at++] = (float) ((cell.y() + v) / texture.getHeight());
    }
    batch.draw(texture, vertices, 0, vertices.length);
  }

  /** Returns the pixels that have been sent to textures so far, for profiling. */
  public long uploadedPixels() {
    return tiles.pages.uploadedPixels;
  }

  /** Deletes the textures. */
  @Override
  public void dispose() {
    tiles.dropBefore(Long.MAX_VALUE);
    Gdx.app.removeLifecycleListener(lifecycle);
  }
}
