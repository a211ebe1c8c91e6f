package dev.pathvm.runtime;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.motion.Pace;
import dev.pathvm.runtime.motion.StateMachine;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Declaration.Timing;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Plays a shape's states and clips, by setting the parameters of an instance and nothing else.
 *
 * <pre>{@code
 * ShapePlayer player = new ShapePlayer(button);
 * player.pointer(x, y, down); // as the pointer moves
 * player.advance(seconds);    // before each frame
 * }</pre>
 *
 * It has no clock, so the same calls give the same values. For one thread at a time. Once warm it
 * allocates nothing. A name that the shape lacks throws a {@link PathVmException}.
 */
public final class ShapePlayer {
  /** Hears what happens, during the call that causes it. It may call the player. */
  public interface Listener {
    /** A transition to a state has begun. */
    default void entered(String state) {}

    /** A clip, or a lap of a loop, has ended. The name is empty for all of {@code time}. */
    default void ended(String clip) {}

    /** A clip has reached a marker. */
    default void marker(String name) {}

    /** The pointer is over another part, or over none. */
    default void hovered(@Nullable Part part) {}

    /** The pointer went down and up on a part. */
    default void clicked(Part part) {}
  }

  private final ShapeInstance instance;
  private final StateMachine machine;
  private final Map<String, Pace> paces = new HashMap<>();

  /** Puts each layer into its first state, at once. A shape without states is left as it is. */
  public ShapePlayer(ShapeInstance instance) {
    this.instance = instance;
    machine = new StateMachine(instance);
  }

  /** Returns the instance whose parameters it sets. */
  public ShapeInstance instance() {
    return instance;
  }

  /** Replaces the listener. */
  public void setListener(Listener listener) {
    machine.listener = requireNonNull(listener);
  }

  /** Returns the names of the states, in order. This allocates. */
  public List<String> states() {
    return List.copyOf(machine.states.keySet());
  }

  /** Returns the names of the clips and markers. This allocates. */
  public List<String> clips() {
    return machine.playhead.names();
  }

  /** Returns the events that transitions wait for. This allocates. */
  public List<String> events() {
    return List.copyOf(machine.events);
  }

  /** Returns the state that the first layer is in or going to; empty if there are no states. */
  public String state() {
    return machine.state();
  }

  /** Returns whether a state's layer is in it, or going to it. */
  public boolean isIn(String state) {
    return machine.isIn(state);
  }

  /** Goes to a state as a transition in the file says, or else at once. Its clip starts anew. */
  public void go(String state) {
    machine.go(state, Double.NaN);
  }

  /** Eases to a state in so many seconds. */
  public void go(String state, double seconds) {
    machine.go(state, checked(seconds));
  }

  /** Takes the transitions that wait for an event, and returns whether there were any. */
  public boolean fire(String event) {
    return machine.fire(event);
  }

  /** Eases to a preset's values in so many seconds. States come back to these afterwards. */
  public void blendTo(Preset preset, double seconds) {
    blendTo(preset, seconds, "ease");
  }

  /** The same with an easing such as {@code "linear"}, {@code "back_out"} or {@code "spring"}. */
  public void blendTo(Preset preset, double seconds, String easing) {
    Pace pace =
        paces.computeIfAbsent(
            easing,
            name ->
                Pace.of(new Timing(0, name, name.equals(Timing.SPRING) ? List.of(0f) : List.of())));
    machine.blendTo(preset.fit(instance.shape()), pace, checked(seconds));
  }

  /** Plays the whole range of {@code time} once. */
  public void play() {
    play("");
  }

  /** Plays a clip once from its start, in place of any other. */
  public void play(String clip) {
    machine.playhead.play(clip, false);
  }

  /** Plays the whole range of {@code time} over and over. */
  public void loop() {
    loop("");
  }

  /** Plays a clip over and over, in place of any other. */
  public void loop(String clip) {
    machine.playhead.play(clip, true);
  }

  /** Leaves {@code time} where it is. */
  public void stop() {
    machine.playhead.stop();
  }

  /** Tells where the pointer is, in the shape's own units, and whether its button is down. */
  public void pointer(float x, float y, boolean down) {
    machine.point(x, y, down);
  }

  /** Tells that the pointer has gone, or that a touch was cancelled. That is no click. */
  public void pointerLeft() {
    machine.point(Float.NaN, Float.NaN, false);
  }

  /** Returns the innermost part that the pointer was last over, or null. */
  public @Nullable Part hovered() {
    return machine.pointer.top();
  }

  /** Takes the transitions whose conditions hold, and moves everything on by some seconds. */
  public void advance(double seconds) {
    machine.advance(checked(seconds));
  }

  /** Returns whether advancing would do anything. If not, no frame is needed until some input. */
  public boolean isMoving() {
    return machine.isMoving();
  }

  private static double checked(double seconds) {
    if (!(seconds >= 0 && Double.isFinite(seconds))) {
      throw new IllegalArgumentException("seconds must be finite and not negative, not " + seconds);
    }
    return seconds;
  }
}
