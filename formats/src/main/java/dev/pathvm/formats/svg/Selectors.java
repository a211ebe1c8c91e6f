package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Choice;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.Names;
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

  private final Work work;
  private final Choice choice;

  Selectors(Work work, Choice choice) {
    this.work = work;
    this.choice = choice;
  }

  /** What an element must have to match, as one of {@link #keys}. */
  static String key(Selector selector) {
    if (!(selector.getSimpleSelector() instanceof ElementSelector last)) {
      return "*";
    }
    for (Condition condition : conditions(last)) {
      if (condition.getConditionType() == Condition.ConditionType.ID_CONDITION) {
        return "#" + condition.getValue();
      }
      if (condition.getConditionType() == Condition.ConditionType.CLASS_CONDITION) {
        return "." + condition.getValue();
      }
    }
    return last.getElementName();
  }

  static List<String> keys(Element element) {
    return Stream.concat(
            Stream.of("*", element.name, "#" + element.get("id", "")),
            words(element.get("class", "")).map(name -> "." + name))
        .distinct()
        .toList();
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
