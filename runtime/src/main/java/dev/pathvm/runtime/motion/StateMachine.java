package dev.pathvm.runtime.motion;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Part;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ShapePlayer;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.motion.Layer.Route;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration.State;
import dev.pathvm.vm.scene.Declaration.Timing;
import dev.pathvm.vm.scene.Declaration.Transition;
import dev.pathvm.vm.scene.Declaration.Transition.Trigger;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Model;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The work behind {@link ShapePlayer}, which describes it. */
public final class StateMachine {
  /** So many ends and markers are reported in one step; a longer step skips whole laps. */
  private static final int MOST_STOPS = 1000;

  public final Playhead playhead;
  public final Pointer pointer;
  public final Set<String> events = new LinkedHashSet<>();
  public final Map<String, State> states = new LinkedHashMap<>();
  public ShapePlayer.Listener listener = new ShapePlayer.Listener() {};

  private final ShapeInstance instance;
  private final List<Layer> layers = new ArrayList<>();
  private final Map<String, Layer> layersByName = new HashMap<>();
  private final List<Tween> tweens = new ArrayList<>();
  private final Map<Parameter, Tween> tweensByParameter = new HashMap<>();
  private final Pace ease = Pace.of(Timing.AT_ONCE);

  public StateMachine(ShapeInstance instance) {
    this.instance = instance;
    Model model = Shapes.model(instance.shape());
    playhead = new Playhead(instance, model);
    pointer = new Pointer(instance);
    model.declared(State.class).forEach(this::add);
    Map<Timing, Pace> paces = new HashMap<>();
    for (Transition transition : model.declared(Transition.class)) {
      add(transition, paces.computeIfAbsent(transition.timing(), Pace::of));
    }
    layers.forEach(layer -> enter(layer, layer.state, ease, 0));
  }

  private void add(State state) {
    states.put(state.name(), state);
    Layer layer = layersByName.computeIfAbsent(state.layer(), name -> new Layer(state));
    if (layer.isIn(state)) {
      layers.add(layer);
    }
    for (State.Setting setting : state.settings()) {
      Parameter parameter = instance.shape().parameter(setting.parameter());
      if (!tweensByParameter.containsKey(parameter)) {
        layer.tweens.add(tween(parameter));
      }
    }
  }

  private void add(Transition transition, Pace pace) {
    ParametricShape shape = instance.shape();
    State to = named(transition.to());
    Trigger trigger = transition.trigger();
    int part = trigger.watchesPart() ? shape.parts().indexOf(shape.part(transition.subject())) : -1;
    layerOf(to).routes.add(new Route(transition, to, pace, part));
    if (trigger == Trigger.EVENT) {
      events.add(transition.subject());
    }
  }

  private Tween tween(Parameter parameter) {
    Tween tween = tweensByParameter.get(parameter);
    if (tween == null) {
      tween = new Tween(instance, parameter);
      tweensByParameter.put(parameter, tween);
      tweens.add(tween);
    }
    return tween;
  }

  private State named(String name) {
    State state = states.get(name);
    if (state == null) {
      throw new PathVmException(Names.unknown("state", name, states.keySet()));
    }
    return state;
  }

  private Layer layerOf(State state) {
    return requireNonNull(layersByName.get(state.layer()));
  }

  public String state() {
    return layers.isEmpty() ? "" : layers.get(0).state.name();
  }

  public boolean isIn(String name) {
    return layerOf(named(name)).isIn(named(name));
  }

  /** Goes to a state, in the file's own time if {@code seconds} is NaN. */
  public void go(String name, double seconds) {
    State to = named(name);
    Layer layer = layerOf(to);
    Route route = layer.timing(to);
    double declared = route == null ? 0 : route.declared().timing().seconds();
    boolean own = Double.isNaN(seconds);
    enter(layer, to, own && route != null ? route.pace() : ease, own ? declared : seconds);
  }

  public void blendTo(PresetValues preset, Pace pace, double seconds) {
    for (int i = 0; i < preset.size(); i++) {
      Tween tween = tween(preset.parameter(i));
      preset.aim(i, tween);
      tween.restAtNext();
      tween.start(pace, seconds);
    }
  }

  public boolean fire(String event) {
    if (!events.contains(event)) {
      throw new PathVmException(Names.unknown("event", event, events));
    }
    return react(Trigger.EVENT, event);
  }

  /** Takes each layer's first transition that waits for an event, or for a click. */
  private boolean react(Trigger trigger, String event) {
    boolean taken = false;
    for (int l = 0; l < layers.size(); l++) {
      Layer layer = layers.get(l);
      for (int r = 0; r < layer.routes.size(); r++) {
        Route route = layer.routes.get(r);
        if (route.declared().trigger() == trigger
            && layer.leaves(route)
            && (trigger == Trigger.CLICK
                ? pointer.presses(route.part())
                : route.declared().subject().equals(event))
            && isOpen(route)) {
          take(layer, route);
          taken = true;
          break;
        }
      }
    }
    return taken;
  }

  public void point(float x, float y, boolean down) {
    Part before = pointer.top();
    pointer.move(x, y);
    Part clicked = pointer.isDown() && !down ? pointer.pressed() : null;
    if (clicked != null) {
      react(Trigger.CLICK, "");
    }
    pointer.setDown(down);
    settle();
    if (!Objects.equals(before, pointer.top())) {
      listener.hovered(pointer.top());
    }
    if (clicked != null) {
      listener.clicked(clicked);
    }
  }

  /** Lets each layer take one transition, so that a circle of them cannot hang. */
  private void settle() {
    for (int l = 0; l < layers.size(); l++) {
      Route route = due(layers.get(l));
      if (route != null) {
        take(layers.get(l), route);
      }
    }
  }

  /** The first transition whose condition holds decides, even if that is to stay. */
  private @Nullable Route due(Layer layer) {
    for (int r = 0; r < layer.routes.size(); r++) {
      Route route = layer.routes.get(r);
      if (layer.leaves(route) && holds(layer, route) && isOpen(route)) {
        return layer.isIn(route.to()) ? null : route;
      }
    }
    return null;
  }

  private boolean holds(Layer layer, Route route) {
    return switch (route.declared().trigger()) {
      case NONE -> route.declared().gate() != Element.NONE;
      case END -> layer.hasEnded() && !layer.isIn(route.to());
      case HOVER -> pointer.isOver(route.part());
      case LEAVE -> !pointer.isOver(route.part());
      case PRESS -> pointer.presses(route.part());
      case RELEASE -> !pointer.presses(route.part());
      case EVENT, CLICK -> false;
    };
  }

  private boolean isOpen(Route route) {
    int gate = route.declared().gate();
    return gate == Element.NONE || Shapes.bindings(instance).isOn(gate);
  }

  private void take(Layer layer, Route route) {
    enter(layer, route.to(), route.pace(), route.declared().timing().seconds());
  }

  private void enter(Layer layer, State state, Pace pace, double seconds) {
    if (!layer.state.clip().isEmpty()) {
      playhead.stop();
    }
    layer.enter(state, pace, seconds, instance);
    if (!state.clip().isEmpty()) {
      playhead.play(state.clip(), state.loops());
    }
    listener.entered(state.name());
  }

  /** The step is cut at each end and marker, so that what follows gets the rest of it. */
  public void advance(double seconds) {
    settle();
    double left = seconds;
    for (int stops = 0; stops < 2 * MOST_STOPS; stops++) {
      left = stops == MOST_STOPS ? playhead.withinLap(left) : left;
      double untilStop = playhead.untilStop();
      double step = Math.min(untilStop, untilArrival());
      move(Math.min(step, left));
      if (step > left) {
        return;
      }
      left -= step;
      if (step == untilStop) {
        reachStop();
      } else {
        settle();
      }
    }
  }

  private double untilArrival() {
    double least = Double.POSITIVE_INFINITY;
    for (int l = 0; l < layers.size(); l++) {
      double until = layers.get(l).untilArrival;
      least = until > 0 ? Math.min(least, until) : least;
    }
    return least;
  }

  private void move(double seconds) {
    for (int i = 0; i < tweens.size(); i++) {
      tweens.get(i).advance(seconds);
    }
    for (int l = 0; l < layers.size(); l++) {
      layers.get(l).untilArrival -= seconds;
    }
    playhead.advance(seconds);
  }

  private void reachStop() {
    String marker = playhead.passMarker();
    if (marker != null) {
      listener.marker(marker);
      return;
    }
    String clip = playhead.finish();
    for (int l = 0; l < layers.size(); l++) {
      layers.get(l).clipEnded |= layers.get(l).state.clip().equals(clip);
    }
    listener.ended(clip);
    settle();
    // A loop has ended only at the moment between two laps.
    for (int l = 0; l < layers.size(); l++) {
      layers.get(l).clipEnded &= !layers.get(l).state.loops();
    }
  }

  public boolean isMoving() {
    boolean moving = playhead.isPlaying() || untilArrival() < Double.POSITIVE_INFINITY;
    for (int i = 0; !moving && i < tweens.size(); i++) {
      moving = tweens.get(i).isMoving();
    }
    for (int l = 0; !moving && l < layers.size(); l++) {
      moving = due(layers.get(l)) != null;
    }
    return moving;
  }
}
