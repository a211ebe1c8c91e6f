package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Choice;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.htmlunit.cssparser.parser.condition.Condition;
import org.htmlunit.cssparser.parser.selector.ChildSelector;
import org.htmlunit.cssparser.parser.selector.DescendantSelector;
import org.htmlunit.cssparser.parser.selector.DirectAdjacentSelector;
import org.htmlunit.cssparser.parser.selector.ElementSelector;
import org.htmlunit.cssparser.parser.selector.GeneralAdjacentSelector;
import org.htmlunit.cssparser.parser.selector.Selector;
import org.jspecify.annotations.Nullable;

/** Tells whether a CSS selector matches an element, in a picture that nobody points at. */
final class Selectors {
  private static final Set<String> STATES =
      Set.of("hover", "active", "focus", "focus-visible", "focus-within", "visited", "target");

  private static final String ABOVE = "^";

  private final Work work;
  private final Choice choice;

  Selectors(Work work, Choice choice) {
    this.work = work;
    this.choice = choice;
  }

  /** Things that an element must have to match, each as {@link #keys(Element)} would list it. */
  static List<String> keys(Selector selector) {
    List<String> keys = new ArrayList<>(ownKeys(selector));
    for (Selector above = outer(selector); above != null; above = outer(above)) {
      ownKeys(above).forEach(key -> keys.add(ABOVE + key));
    }
    return keys;
  }

  private static @Nullable Selector outer(Selector selector) {
    return selector instanceof DescendantSelector below
        ? below.getAncestorSelector()
        : selector instanceof ChildSelector child ? child.getAncestorSelector() : null;
  }

  private static List<String> ownKeys(Selector selector) {
    if (!(selector.getSimpleSelector() instanceof ElementSelector last)) {
      return List.of("*");
    }
    List<String> keys = new ArrayList<>();
    for (Condition condition : conditions(last)) {
      String value = condition.getValue();
      switch (condition.getConditionType()) {
        case ID_CONDITION -> keys.add("=" + value);
        case CLASS_CONDITION -> keys.add("." + value);
        case ATTRIBUTE_CONDITION -> keys.add(value == null ? "*" : "=" + value);
        default -> {}
      }
    }
    keys.add(last.getElementName());
    return keys;
  }

  /** The name, classes and attributes' values of an element and of those around it. */
  Set<String> keys(Element element) {
    Set<String> keys = new HashSet<>();
    String place = "";
    for (Element at = element; at != null; at = at.parent, place = ABOVE) {
      List<String> own = new ArrayList<>(List.of("*", at.name));
      words(at.get("class", "")).forEach(name -> own.add("." + name));
      at.attributes.values().forEach(value -> own.add("=" + value));
      for (String key : own) {
        work.spend(4 + key.length() / 16);
        keys.add(place + key);
      }
    }
    return keys;
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split("\\s+"));
  }

  private static List<Condition> conditions(ElementSelector selector) {
    return Objects.requireNonNullElse(selector.getConditions(), List.of());
  }

  boolean matches(Selector selector, @Nullable Element element) {
    work.spend(8);
    if (element == null) {
      return false;
    }
    if (selector instanceof ElementSelector simple) {
      return (simple.getElementName().equals("*") || simple.getElementName().equals(element.name))
          && conditions(simple).stream().allMatch(condition -> holds(condition, element));
    }
    if (selector instanceof ChildSelector child) {
      return matches(child.getSimpleSelector(), element)
          && matches(child.getAncestorSelector(), element.parent);
    }
    if (selector instanceof DirectAdjacentSelector next) {
      return matches(next.getSimpleSelector(), element)
          && matches(next.getSelector(), element.previous);
    }
    if (selector instanceof DescendantSelector below) {
      return matches(below.getSimpleSelector(), element)
          && Stream.iterate(element.parent, Objects::nonNull, at -> at.parent)
              .anyMatch(at -> matches(below.getAncestorSelector(), at));
    }
    return selector instanceof GeneralAdjacentSelector later
        && matches(later.getSimpleSelector(), element)
        && Stream.iterate(element.previous, Objects::nonNull, at -> at.previous)
            .anyMatch(at -> matches(later.getSelector(), at));
  }

  private boolean holds(Condition condition, Element element) {
    String value = condition.getValue();
    work.spend(8 + element.get("class", "").length());
    return switch (condition.getConditionType()) {
      case ID_CONDITION -> element.get("id", "").equals(value);
      case CLASS_CONDITION -> words(element.get("class", "")).anyMatch(value::equals);
      case ATTRIBUTE_CONDITION ->
          element.attributes.containsKey(condition.getLocalName())
              && (value == null || element.get(condition.getLocalName(), "").equals(value));
      case PSEUDO_CLASS_CONDITION ->
          switch (value) {
            case "root" -> element.parent == null;
            case "first-child" -> element.previous == null;
            default -> !STATES.contains(value) && unknown(condition);
          };
      default -> unknown(condition);
    };
  }

  private boolean unknown(Condition condition) {
    choice.warn("a CSS rule with " + Names.quote(condition.toString()) + " is skipped");
    return false;
  }
}
