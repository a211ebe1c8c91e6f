package dev.pathvm.formats.svg.css;

import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.runtime.geometry.Work;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.htmlunit.cssparser.parser.condition.Condition;
import org.htmlunit.cssparser.parser.condition.IsPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.NotPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.NthPseudoClassCondition;
import org.htmlunit.cssparser.parser.condition.WherePseudoClassCondition;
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
  private static final Set<String> PLACES =
      Set.of("root", "first-child", "last-child", "only-child", "first-of-type", "last-of-type");
  private static final String ABOVE = "^";

  private final Work work;

  Selectors(Work work) {
    this.work = work;
  }

  static boolean understands(Selector selector) {
    Selector before = outer(selector) == null ? earlier(selector) : outer(selector);
    return (before == null || understands(before))
        && selector.getSimpleSelector() instanceof ElementSelector last
        && conditions(last).stream().allMatch(Selectors::understands);
  }

  private static boolean understands(Condition condition) {
    return switch (condition.getConditionType()) {
      case HAS_PSEUDO_CLASS_CONDITION, LANG_CONDITION -> false;
      case PSEUDO_CLASS_CONDITION ->
          STATES.contains(condition.getValue()) || PLACES.contains(condition.getValue());
      case NTH_PSEUDO_CLASS_CONDITION ->
          ((NthPseudoClassCondition) condition).getSelectors() == null;
      default -> arguments(condition).stream().allMatch(Selectors::understands);
    };
  }

  /** Things that an element must have to match, each as {@link #keys(SvgElement)} would list it. */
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

  private static @Nullable Selector earlier(Selector selector) {
    return selector instanceof GeneralAdjacentSelector later
        ? later.getSelector()
        : selector instanceof DirectAdjacentSelector next ? next.getSelector() : null;
  }

  private static List<String> ownKeys(Selector selector) {
    ElementSelector last = (ElementSelector) selector.getSimpleSelector();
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
  Set<String> keys(SvgElement element) {
    Set<String> keys = new HashSet<>();
    String place = "";
    for (SvgElement at = element; at != null; at = at.parent, place = ABOVE) {
      List<String> own = new ArrayList<>(List.of("*", at.name));
      words(at.get("class")).forEach(name -> own.add("." + name));
      at.attributes.values().forEach(value -> own.add("=" + value));
      for (String key : own) {
        work.spend(4 + key.length() / 16);
        keys.add(place + key);
      }
    }
    return keys;
  }

  private static Stream<String> words(String text) {
    return Stream.of(text.split(" ", -1));
  }

  private static List<Condition> conditions(ElementSelector selector) {
    return Objects.requireNonNullElse(selector.getConditions(), List.of());
  }

  private static List<Selector> arguments(Condition condition) {
    if (condition instanceof NotPseudoClassCondition not) {
      return not.getSelectors();
    }
    return condition instanceof IsPseudoClassCondition is
        ? is.getSelectors()
        : condition instanceof WherePseudoClassCondition where ? where.getSelectors() : List.of();
  }

  boolean matches(Selector selector, SvgElement element) {
    work.spend(8);
    ElementSelector last = (ElementSelector) selector.getSimpleSelector();
    if (!(last.getElementName().equals("*") || element.is(last.getElementName()))
        || !conditions(last).stream().allMatch(c -> holds(c, element))) {
      return false;
    }
    Selector outer = outer(selector);
    Selector before = outer == null ? earlier(selector) : outer;
    if (before == null) {
      return true;
    }
    UnaryOperator<@Nullable SvgElement> step =
        at -> at == null ? null : outer != null ? at.parent : previous(at);
    boolean direct =
        selector instanceof ChildSelector || selector instanceof DirectAdjacentSelector;
    for (SvgElement at = step.apply(element); at != null; at = direct ? null : step.apply(at)) {
      if (matches(before, at)) {
        return true;
      }
    }
    return false;
  }

  private static @Nullable SvgElement previous(SvgElement element) {
    return element.index == 0 ? null : siblings(element).get(element.index - 1);
  }

  private static List<SvgElement> siblings(SvgElement element) {
    return element.parent == null ? List.of(element) : element.parent.children;
  }

  private boolean holds(Condition condition, SvgElement element) {
    work.spend(8);
    return switch (condition.getConditionType()) {
      case ID_CONDITION -> element.get("id").equals(condition.getValue());
      case NOT_PSEUDO_CLASS_CONDITION ->
          arguments(condition).stream().noneMatch(s -> matches(s, element));
      case IS_PSEUDO_CLASS_CONDITION, WHERE_PSEUDO_CLASS_CONDITION ->
          arguments(condition).stream().anyMatch(s -> matches(s, element));
      case NTH_PSEUDO_CLASS_CONDITION ->
          condition instanceof NthPseudoClassCondition nth
              && nth.matches(rank(element, nth.getType().isFromEnd(), nth.getType().isOfType()));
      case PSEUDO_CLASS_CONDITION -> isAt(condition.getValue(), element);
      default -> hasAttribute(condition, element);
    };
  }

  private boolean isAt(String place, SvgElement element) {
    return switch (place) {
      case "root" -> element.parent == null;
      case "only-child" -> siblings(element).size() == 1;
      default ->
          PLACES.contains(place)
              && rank(element, place.startsWith("last"), place.endsWith("type")) == 1;
    };
  }

  /** An element's place among its siblings, from 1. */
  private int rank(SvgElement element, boolean fromEnd, boolean ofType) {
    List<SvgElement> all = siblings(element);
    List<SvgElement> counted =
        fromEnd ? all.subList(element.index, all.size()) : all.subList(0, element.index + 1);
    work.spend(ofType ? counted.size() : 0);
    return ofType
        ? (int) counted.stream().filter(other -> other.is(element.name)).count()
        : counted.size();
  }

  private boolean hasAttribute(Condition condition, SvgElement element) {
    String name =
        condition.getConditionType() == Condition.ConditionType.CLASS_CONDITION
            ? "class"
            : condition.getLocalName();
    String text = element.get(name);
    String wanted = condition.getValue();
    work.spend(text.length());
    return element.has(name)
        && (wanted == null
            || switch (condition.getConditionType()) {
              case CLASS_CONDITION, ONE_OF_ATTRIBUTE_CONDITION ->
                  words(text).anyMatch(wanted::equals);
              case BEGIN_HYPHEN_ATTRIBUTE_CONDITION -> (text + "-").startsWith(wanted + "-");
              case PREFIX_ATTRIBUTE_CONDITION -> !wanted.isEmpty() && text.startsWith(wanted);
              case SUFFIX_ATTRIBUTE_CONDITION -> !wanted.isEmpty() && text.endsWith(wanted);
              case SUBSTRING_ATTRIBUTE_CONDITION -> !wanted.isEmpty() && text.contains(wanted);
              default -> text.equals(wanted);
            });
  }
}
