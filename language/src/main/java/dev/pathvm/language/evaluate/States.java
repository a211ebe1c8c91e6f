package dev.pathvm.language.evaluate;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.syntax.Clauses;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Texts;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Declaration.State.Setting;
import dev.pathvm.vm.scene.Declaration.Timing;
import dev.pathvm.vm.scene.Declaration.Transition.Trigger;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Rewriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Carries out {@code state} and {@code transition}. */
final class States {
  /** The period of a spring for which none is given, in seconds. */
  private static final float SPRING_SECONDS = 0.4f;

  final Set<String> clips = new LinkedHashSet<>();

  private final Driver driver;
  private final Map<String, Stmt.State> states = new LinkedHashMap<>();
  private final List<Stmt.Transition> transitions = new ArrayList<>();

  /** The first state that sets each parameter. */
  private final Map<String, Stmt.State> owners = new HashMap<>();

  States(Driver driver) {
    this.driver = driver;
  }

  private static String text(@Nullable Token token) {
    return token == null ? "" : token.text();
  }

  void state(Stmt.State state, Context context) {
    driver.declarations.claim(state.at(), "state", state.at().text());
    states.put(state.at().text(), state);
    List<Setting> settings = new ArrayList<>();
    Set<String> set = new HashSet<>();
    Token clip = state.clip();
    if (clip != null) {
      driver.declarations.implicitTime(clip);
      own("time", clip, state, set);
    }
    for (Stmt.Assign assign : state.settings()) {
      settings.add(setting(assign, context));
      own(assign.at().text(), assign.at(), state, set);
    }
    driver.builder.declare(
        new Declaration.State(
            state.at().text(), text(state.layer()), settings, text(clip), state.loops()));
  }

  private void own(String parameter, Token at, Stmt.State state, Set<String> set) {
    Stmt.State owner = owners.computeIfAbsent(parameter, unused -> state);
    if (!set.add(parameter)) {
      throw at.error("this state already sets " + Names.quote(parameter));
    } else if (!text(owner.layer()).equals(text(state.layer()))) {
      throw at.error(
          Names.quote(parameter)
              + " is also set by "
              + owner.at().describe()
              + ", in another layer",
          "a parameter belongs to one layer, and a clip sets 'time'");
    }
  }

  private Setting setting(Stmt.Assign assign, Context context) {
    Token at = assign.at();
    Map<String, Declaration.Parameter> known = driver.declarations.parameters;
    Declaration.Parameter parameter = known.get(at.text());
    if (parameter == null) {
      throw at.error(Names.unknown("parameter", at.text(), known.keySet()));
    }
    Val value = driver.values.evaluate(assign.value(), context);
    Token place = assign.value().at();
    List<Integer> nodes =
        switch (parameter.type()) {
          case NUMBER, ANGLE -> List.of(value.as(Val.Num.class, place).node());
          case POINT -> List.of(value.as(Val.Point.class, place).node());
          case SWITCH -> List.of(value.as(Val.Truth.class, place).node());
          case CHOICE -> List.of(index(parameter.choices(), value, place));
          case COLOUR -> {
            Val.Colour colour = value.as(Val.Colour.class, place);
            yield List.of(colour.redGreen(), colour.blueAlpha());
          }
          case TEXT -> List.of();
          case IMAGE -> throw at.error("a state cannot set an image");
        };
    return new Setting(at.text(), nodes, nodes.isEmpty() ? constant(value, place) : "");
  }

  private String constant(Val value, Token at) {
    return Texts.constant(driver.maths.graph, value.as(Val.Str.class, at), at, "a state's text");
  }

  private int index(List<String> choices, Val value, Token at) {
    if (value instanceof Val.Num number) {
      return number.node();
    }
    String name = constant(value, at);
    if (!choices.contains(name)) {
      throw at.error(Names.unknown("choice", name, choices));
    }
    return driver.maths.number(choices.indexOf(name));
  }

  void transition(Stmt.Transition transition, Context context) {
    transitions.add(transition);
    Clauses clauses = transition.clauses();
    Token on = transition.trigger();
    boolean event = on != null && on.kind() == Token.Kind.STRING;
    if (on != null && event && on.text().isEmpty()) {
      throw on.error("an event needs a name");
    }
    driver.builder.declare(
        new Declaration.Transition(
            transition.from().stream().map(Token::text).toList(),
            transition.at().text(),
            on == null
                ? Trigger.NONE
                : event ? Trigger.EVENT : Words.read(on.text(), Trigger.values(), "trigger", on),
            text(event ? on : transition.part()),
            clauses.has("when")
                ? driver.values.evaluate(clauses.get("when"), Val.Truth.class, context).node()
                : Element.NONE,
            timing(transition, context)));
  }

  private Timing timing(Stmt.Transition transition, Context context) {
    Clauses clauses = transition.clauses();
    Expr with = clauses.has("with") ? clauses.get("with") : null;
    List<Float> numbers = new ArrayList<>();
    if (with instanceof Expr.Call call) {
      call.arguments().forEach(a -> numbers.add(driver.values.constant(a, "an easing", context)));
    } else if (with != null && !(with instanceof Expr.Name)) {
      throw with.at().error("expected an easing's name", "as in: with ease_out, or: with spring");
    }
    String easing = with == null ? Timing.AT_ONCE.easing() : with.at().text();
    boolean spring = easing.equals(Timing.SPRING);
    float seconds = spring ? SPRING_SECONDS : 0;
    if (clauses.has("over")) {
      seconds = driver.values.constant(clauses.get("over"), "a duration", context);
    } else if (with != null && !spring) {
      throw with.at().error("an easing needs a duration", "add one, as in: over 0.2");
    }
    try {
      return new Timing(seconds, easing, spring && numbers.isEmpty() ? List.of(0f) : numbers)
          .verified();
    } catch (PathVmException e) {
      throw (with == null ? transition.at() : with.at()).error(requireNonNull(e.getMessage()));
    }
  }

  /** Checks the names of clips, states and parts, now that all are known. */
  void finish(Node scene) {
    if (driver.errors() > 0) {
      return;
    }
    states.values().forEach(state -> check("clip", state.clip(), clips));
    Set<String> parts = transitions.isEmpty() ? Set.of() : parts(scene);
    for (Stmt.Transition transition : transitions) {
      check("part", transition.part(), parts);
      check("state", transition.at(), states.keySet());
      Stmt.State to = states.get(transition.at().text());
      for (Token name : transition.from()) {
        check("state", name, states.keySet());
        Stmt.State from = states.get(name.text());
        if (from != null && to != null && !text(from.layer()).equals(text(to.layer()))) {
          driver.report(name.error("a transition cannot go from one layer to another"));
        }
      }
    }
  }

  private Set<String> parts(Node scene) {
    Set<String> names = new LinkedHashSet<>();
    new Rewriter(driver.builder.limits) {
      @Override
      protected Element rewrite(Element element) {
        if (element instanceof Node.Part part) {
          names.add(part.name());
        }
        return element instanceof Node ? super.rewrite(element) : element;
      }
    }.node(scene);
    return names;
  }

  private void check(String kind, @Nullable Token name, Set<String> known) {
    if (name != null && !known.contains(name.text())) {
      driver.report(name.error(Names.unknown(kind, name.text(), known)));
    }
  }
}
