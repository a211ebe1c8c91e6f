package dev.pathvm.examples.game;

import com.badlogic.gdx.Game;
import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.ScreenAdapter;
import com.badlogic.gdx.assets.AssetManager;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3Application;
import com.badlogic.gdx.backends.lwjgl3.Lwjgl3ApplicationConfiguration;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.Stage;
import com.badlogic.gdx.scenes.scene2d.ui.Table;
import com.badlogic.gdx.utils.ScreenUtils;
import com.badlogic.gdx.utils.Timer;
import com.badlogic.gdx.utils.viewport.FitViewport;
import dev.pathvm.gdx.ShapeActor;
import dev.pathvm.gdx.ShapeAsset;
import dev.pathvm.gdx.ShapeBatch;
import dev.pathvm.gdx.ShapeLoader;

/**
 * The game's screen. Arrows steer, space fires and Escape shows the menu, behind which the game
 * plays itself. Save one of its files while it runs, and the change shows at once.
 */
public final class Swarm extends ScreenAdapter {
  final Stage stage = new Stage(new FitViewport(World.WIDTH, World.HEIGHT));
  final Table menu = new Table();
  final World world;

  private final AssetManager assets;
  private final ShapeBatch shapes = new ShapeBatch();
  private final ShapeActor bar;
  private final ShapeActor score;
  private float trail = 1;

  Swarm(String folder) {
    assets = ShapeLoader.register(new AssetManager(name -> new FileHandle(folder).child(name)));
    world = new World(this::load);
    add("game/planet.json", 720, 10);
    stage.addActor(
        new Actor() {
          @Override
          public void draw(Batch batch, float parentAlpha) {
            world.draw(shapes, batch);
          }
        });
    bar = add("shapes/health-bar.shape", 20, 20);
    score = add("game/score.shape", 0, 66);
    button("Play", 0x4f6df5ff, this::play);
    button("Quit", 0xe0457bff, Gdx.app::exit);
    menu.setFillParent(true);
    stage.addActor(menu);
    Gdx.input.setInputProcessor(stage);
  }

  /** Takes the folder that holds {@code shapes} and {@code game}. */
  public static void main(String[] args) {
    Lwjgl3ApplicationConfiguration window = new Lwjgl3ApplicationConfiguration();
    window.setTitle("Swarm: arrows steer, space fires");
    window.setWindowedMode(World.WIDTH, World.HEIGHT);
    window.disableAudio(true);
    Game game =
        new Game() {
          @Override
          public void create() {
            Swarm swarm = new Swarm(args.length > 0 ? args[0] : "examples");
            setScreen(swarm);
            Timer.schedule(swarm.reloading(), 0.3f, 0.3f);
          }
        };
    new Lwjgl3Application(game, window);
  }

  private Timer.Task reloading() {
    return new Timer.Task() {
      @Override
      public void run() {
        ShapeLoader.reloadChanged(assets);
      }
    };
  }

  private ShapeAsset load(String name) {
    assets.load(name, ShapeAsset.class);
    return assets.finishLoadingAsset(name);
  }

  private ShapeActor add(String name, float x, float y) {
    ShapeActor actor = new ShapeActor(shapes, load(name));
    actor.setPosition(x, y);
    stage.addActor(actor);
    return actor;
  }

  private void button(String label, int rgba, Runnable action) {
    ShapeActor button = new ShapeActor(shapes, load("shapes/button.shape"));
    button.sprite().set("label", label).set("tint", new Color(rgba));
    menu.add(button.onClick("button", action)).row();
  }

  private void play() {
    world.restart();
    menu.setVisible(false);
  }

  @Override
  public void render(float elapsed) {
    float seconds = Math.min(0.05f, elapsed);
    if (world.health <= 0 || Gdx.input.isKeyJustPressed(Keys.ESCAPE)) {
      menu.setVisible(true);
    }
    int steer =
        (Gdx.input.isKeyPressed(Keys.RIGHT) ? 1 : 0) - (Gdx.input.isKeyPressed(Keys.LEFT) ? 1 : 0);
    world.step(seconds, steer, menu.isVisible() || Gdx.input.isKeyPressed(Keys.SPACE));
    trail = Math.max(world.health, trail - 0.2f * seconds);
    bar.sprite().set("health", world.health).set("recent", trail);
    score.sprite().set("score", world.score);
    stage.act(seconds);
    ScreenUtils.clear(0.04f, 0.05f, 0.11f, 1);
    stage.draw();
  }

  @Override
  public void resize(int width, int height) {
    stage.getViewport().update(width, height, true);
  }

  @Override
  public void hide() {
    stage.dispose();
    shapes.dispose();
    assets.dispose();
  }
}
