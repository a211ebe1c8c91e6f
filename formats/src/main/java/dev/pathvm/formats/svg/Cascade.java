package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Choice;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.htmlunit.cssparser.dom.AbstractCSSRuleImpl;
import org.htmlunit.cssparser.dom.CSSCharsetRuleImpl;
import org.htmlunit.cssparser.dom.CSSFontFaceRuleImpl;
import org.htmlunit.cssparser.dom.CSSMediaRuleImpl;
import org.htmlunit.cssparser.dom.CSSRuleListImpl;
import org.htmlunit.cssparser.dom.CSSStyleRuleImpl;
import org.htmlunit.cssparser.parser.CSSErrorHandler;
import org.htmlunit.cssparser.parser.CSSOMParser;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.InputSource;
import org.htmlunit.cssparser.parser.selector.Selector;

/** Turns style sheets and {@code style} attributes into plain attributes, by CSS's priorities. */
final class Cascade implements CSSErrorHandler {
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)");

  /** A comment, a string, an address, or a stretch that holds any other token whole. */
  private static final Pattern STRETCH =
      Pattern.compile(
          "(?is)/\\*.*?(?:\\*/|\\z)|\"(?:[^\"\\\\]++|\\\\.)*+\"?|'(?:[^'\\\\]++|\\\\.)*+'?"
              + "|\\((?:[^()'\"\\\\]++|\\\\.)*+\\)?|(?:[^;{}('\"/\\\\]++|\\\\.)++");

  /** The parser's time grows with the square of a token's length. */
  private static final int LONGEST_STRETCH = 1 << 16;

  private static final Pattern DECLARATION =
      Pattern.compile("(?:[^;'\"]++|'[^']*+'?|\"[^\"]*+\"?)++");
  private static final Pattern IMPORTANT = Pattern.compile("(?i)!\\s*+important\\s*+\\z");
  private static final Pattern QUOTED_URL =
      Pattern.compile("(?i)\\Aurl\\(\\s*+['\"]?+([^'\")]*+)['\"]?+\\s*+\\)");
  private static final Pattern VARIABLE =
      Pattern.compile("\\Avar\\(\\s*+(--[^\\s,)]++)\\s*+(?:,(.*))?\\)\\z");
  private static final Set<String> PAINTS = Set.of("fill", "stroke", "stop-color", "color");

  private static final Set<String> SIDES = Set.of("width", "height");

  /**
   * @param shared whether it is from a rule, and so may be given to many elements
   */
  private record Declaration(String name, String value, boolean important, boolean shared) {}

  private record Rule(Selector selector, int order, List<Declaration> declarations) {}

  private final Choice choice;
  private final Work work;
  private final Selectors selectors;
  private final CssColours colours;
  private final Map<String, List<Rule>> rulesByKey = new HashMap<>();
  private int rules;

  private Cascade(Choice choice, Work work) {
    this.choice = choice;
    this.work = work;
    selectors = new Selectors(work, choice);
    colours = new CssColours(choice);
  }

  static void apply(Element root, List<String> sheets, Choice choice, Work work) {
    Cascade cascade = new Cascade(choice, work);
    sheets.forEach(cascade::read);
    List<Element> elements = root.all();
    // Selectors see the attributes as written, so all are matched before any is changed.
    List<List<Declaration>> styles = elements.stream().map(cascade::declarations).toList();
    for (int i = 0; i < elements.size(); i++) {
      cascade.set(elements.get(i), styles.get(i));
    }
  }

  private void read(String sheet) {
    String parsed = STRETCH.matcher(sheet).replaceAll(this::shortened);
    // The parser keeps about a hundred bytes for each character.
    work.spend(100L * parsed.length());
    CSSOMParser parser = new CSSOMParser();
    parser.setErrorHandler(this);
    try {
      read(parser.parseStyleSheet(new InputSource(new StringReader(parsed)), null).getCssRules());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Only comments and embedded fonts or images are commonly so long, and none of those is used. */
  private String shortened(MatchResult stretch) {
    String text = stretch.group();
    if (text.length() <= LONGEST_STRETCH) {
      return "$0";
    }
    if (!text.startsWith("/*") && !text.startsWith("data:", 1)) {
      choice.warn("CSS of more than " + LONGEST_STRETCH + " characters in one piece is skipped");
    }
    return text.startsWith("/*") ? "" : text.startsWith("(") ? "(none)" : "none";
  }

  private void read(CSSRuleListImpl list) {
    for (AbstractCSSRuleImpl rule : list.getRules()) {
      if (rule instanceof CSSStyleRuleImpl style) {
        List<Declaration> declarations =
            style.getStyle().getProperties().stream()
                .filter(p -> p.getValue() != null)
                .map(
                    p ->
                        new Declaration(
                            p.getName(), p.getValue().getCssText(), p.isImportant(), true))
                .toList();
        for (Selector selector : style.getSelectors()) {
          // Any one of its keys would find a rule, so it goes where fewest others are.
          Selectors.keys(selector).stream()
              .map(key -> rulesByKey.computeIfAbsent(key, unused -> new ArrayList<>()))
              .min(Comparator.comparingInt(List::size))
              .orElseThrow()
              .add(new Rule(selector, rules++, declarations));
        }
      } else if (rule instanceof CSSMediaRuleImpl media
          && media.getMediaList().getMediaText().matches("(only )?(all|screen)")) {
        read(media.getCssRules());
      } else if (!(rule instanceof CSSFontFaceRuleImpl || rule instanceof CSSCharsetRuleImpl)) {
        String head = rule.getCssText().split("[{;]", 2)[0].strip();
        choice.warn("the CSS rule " + Names.quote(head) + " is skipped");
      }
    }
  }

  /** From the weakest to the strongest. */
  private List<Declaration> declarations(Element element) {
    List<Declaration> found = new ArrayList<>();
    element.attributes.forEach(
        (name, value) -> found.add(new Declaration(name, value, false, false)));
    int written = found.size();
    (rules == 0 ? Set.<String>of() : selectors.keys(element))
        .stream()
            .flatMap(key -> rulesByKey.getOrDefault(key, List.of()).stream())
            .filter(rule -> selectors.matches(rule.selector(), element))
            .sorted(
                Comparator.comparing((Rule rule) -> rule.selector().getSelectorSpecificity())
                    .thenComparing(Rule::order))
            .forEach(
                rule -> {
                  work.spend(32L * rule.declarations().size());
                  found.addAll(rule.declarations());
                });
    // Split here, since the library would round the numbers of a matrix.
    Matcher inline = DECLARATION.matcher(COMMENT.matcher(element.get("style", "")).replaceAll(""));
    while (inline.find()) {
      String[] sides = inline.group().split(":", 2);
      if (sides.length == 2) {
        Matcher important = IMPORTANT.matcher(sides[1]);
        boolean strong = important.find();
        found.add(
            new Declaration(sides[0].strip(), important.replaceFirst("").strip(), strong, false));
      }
    }
    found
        .subList(written, found.size())
        .replaceAll(
            d ->
                d.name().startsWith("--")
                    ? d
                    : new Declaration(
                        d.name().toLowerCase(Locale.ROOT), d.value(), d.important(), d.shared()));
    found.sort(Comparator.comparing(Declaration::important));
    return found;
  }

  private void set(Element element, List<Declaration> declarations) {
    element.attributes.clear();
    declarations.stream()
        .filter(d -> d.name().startsWith("--"))
        .forEach(d -> element.attributes.put(d.name(), d.value()));
    for (Declaration declaration : declarations) {
      String name = declaration.name();
      String value =
          QUOTED_URL.matcher(substituted(declaration.value(), element)).replaceFirst("url($1)");
      // Only values that a rule or a variable repeats can outgrow the file.
      work.spend(
          declaration.shared() || declaration.value().startsWith("var(")
              ? 16L * value.length()
              : 0);
      if (!name.equals("style")
          && !(element.attributes.containsKey(name) && yields(element, name, value))) {
        element.attributes.put(name, value);
      }
    }
  }

  /**
   * A colour that is not understood gives way to a weaker one, which is how files give fallbacks.
   * Sizes meant for a web page give way to the picture's own.
   */
  private boolean yields(Element element, String name, String value) {
    return PAINTS.contains(name)
        ? !colours.understands(value)
        : SIDES.contains(name) && (value.equals("auto") || !element.name.equals("rect"));
  }

  /** Only a value that is one variable is replaced. Those that refer in a ring stay as they are. */
  private String substituted(String written, Element element) {
    String value = written;
    for (int depth = 0; depth < 16 && value.startsWith("var("); depth++) {
      work.spend(128 + value.length());
      Matcher variable = VARIABLE.matcher(value);
      if (variable.matches()) {
        value =
            element
                .inherited(variable.group(1), Objects.requireNonNullElse(variable.group(2), value))
                .strip();
      }
    }
    return value;
  }

  @Override
  public void warning(CSSParseException problem) {}

  @Override
  public void error(CSSParseException problem) {
    choice.warn(
        "CSS that is not understood is skipped, at line "
            + problem.getLineNumber()
            + " of a style sheet");
  }

  @Override
  public void fatalError(CSSParseException problem) {
    error(problem);
  }
}
