package dev.pathvm.cli.playground;

import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ShapePlayer;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Plays a shape's states under the page's pointer. */
final class Playback {
  private final ShapeInstance instance;
  private @Nullable ShapePlayer player;

  Playback(ShapeInstance instance) {
    this.instance = instance;
  }

  /** The names of the states, and of the events that they wait for. */
  Map<String, Object> describe() {
    ShapePlayer idle = new ShapePlayer(instance.shape().newInstance());
    return Map.of("states", idle.states(), "events", idle.events());
  }

  /**
   * Lets {@code seconds} pass, and then takes the {@code inputs} that came meanwhile.
   *
   * @return the states that it is in, and whether it needs further frames
   */
  Map<String, Object> advance(Request play) {
    ShapePlayer playing =
        player == null || play.flag("restart") ? new ShapePlayer(instance) : player;
    player = playing;
    double seconds = play.number("seconds");
    if (!(seconds >= 0 && seconds <= 60)) {
      throw new Refusal(400, "a frame lasts from 0 to 60 seconds");
    }
    playing.advance(seconds);
    for (Request input : play.objects("inputs")) {
      if (input.has("go")) {
        playing.go(input.text("go"));
      } else if (input.has("fire")) {
        playing.fire(input.text("fire"));
      } else if (input.flag("left")) {
        playing.pointerLeft();
      } else {
        playing.pointer((float) input.number("x"), (float) input.number("y"), input.flag("down"));
      }
      playing.advance(0);
    }
    return Map.of(
        "in",
        playing.states().stream().filter(playing::isIn).toList(),
        "moving",
        playing.isMoving());
  }
}
