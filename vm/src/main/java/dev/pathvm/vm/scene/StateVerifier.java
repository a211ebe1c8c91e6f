package dev.pathvm.vm.scene;

import static dev.pathvm.vm.scene.SceneVerifier.require;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.Easings;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration.State;
import dev.pathvm.vm.scene.Declaration.Timing;
import dev.pathvm.vm.scene.Declaration.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks that states and transitions name what exists, and that no two layers fight. */
final class StateVerifier {
  private final Map<String, Declaration.Type> parameters;
  private final Set<String> clips = new LinkedHashSet<>();
  private final Map<String, State> states = new LinkedHashMap<>();

  /** The first state that sets each parameter. */
  private final Map<String, State> owners = new HashMap<>();

  private StateVerifier(Map<String, Declaration.Type> parameters) {
    this.parameters = parameters;
  }

  static void verify(List<Declaration> declarations, Map<String, Declaration.Type> parameters) {
    StateVerifier verifier = new StateVerifier(parameters);
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Clip clip) {
        verifier.clips.add(clip.name());
      }
    }
    for (Declaration declaration : declarations) {
      if (declaration instanceof State state) {
        verifier.state(state);
      }
    }
    for (Declaration declaration : declarations) {
      if (declaration instanceof Transition transition) {
        verifier.transition(transition);
      }
    }
  }

  private void state(State state) {
    String name = state.name();
    require(
        !name.isEmpty() && states.put(name, state) == null,
        "state",
        name,
        "has no name of its own");
    Set<String> set = new HashSet<>();
    for (State.Setting setting : state.settings()) {
      String parameter = setting.parameter();
      Declaration.Type type = parameters.get(parameter);
      if (type == null) {
        throw unknown(state, "parameter", parameter, parameters.keySet());
      }
      require(
          type != Declaration.Type.IMAGE && type.pairs() == setting.addresses().size(),
          "state",
          name,
          "gives " + Names.quote(parameter) + " a value that it cannot take");
      require(set.add(parameter), "state", name, "sets " + Names.quote(parameter) + " twice");
      own(parameter, state);
    }
    if (!state.clip().isEmpty()) {
      if (!clips.contains(state.clip())) {
        throw unknown(state, "clip", state.clip(), clips);
      }
      require(
          parameters.get("time") == Declaration.Type.NUMBER && !set.contains("time"),
          "state",
          name,
          "plays a clip, so the shape must use 'time', and the state must not set it");
      own("time", state);
    }
  }

  private static PathVmException unknown(State state, String kind, String name, Set<String> known) {
    return new PathVmException(
        "in the state " + Names.quote(state.name()) + ": " + Names.unknown(kind, name, known));
  }

  private void own(String parameter, State state) {
    State owner = owners.computeIfAbsent(parameter, unused -> state);
    require(
        owner.layer().equals(state.layer()),
        "parameter",
        parameter,
        "is set by "
            + Names.quote(owner.name())
            + " and by "
            + Names.quote(state.name())
            + ", which are in different layers");
  }

  private void transition(Transition transition) {
    String layer = named(transition.to()).layer();
    for (String from : transition.from()) {
      require(
          named(from).layer().equals(layer),
          "transition to",
          transition.to(),
          "comes from " + Names.quote(from) + ", which is in another layer");
    }
    Transition.Trigger trigger = transition.trigger();
    require(
        transition.subject().isEmpty()
            != (trigger.watchesPart() || trigger == Transition.Trigger.EVENT),
        "transition to",
        transition.to(),
        "must name a part or an event just if it waits for one");
    timing(transition.timing());
  }

  private State named(String name) {
    State state = states.get(name);
    if (state == null) {
      throw new PathVmException(Names.unknown("state", name, states.keySet()));
    }
    return state;
  }

  static void timing(Timing timing) {
    List<Float> arguments = timing.arguments();
    if (!(timing.seconds() >= 0 && Float.isFinite(timing.seconds()))) {
      throw new PathVmException("a transition must take a finite time of 0 seconds or more");
    } else if (timing.easing().equals(Timing.SPRING)) {
      if (arguments.size() != 1 || !(arguments.get(0) >= 0 && arguments.get(0) < 1)) {
        throw new PathVmException("a spring takes one number, its bounce, from 0 to below 1");
      }
    } else if (timing.easing().equals(Timing.BEZIER)) {
      if (arguments.size() != 4 || !arguments.stream().allMatch(Float::isFinite)) {
        throw new PathVmException("a Bézier easing takes four numbers: x1, y1, x2 and y2");
      }
    } else if (!Easings.NAMES.contains(timing.easing())) {
      List<String> known = new ArrayList<>(Easings.NAMES);
      known.addAll(List.of(Timing.BEZIER, Timing.SPRING));
      throw new PathVmException(Names.unknown("easing", timing.easing(), known));
    } else if (!arguments.isEmpty()) {
      throw new PathVmException("the easing " + Names.quote(timing.easing()) + " takes no numbers");
    }
  }
}
