package dev.pathvm.examples.game;

import com.badlogic.gdx.graphics.Pixmap;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.math.Matrix4;
import com.badlogic.gdx.utils.Disposable;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A health bar drawn as a mesh, and a cooldown button drawn as a texture. */
final class Hud implements Disposable {
  private static final int SIDE = 128;

  final LiveShape[] shapes;

  private final LiveShape barShape;
  private final LiveShape buttonShape;
  private final Placement corner = new Placement().translate(20, World.HEIGHT - 60);
  private final Raster raster = new Raster(SIDE, SIDE);
  private final Pixmap pixmap = new Pixmap(SIDE, SIDE, Pixmap.Format.RGBA8888);
  private final Texture texture = new Texture(pixmap);
  private final SpriteBatch sprites = new SpriteBatch(1);
  private ShapeInstance bar;
  private @Nullable ShapeInstance button;
  private long uploaded;
  private float trail = 1;

  Hud(Path gallery) throws IOException {
    barShape = new LiveShape(gallery.resolve("health-bar.shape"), List.of("health", "recent"));
    buttonShape = new LiveShape(gallery.resolve("cooldown.shape"), List.of("ready"));
    shapes = new LiveShape[] {barShape, buttonShape};
    bar = barShape.current(null);
    texture.setFilter(Texture.TextureFilter.Linear, Texture.TextureFilter.Linear);
  }

  void draw(World world, float seconds, ShapeBatch batch, Matrix4 projection) {
    trail = Math.max(world.health, trail - 0.2f * seconds);
    bar = barShape.current(bar);
    barShape.set(bar, 0, world.health);
    barShape.set(bar, 1, trail);
    batch.add(bar, corner);
    batch.flush(projection);

    ShapeInstance now = buttonShape.current(button);
    buttonShape.set(now, 0, world.charge);
    if (now != button || now.revision() != uploaded) {
      batch.upload(now, raster, pixmap, texture);
      button = now;
      uploaded = now.revision();
    }
    sprites.setProjectionMatrix(projection);
    sprites.begin();
    sprites.draw(
        texture, World.WIDTH - 116, World.HEIGHT - 116, 96, 96, 0, 0, SIDE, SIDE, false, true);
    sprites.end();
  }

  @Override
  public void dispose() {
    sprites.dispose();
    texture.dispose();
    pixmap.dispose();
  }
}
