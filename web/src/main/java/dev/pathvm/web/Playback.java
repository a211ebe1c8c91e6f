package dev.pathvm.web;

import dev.pathvm.runtime.Part;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ShapePlayer;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSFunctor;
import org.teavm.jso.JSObject;

/** A {@link ShapePlayer}, for scripts. */
public final class Playback {
  /** Is told the type of an event, and the name of its state, clip, marker or part. */
  @JSFunctor
  public interface Hearer extends JSObject {
    void hear(String type, String name);
  }

  private final ShapePlayer player;
  private final Model model;

  Playback(ShapeInstance instance, Hearer hearer) {
    model = Shapes.model(instance.shape());
    player = new ShapePlayer(instance);
    player.setListener(
        new ShapePlayer.Listener() {
          @Override
          public void entered(String state) {
            hearer.hear("state", state);
          }

          @Override
          public void ended(String clip) {
            hearer.hear("ended", clip);
          }

          @Override
          public void marker(String name) {
            hearer.hear("marker", name);
          }

          @Override
          public void hovered(@Nullable Part part) {
            hearer.hear("parthover", part == null ? "" : part.name());
          }

          @Override
          public void clicked(Part part) {
            hearer.hear("partclick", part.name());
          }
        });
  }

  @JSExport
  public JSObject states() {
    return Values.list(player.states(), Values::text);
  }

  @JSExport
  public JSObject events() {
    return Values.list(player.events(), Values::text);
  }

  /** The names of the clips, without the markers. */
  @JSExport
  public JSObject clips() {
    List<Declaration.Clip> clips = model.declared(Declaration.Clip.class);
    clips.removeIf(clip -> clip.from() == clip.to());
    return Values.list(clips, clip -> Values.text(clip.name()));
  }

  /** Whether states play clips, so that {@code time} should not run by itself. */
  @JSExport
  public boolean drivesTime() {
    return model.declared(Declaration.State.class).stream().anyMatch(s -> !s.clip().isEmpty());
  }

  @JSExport
  public boolean isIn(String state) {
    return player.isIn(state);
  }

  @JSExport
  public void go(String state) {
    player.go(state);
  }

  @JSExport
  public boolean fire(String event) {
    return player.fire(event);
  }

  @JSExport
  public void play(String clip, boolean looping) {
    if (looping) {
      player.loop(clip);
    } else {
      player.play(clip);
    }
  }

  @JSExport
  public void stop() {
    player.stop();
  }

  @JSExport
  public void pointer(double x, double y, boolean down) {
    player.pointer((float) x, (float) y, down);
  }

  @JSExport
  public void pointerLeft() {
    player.pointerLeft();
  }

  @JSExport
  public void advance(double seconds) {
    player.advance(seconds);
  }

  @JSExport
  public boolean isMoving() {
    return player.isMoving();
  }
}
