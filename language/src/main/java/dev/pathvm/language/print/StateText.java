package dev.pathvm.language.print;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.value.Words;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Declaration.State;
import dev.pathvm.vm.scene.Declaration.Timing;
import dev.pathvm.vm.scene.Declaration.Transition;
import dev.pathvm.vm.scene.Element;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes states and transitions. */
final class StateText {
  /** The parameters that have been written. */
  final Map<String, Declaration.Type> types = new HashMap<>();

  private final ValueText values;

  StateText(ValueText values) {
    this.values = values;
  }

  String state(State state) {
    StringBuilder out = new StringBuilder("state ").append(LiteralText.name(state.name()));
    out.append(clause("in", state.layer()));
    out.append(clause(state.loops() ? "loops" : "plays", state.clip()));
    if (!state.settings().isEmpty()) {
      out.append(" {\n");
      for (State.Setting setting : state.settings()) {
        out.append("  ").append(LiteralText.name(setting.parameter()));
        out.append(" = ").append(value(setting)).append('\n');
      }
      out.append('}');
    }
    return out.toString();
  }

  private static String clause(String word, String name) {
    return name.isEmpty() ? "" : " " + word + " " + LiteralText.name(name);
  }

  private String value(State.Setting setting) {
    List<Integer> nodes = setting.addresses();
    return switch (requireNonNull(types.get(setting.parameter()))) {
      case POINT -> values.point(nodes.get(0));
      case COLOUR -> values.colour(nodes.get(0), nodes.get(1));
      case SWITCH -> values.gate(nodes.get(0));
      case TEXT, IMAGE -> LiteralText.string(setting.text());
      case NUMBER, ANGLE, CHOICE -> values.x(nodes.get(0));
    };
  }

  String transition(Transition transition) {
    String from =
        transition.from().stream()
            .map(name -> name.equals("to") ? "`to`" : LiteralText.name(name))
            .collect(Collectors.joining(", "));
    String trigger =
        switch (transition.trigger()) {
          case NONE -> "";
          case END -> " on end";
          case EVENT -> " on " + LiteralText.string(transition.subject());
          default -> clause("on " + Words.of(transition.trigger()), transition.subject());
        };
    return "transition "
        + (from.isEmpty() ? "" : from + " ")
        + "to "
        + LiteralText.name(transition.to())
        + trigger
        + (transition.gate() == Element.NONE ? "" : " when " + values.gate(transition.gate()))
        + timing(transition.timing());
  }

  private static String timing(Timing timing) {
    List<String> numbers = timing.arguments().stream().map(LiteralText::number).toList();
    String easing =
        numbers.isEmpty() ? timing.easing() : LiteralText.call(timing.easing(), numbers);
    return timing.equals(Timing.AT_ONCE)
        ? ""
        : " over " + LiteralText.number(timing.seconds()) + " with " + easing;
  }
}
