package dev.pathvm.examples.game;

import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Probe;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** The rules: a ship shoots upwards at a falling swarm, and a click zaps what is under it. */
final class World {
  static final int WIDTH = 960;
  static final int HEIGHT = 640;

  private static final int[] SKINS = {0xffb45cf0, 0xff22b07d, 0xff2f80ed, 0xfff0743a};
  private static final float RECHARGE_SECONDS = 1.5f;

  /** Something on the screen, with its own instance. */
  static final class Actor {
    final Placement placement = new Placement();
    ShapeInstance instance;
    float x;
    float y;
    float size;
    float phase;
    float hurt;
    int kind;

    Actor(LiveShape shape) {
      instance = shape.current(null);
    }

    void place(double angle, float pivot) {
      placement.reset().translate(x, y).rotate(angle).scale(size, size).translate(-pivot, -pivot);
    }
  }

  final Actor ship;
  final Actor[] invaders = new Actor[240];
  final Actor[] shots = new Actor[24];
  final LiveShape[] shapes;
  float health = 1;
  float charge = 1;
  int score;

  private final LiveShape shipShape;
  private final LiveShape invaderShape;
  private final LiveShape shotShape;
  private final Probe probe = new Probe();
  private final Random random = new Random(1);
  private float time;
  private float reload;
  private int nextShot;

  World(Path gallery) throws IOException {
    shipShape = new LiveShape(gallery.resolve("ship.shape"), List.of("time", "shield"), "muzzle");
    invaderShape =
        new LiveShape(gallery.resolve("invader.shape"), List.of("time", "legs", "hurt", "skin"));
    shotShape = new LiveShape(gallery.resolve("star.shape"), List.of());
    shapes = new LiveShape[] {shipShape, invaderShape, shotShape};
    ship = new Actor(shipShape);
    ship.x = WIDTH / 2f;
    ship.y = HEIGHT - 70;
    ship.size = 0.8f;
    Arrays.setAll(shots, i -> new Actor(shotShape));
    Arrays.setAll(invaders, i -> new Actor(invaderShape));
    for (Actor invader : invaders) {
      respawn(invader, random.nextFloat() * 440 - 40);
    }
  }

  private void respawn(Actor invader, float y) {
    invader.x = 20 + random.nextFloat() * (WIDTH - 40);
    invader.y = y;
    invader.size = 0.16f + 0.26f * random.nextFloat() * random.nextFloat();
    invader.phase = random.nextFloat();
    invader.kind = random.nextInt(SKINS.length);
    invader.hurt = 0;
  }

  /**
   * @param steer from −1 for left to 1 for right
   */
  void step(float seconds, float steer, boolean firing) {
    time += seconds;
    charge = Math.min(1, charge + seconds / RECHARGE_SECONDS);
    ship.x = Math.max(40, Math.min(WIDTH - 40, ship.x + 420 * steer * seconds));
    ship.hurt = Math.max(0, ship.hurt - 2 * seconds);
    ship.instance = shipShape.current(ship.instance);
    shipShape.set(ship.instance, 0, time % 1);
    shipShape.set(ship.instance, 1, ship.hurt);
    ship.place(0.25 * steer, 64);
    reload -= seconds;
    if (firing && reload <= 0) {
      fire(0.25f * steer);
    }
    for (Actor invader : invaders) {
      move(invader, seconds);
    }
    for (Actor shot : shots) {
      fly(shot, seconds);
    }
  }

  /** A shot starts at an output of the ship, wherever its placement has put that. */
  private void fire(float heading) {
    Output muzzle = shipShape.shape().output("muzzle");
    Actor shot = shots[nextShot++ % shots.length];
    shot.x = ship.placement.x(ship.instance.x(muzzle), ship.instance.y(muzzle));
    shot.y = ship.placement.y(ship.instance.x(muzzle), ship.instance.y(muzzle));
    shot.phase = heading;
    shot.size = 0.07f;
    reload = 0.09f;
  }

  private void fly(Actor shot, float seconds) {
    shot.x += 600 * shot.phase * seconds;
    shot.y -= 600 * seconds;
    if (shot.size > 0 && (shot.y < -20 || strike(shot.x, shot.y))) {
      shot.size = 0;
    }
    shot.instance = shotShape.current(shot.instance);
    shot.place(8 * time, 128);
  }

  private void move(Actor invader, float seconds) {
    invader.y += (6 + 40 * invader.size) * seconds;
    if (invader.hurt > 0) {
      invader.hurt += 4 * seconds;
    } else if (probe.stepAt(ship.instance, ship.placement, invader.x, invader.y) >= 0) {
      invader.hurt = 0.01f;
      ship.hurt = 1;
      health -= 0.1f;
    }
    if (invader.hurt >= 1 || invader.y > HEIGHT + 30) {
      respawn(invader, -30);
    }
    if (health <= 0) {
      health = 1;
      score = 0;
    }
    invader.instance = invaderShape.current(invader.instance);
    invaderShape.set(invader.instance, 0, (time + invader.phase) % 1);
    invaderShape.set(invader.instance, 1, 2 + invader.kind);
    invaderShape.set(invader.instance, 2, invader.hurt);
    invaderShape.setColour(invader.instance, 3, SKINS[invader.kind]);
    invader.place(0.2 * Math.sin(time + 9 * invader.phase), 64);
    invader.placement.opacity(1 - invader.hurt);
  }

  /** Zaps the invader under a click, if the zapper is charged. */
  void click(float x, float y) {
    if (charge >= 1 && strike(x, y)) {
      charge = 0;
      health = Math.min(1, health + 0.1f);
    }
  }

  private boolean strike(float x, float y) {
    for (int i = invaders.length - 1; i >= 0; i--) {
      Actor invader = invaders[i];
      boolean near = Math.abs(invader.x - x) + Math.abs(invader.y - y) < 128 * invader.size;
      if (near
          && invader.hurt == 0
          && probe.stepAt(invader.instance, invader.placement, x, y) >= 0) {
        invader.hurt = 0.01f;
        score++;
        return true;
      }
    }
    return false;
  }
}
