package dev.pathvm.gdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.scenes.scene2d.Actor;
import com.badlogic.gdx.scenes.scene2d.InputEvent;
import com.badlogic.gdx.scenes.scene2d.InputListener;
import com.badlogic.gdx.scenes.scene2d.ui.Widget;
import com.badlogic.gdx.utils.Pool;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.Part;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Probe;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ShapePlayer;
import org.jspecify.annotations.Nullable;

/**
 * A shape on a stage. It plays its states under the pointer, is hit only where it has paint or a
 * part, and fires {@link ShapeEvent}s. Its canvas is fitted into its bounds, and centred.
 */
public class ShapeActor extends Widget {
  private static final Probe PROBE = new Probe();
  private static final Placement UNMOVED = new Placement();

  private final ShapeBatch shapes;
  private final ShapeSprite sprite;
  private final float canvasWidth;
  private final float canvasHeight;
  private final Affine2 transform = new Affine2();
  private final Pool<ShapeEvent> events =
      new Pool<>() {
        @Override
        protected ShapeEvent newObject() {
          return new ShapeEvent();
        }
      };

  private boolean resizing;
  private boolean upward = true;

  /** Creates an actor of the size of the asset's canvas. */
  @SuppressWarnings("this-escape") // As scene2d's own widgets do.
  public ShapeActor(ShapeBatch shapes, ShapeAsset asset) {
    this.shapes = shapes;
    sprite = new ShapeSprite(asset);
    canvasWidth = Instances.width(sprite.instance());
    canvasHeight = Instances.height(sprite.instance());
    sprite.setListener(new Reporter());
    setSize(canvasWidth, canvasHeight);
    addListener(new Pointing());
  }

  /** Returns its values and player. Their listener is the actor's: add yours to the actor. */
  public final ShapeSprite sprite() {
    return sprite;
  }

  /** Makes the shape's {@code size} follow the actor's, so it is laid out anew and not scaled. */
  public void setResizing(boolean resizing) {
    this.resizing = resizing;
  }

  /**
   * Runs an action whenever a part is clicked, and returns this.
   *
   * @throws dev.pathvm.vm.PathVmException if there is no such part
   */
  public ShapeActor onClick(String part, Runnable action) {
    String name = sprite.instance().shape().part(part).name();
    addListener(
        event -> {
          if (event instanceof ShapeEvent shape
              && shape.type == ShapeEvent.Type.CLICK
              && shape.name.equals(name)) {
            action.run();
          }
          return false;
        });
    return this;
  }

  @Override
  public float getPrefWidth() {
    return resizing ? canvasWidth : Instances.width(sprite.instance());
  }

  @Override
  public float getPrefHeight() {
    return resizing ? canvasHeight : Instances.height(sprite.instance());
  }

  @Override
  public float getMinWidth() {
    return 0;
  }

  @Override
  public float getMinHeight() {
    return 0;
  }

  @Override
  public void act(float seconds) {
    super.act(seconds);
    sprite.player().advance(seconds);
    if (!Gdx.graphics.isContinuousRendering() && sprite.player().isMoving()) {
      Gdx.graphics.requestRendering();
    }
  }

  /** Sets the transform to the map from the shape to the actor's own units. */
  private Affine2 fit(Affine2 onto) {
    ShapeInstance instance = sprite.instance();
    Parameter size = resizing ? Instances.size(instance.shape()) : null;
    if (size != null) {
      instance.set(size, getWidth(), getHeight());
    }
    float width = Instances.width(instance);
    float height = Instances.height(instance);
    float scale = Math.min(getWidth() / width, getHeight() / height);
    return onto.translate(getWidth() / 2, getHeight() / 2)
        .scale(scale, upward ? -scale : scale)
        .translate(-width / 2, -height / 2);
  }

  @Override
  public void draw(Batch batch, float parentAlpha) {
    validate();
    upward = View.pointsUp(batch);
    transform
        .setToTrnRotScl(
            getX() + getOriginX(), getY() + getOriginY(), getRotation(), getScaleX(), getScaleY())
        .translate(-getOriginX(), -getOriginY());
    Color colour = getColor();
    batch.setColor(colour.r, colour.g, colour.b, colour.a * parentAlpha);
    shapes.draw(batch, sprite.instance(), fit(transform));
  }

  private float shapeX(float x) {
    return (x - fit(transform.idt()).m02) / transform.m00;
  }

  private float shapeY(float y) {
    return (y - fit(transform.idt()).m12) / transform.m11;
  }

  @Override
  public @Nullable Actor hit(float x, float y, boolean touchable) {
    ShapeInstance instance = sprite.instance();
    boolean found =
        super.hit(x, y, touchable) != null
            && (PROBE.partAt(instance, UNMOVED, shapeX(x), shapeY(y)) != null
                || PROBE.stepAt(instance, UNMOVED, shapeX(x), shapeY(y)) >= 0);
    return found ? this : null;
  }

  private void report(ShapeEvent.Type type, @Nullable Object subject) {
    if (subject != null) {
      ShapeEvent event = events.obtain();
      event.type = type;
      event.name = subject.toString();
      fire(event);
      events.free(event);
    }
  }

  private final class Reporter implements ShapePlayer.Listener {
    private @Nullable Part over;

    @Override
    public void entered(String state) {
      report(ShapeEvent.Type.STATE, state);
    }

    @Override
    public void ended(String clip) {
      report(ShapeEvent.Type.END, clip);
    }

    @Override
    public void marker(String name) {
      report(ShapeEvent.Type.MARKER, name);
    }

    @Override
    public void hovered(@Nullable Part part) {
      Part left = over;
      over = part;
      report(ShapeEvent.Type.EXIT, left);
      report(ShapeEvent.Type.ENTER, part);
    }

    @Override
    public void clicked(Part part) {
      report(ShapeEvent.Type.CLICK, part);
    }
  }

  /** Follows the mouse, whose pointer is −1, and the first finger that goes down. */
  private final class Pointing extends InputListener {
    private boolean down;
    private boolean mouseOver;

    private void point(float x, float y) {
      sprite.player().pointer(shapeX(x), shapeY(y), down);
    }

    @Override
    public boolean touchDown(InputEvent event, float x, float y, int pointer, int button) {
      if (down || button != Input.Buttons.LEFT) {
        return false;
      }
      down = true;
      point(x, y);
      report(ShapeEvent.Type.PRESS, sprite.player().hovered());
      return true;
    }

    @Override
    public void touchDragged(InputEvent event, float x, float y, int pointer) {
      point(x, y);
    }

    @Override
    public void touchUp(InputEvent event, float x, float y, int pointer, int button) {
      down = false;
      if (!event.isTouchFocusCancel()) {
        point(x, y);
      }
      if (event.isTouchFocusCancel() || !mouseOver) {
        sprite.player().pointerLeft();
      }
    }

    @Override
    public boolean mouseMoved(InputEvent event, float x, float y) {
      mouseOver = true;
      point(x, y);
      return false;
    }

    @Override
    public void enter(InputEvent event, float x, float y, int pointer, @Nullable Actor from) {
      if (pointer < 0) {
        mouseMoved(event, x, y);
      }
    }

    @Override
    public void exit(InputEvent event, float x, float y, int pointer, @Nullable Actor to) {
      mouseOver &= pointer >= 0;
      if (!mouseOver && !down) {
        sprite.player().pointerLeft();
      }
    }
  }
}
