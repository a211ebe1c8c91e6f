package dev.pathvm.runtime.motion;

import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.scene.Declaration.State;
import dev.pathvm.vm.scene.Declaration.Transition;
import dev.pathvm.vm.scene.Element;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** States of which one holds at a time, with the parameters that they set. */
final class Layer {
  /**
   * A transition, looked up.
   *
   * @param part the index of the part that it watches, or −1
   */
  record Route(Transition declared, State to, Pace pace, int part) {}

  /** In the file's order, which is that of priority. */
  final List<Route> routes = new ArrayList<>();

  final List<Tween> tweens = new ArrayList<>();
  State state;

  /** Whether the state's clip has come to its end. */
  boolean clipEnded;

  /** The seconds until the state's values are reached. */
  double untilArrival;

  Layer(State first) {
    state = first;
  }

  boolean leaves(Route route) {
    List<String> from = route.declared.from();
    return from.isEmpty() || from.contains(state.name());
  }

  boolean isIn(State other) {
    return state.name().equals(other.name());
  }

  boolean hasEnded() {
    return state.clip().isEmpty() ? untilArrival <= 0 : clipEnded;
  }

  /** The transition that times a caller's change: one made for that, or else any that fits. */
  @Nullable Route timing(State to) {
    Route found = null;
    for (int i = 0; i < routes.size(); i++) {
      Route route = routes.get(i);
      if (route.to.name().equals(to.name()) && leaves(route)) {
        if (route.declared.trigger() == Transition.Trigger.NONE
            && route.declared.gate() == Element.NONE) {
          return route;
        }
        found = found == null ? route : found;
      }
    }
    return found;
  }

  /**
   * Sends the parameters on their way. The state's values are worked out with those at rest, so
   * {@code size = size * 1.1} does not grow with each visit.
   */
  void enter(State next, Pace pace, double seconds, ShapeInstance instance) {
    for (int i = 0; i < tweens.size(); i++) {
      tweens.get(i).noteRest();
      tweens.get(i).showRest();
    }
    for (int i = 0; i < tweens.size(); i++) {
      aim(tweens.get(i), next, instance);
    }
    for (int i = 0; i < tweens.size(); i++) {
      Tween tween = tweens.get(i);
      tween.showPresent();
      boolean wanted = setting(next, tween) != null;
      if (wanted || tween.held) {
        tween.start(pace, seconds);
      }
      tween.held = wanted;
    }
    state = next;
    clipEnded = false;
    untilArrival = seconds * pace.end();
  }

  private static void aim(Tween tween, State next, ShapeInstance instance) {
    State.Setting setting = setting(next, tween);
    if (setting == null) {
      tween.aimAtRest();
      return;
    }
    float[] values = Shapes.bindings(instance).values;
    for (int lane = 0; lane < tween.next.length; lane++) {
      tween.next[lane] = values[2 * setting.addresses().get(lane / 2) + lane % 2];
    }
    tween.nextText = setting.text();
  }

  private static State.@Nullable Setting setting(State state, Tween tween) {
    for (int i = 0; i < state.settings().size(); i++) {
      if (state.settings().get(i).parameter().equals(tween.parameter.name())) {
        return state.settings().get(i);
      }
    }
    return null;
  }
}
