package dev.pathvm.gdx;

import com.badlogic.gdx.graphics.Color;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ShapePlayer;
import dev.pathvm.runtime.ValueType;
import java.util.List;
import java.util.Optional;

/**
 * One use of an asset, with its own values and states. When the asset is reloaded it keeps its
 * states, and by name each value that was not at its default. A shape that has {@code time} and no
 * states plays in a loop.
 */
public final class ShapeSprite {
  private static final ShapePlayer.Listener DEAF = new ShapePlayer.Listener() {};

  private final ShapeAsset asset;
  private ShapePlayer.Listener listener = DEAF;
  private ShapePlayer player;

  /** Creates a sprite with the asset's defaults. */
  public ShapeSprite(ShapeAsset asset) {
    this.asset = asset;
    player = start(asset.shape().newInstance());
  }

  private static ShapePlayer start(ShapeInstance instance) {
    ShapePlayer started = new ShapePlayer(instance);
    Optional<Parameter> time =
        instance.shape().findParameter("time").filter(p -> p.type() == ValueType.NUMBER);
    if (started.states().isEmpty() && time.flatMap(Parameter::rangeX).isPresent()) {
      started.loop();
    }
    return started;
  }

  /** Returns the player. A reload replaces it, so ask each time. */
  public ShapePlayer player() {
    if (!player.instance().shape().equals(asset.shape())) {
      follow();
    }
    return player;
  }

  /** Returns the instance, to draw. A reload replaces it, so ask each time. */
  public ShapeInstance instance() {
    return player().instance();
  }

  private void follow() {
    List<String> states = player.states();
    List<String> active = states.stream().filter(player::isIn).toList();
    player.setListener(DEAF);
    // Each layer ends in its first state, so that a hover's values are not taken for the game's.
    for (int i = states.size() - 1; i >= 0; i--) {
      player.go(states.get(i), 0);
    }
    ShapeInstance old = player.instance();
    ShapeInstance fresh = asset.shape().newInstance();
    for (Parameter source : old.shape().allParameters()) {
      fresh
          .shape()
          .findParameter(source.name())
          .filter(target -> target.type() == source.type() && !Instances.isDefault(old, source))
          .ifPresent(target -> Instances.copy(old, source, fresh, target));
    }
    player = start(fresh);
    active.stream().filter(player.states()::contains).forEach(state -> player.go(state, 0));
    player.setListener(listener);
  }

  /** Sets the listener of this player, and of those that replace it. */
  public void setListener(ShapePlayer.Listener listener) {
    this.listener = listener;
    player.setListener(listener);
  }

  /** Sets a number, a switch or a choice's index, and returns this. */
  public ShapeSprite set(String parameter, float value) {
    instance().set(asset.parameter(parameter), value);
    return this;
  }

  /** Sets a point, and returns this. */
  public ShapeSprite set(String parameter, float x, float y) {
    instance().set(asset.parameter(parameter), x, y);
    return this;
  }

  /** Sets a text or a choice, and returns this. */
  public ShapeSprite set(String parameter, String text) {
    instance().setText(asset.parameter(parameter), text);
    return this;
  }

  /** Sets a colour, and returns this. */
  public ShapeSprite set(String parameter, Color colour) {
    instance().setColour(asset.parameter(parameter), colour.r, colour.g, colour.b, colour.a);
    return this;
  }
}
