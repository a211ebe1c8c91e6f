package dev.pathvm.formats.svg.xml;

import dev.pathvm.runtime.geometry.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** An element, with its attributes as they were written. Elements are equal only to themselves. */
public final class SvgElement {
  /**
   * The name of a run of characters within text, which stands among its parent's {@link #content}.
   */
  public static final String CHARACTERS = "#text";

  private static final Pattern ENGLISH = Pattern.compile("(?i)(^|[\\s,])en($|[\\s,-])");

  /** The local name in SVG's namespace, and otherwise a name that starts with a colon. */
  public final String name;

  public final @Nullable SvgElement parent;

  /** Its place among its parent's {@link #children}. */
  public final int index;

  /**
   * XLink's {@code href} is under {@code href}; {@code xml:space} and {@code inkscape:label} keep
   * their usual prefixes.
   */
  public final Map<String, String> attributes;

  public final List<SvgElement> children = new ArrayList<>(0);

  /** Within text, the children and the runs of characters between them. */
  public final List<SvgElement> content = new ArrayList<>(0);

  private final Warnings warnings;

  /** An attribute is parsed again each time that its element is used. */
  final Work work;

  private final int line;
  private final int column;

  /** Its number in the order of the file, and that of its last descendant. */
  int first;

  int last;

  /** The characters of a run. */
  String characters = "";

  SvgElement(
      String name,
      @Nullable SvgElement parent,
      Map<String, String> attributes,
      int line,
      int column,
      Warnings warnings,
      Work work) {
    this.work = work;
    this.name = name;
    this.parent = parent;
    this.index = parent == null ? 0 : parent.children.size();
    this.attributes = attributes;
    this.line = line;
    this.column = column;
    this.warnings = warnings;
  }

  public boolean is(String wanted) {
    return name.equals(wanted);
  }

  public boolean has(String attribute) {
    return attributes.containsKey(attribute);
  }

  /** An attribute's text, or nothing. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  /**
   * An attribute's value, or null if it is missing or empty, or with a warning if it is not valid.
   */
  public <T> @Nullable T get(String attribute, Function<String, @Nullable T> parser) {
    String text = get(attribute);
    work.spend(text.length() / 2);
    T value = text.isEmpty() ? null : parser.apply(text);
    if (value == null && !text.isEmpty()) {
      remark(Warnings.invalid(attribute, text));
    }
    return value;
  }

  public <T> T get(String attribute, Function<String, @Nullable T> parser, T otherwise) {
    return Objects.requireNonNullElse(get(attribute, parser), otherwise);
  }

  /** An attribute that is one of some words, of which the first is its default. */
  public String oneOf(String attribute, String... words) {
    return get(attribute, text -> Arrays.asList(words).contains(text) ? text : null, words[0]);
  }

  /**
   * Whether it is for a reader of English that has no extensions, whatever the machine's language.
   */
  public boolean meetsConditions() {
    work.spend(get("systemLanguage").length());
    return !has("requiredExtensions")
        && (!has("systemLanguage") || ENGLISH.matcher(get("systemLanguage")).find());
  }

  public String characters() {
    return characters;
  }

  /** Whether another element is this one, or lies inside it. */
  public boolean holds(SvgElement other) {
    return first <= other.first && other.first <= last;
  }

  /** Tells of a fault of the file that is treated as browsers treat it, so that nothing is lost. */
  public void remark(String message) {
    warnings.remark(this, message);
  }

  /** Tells of something that is lost. */
  public void warn(String message) {
    warnings.add(this, message);
  }

  /** The start of a message about it. The column is that of the end of its opening tag. */
  public String place() {
    return place(line, column);
  }

  static String place(int line, int column) {
    return line < 1 ? "" : "line " + line + ", column " + column + ": ";
  }

  /** As messages name it. */
  @Override
  public String toString() {
    return "<" + name + ">";
  }
}
