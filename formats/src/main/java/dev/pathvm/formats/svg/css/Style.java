package dev.pathvm.formats.svg.css;

import dev.pathvm.formats.svg.value.Length;
import org.jspecify.annotations.Nullable;

/**
 * The values of all properties for one use of an element. A value that is not valid gives its
 * warning when it is read.
 */
public final class Style {
  /**
   * One property's value.
   *
   * @param parameter the name of the parameter that may take its place, or empty
   * @param units those of the element that declared it
   * @param fault gives the warning for a declaration that was passed over
   */
  record Entry(Object value, String parameter, Length.Units units, @Nullable Runnable fault) {}

  /**
   * The parameter that the root's {@code color} becomes. Those of variables start with two hyphens.
   */
  public static final String CURRENT_COLOUR = "currentColor";

  final Entry[] entries;
  final Variables variables;
  private final Length.Units units;

  Style(Entry[] entries, Variables variables, Length.Units units) {
    this.entries = entries;
    this.variables = variables;
    this.units = units;
  }

  @SuppressWarnings("unchecked") // An entry holds what its property's parser gave.
  public <T> T get(Property<T> property) {
    Entry entry = entries[property.index];
    if (entry.fault != null) {
      entry.fault.run();
    }
    return (T) entry.value;
  }

  public boolean is(Property<String> property, String word) {
    return get(property).equals(word);
  }

  /** Gives the warnings for what it asks of an element and cannot have. */
  public void warnOfUnsupported(boolean text) {
    (text ? Property.UNSUPPORTED_IN_TEXT : Property.UNSUPPORTED).forEach(this::get);
  }

  /** A length in pixels, where 100% is {@code whole}. */
  public double length(Property<Length> property, double whole) {
    return get(property).resolve(units(property), whole);
  }

  /** The units for the element's own attributes. */
  public Length.Units units() {
    return units;
  }

  /** The units for a property's value, which an ancestor may have declared. */
  public Length.Units units(Property<?> property) {
    return entries[property.index].units;
  }

  /** The name of the parameter that may stand for a value, or nothing. */
  public String parameter(Property<?> property) {
    return entries[property.index].parameter;
  }

  /** What CSS gives in place of a shape's attribute, such as {@code r}, or nothing. */
  public String geometry(String attribute) {
    Property<?> property = Property.named(attribute);
    return property == null ? "" : get(property).toString();
  }
}
