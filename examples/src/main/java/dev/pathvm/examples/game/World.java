package dev.pathvm.examples.game;

import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import dev.pathvm.gdx.ShapeAsset;
import dev.pathvm.gdx.ShapeBatch;
import dev.pathvm.gdx.ShapeSprite;
import java.util.Arrays;
import java.util.Random;
import java.util.function.Function;

/** The rules: a ship shoots upwards at a falling swarm. */
final class World {
  static final int WIDTH = 960;
  static final int HEIGHT = 640;

  private static final Color[] SKINS = {
    new Color(0xb45cf0ff), new Color(0x22b07dff), new Color(0x2f80edff), new Color(0xf0743aff)
  };

  /** Something on the screen, by its centre. */
  static final class Body {
    final ShapeSprite sprite;
    float x;
    float y;
    float size;
    float degrees;
    float hurt;

    Body(ShapeSprite sprite) {
      this.sprite = sprite;
    }

    boolean touches(Body other) {
      float reach = 0.4f * (size + other.size);
      return (x - other.x) * (x - other.x) + (y - other.y) * (y - other.y) < reach * reach;
    }

    void draw(ShapeBatch shapes, Batch batch) {
      shapes.draw(batch, sprite.instance(), x - size / 2, y - size / 2, size, size, degrees);
    }
  }

  final Body ship;
  final Body[] invaders = new Body[120];
  final Body[] shots = new Body[16];
  float health = 1;
  int score;

  private final Random random = new Random(1);
  private float reload;
  private int nextShot;

  World(Function<String, ShapeAsset> assets) {
    ship = new Body(new ShapeSprite(assets.apply("shapes/ship.shape")));
    ship.x = WIDTH / 2f;
    ship.y = 70;
    ship.size = 100;
    // The shots look alike, so they share an instance, and with it one texture.
    ShapeSprite star = new ShapeSprite(assets.apply("shapes/star.shape"));
    Arrays.setAll(shots, i -> new Body(star));
    Arrays.setAll(invaders, i -> new Body(new ShapeSprite(assets.apply("shapes/invader.shape"))));
    restart();
  }

  void restart() {
    health = 1;
    score = 0;
    for (Body invader : invaders) {
      spawn(invader, 200 + 480 * random.nextFloat());
    }
  }

  private void spawn(Body invader, float y) {
    int kind = random.nextInt(SKINS.length);
    invader.x = 20 + random.nextFloat() * (WIDTH - 40);
    invader.y = y;
    invader.size = 22 + 36 * random.nextFloat() * random.nextFloat();
    invader.degrees = 24 * random.nextFloat() - 12;
    invader.hurt = 0;
    invader
        .sprite
        .set("legs", 2 + kind)
        .set("skin", SKINS[kind])
        .player()
        .advance(random.nextFloat());
  }

  /** Moves everything on. Steering is from −1 for left to 1 for right. */
  void step(float seconds, float steer, boolean firing) {
    ship.x = Math.max(40, Math.min(WIDTH - 40, ship.x + 420 * steer * seconds));
    ship.degrees = -14 * steer;
    ship.hurt = Math.max(0, ship.hurt - 2 * seconds);
    ship.sprite.set("shield", ship.hurt).player().advance(seconds);
    reload -= seconds;
    if (firing && reload <= 0) {
      Body shot = shots[nextShot++ % shots.length];
      shot.x = ship.x;
      shot.y = ship.y + 50;
      shot.size = 18;
      reload = 0.09f;
    }
    for (Body shot : shots) {
      shot.y += 600 * seconds;
      shot.degrees = (shot.degrees + 450 * seconds) % 360;
    }
    for (Body invader : invaders) {
      move(invader, seconds);
    }
  }

  private void move(Body invader, float seconds) {
    invader.y -= (6 + invader.size / 3) * seconds;
    if (invader.hurt > 0) {
      invader.hurt += 4 * seconds;
    } else if (invader.touches(ship)) {
      invader.hurt = 0.01f;
      ship.hurt = 1;
      health -= 0.1f;
    }
    for (Body shot : shots) {
      if (invader.hurt == 0 && shot.size > 0 && shot.y < HEIGHT && invader.touches(shot)) {
        invader.hurt = 0.01f;
        shot.size = 0;
        score += 10;
      }
    }
    if (invader.hurt >= 1 || invader.y < -30) {
      spawn(invader, HEIGHT + 30);
    }
    invader.sprite.set("hurt", invader.hurt).player().advance(seconds);
  }

  void draw(ShapeBatch shapes, Batch batch) {
    shapes.begin(batch);
    for (Body invader : invaders) {
      batch.setColor(1, 1, 1, 1 - invader.hurt);
      invader.draw(shapes, batch);
    }
    batch.setColor(Color.WHITE);
    for (Body shot : shots) {
      shot.draw(shapes, batch);
    }
    ship.draw(shapes, batch);
    shapes.end();
  }
}
