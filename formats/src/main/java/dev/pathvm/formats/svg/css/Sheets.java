package dev.pathvm.formats.svg.css;

import dev.pathvm.formats.svg.xml.SvgDocument;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.htmlunit.cssparser.parser.CSSErrorHandler;
import org.htmlunit.cssparser.parser.CSSOMParser;
import org.htmlunit.cssparser.parser.CSSParseException;
import org.htmlunit.cssparser.parser.selector.Selector;
import org.jspecify.annotations.Nullable;

/** The rules of a document's style sheets, as they apply to a light screen. */
final class Sheets implements CSSErrorHandler {
  /**
   * The library's time grows with the square of a token's length, and its stack with the
   * selector's.
   */
  private static final int LONGEST_SELECTOR = 2048;

  private static final int DEEPEST_MEDIA = 16;

  private record Rule(Selector selector, int order, List<Specified> declarations) {}

  final List<FontFace> fontFaces = new ArrayList<>();

  private final Work work;
  private final Selectors selectors;
  private final Map<String, List<Rule>> rulesByKey = new HashMap<>();
  private @Nullable CSSOMParser parser;
  private boolean failed;
  private int rules;

  Sheets(SvgDocument document, Work work) {
    this.work = work;
    selectors = new Selectors(work);
    for (SvgElement sheet : document.elements()) {
      if (sheet.is("style")
          && sheet.get("type").matches("(?i)|text/css")
          && applies(sheet.get("media"), sheet)) {
        String text =
            sheet.content.stream().map(SvgElement::characters).collect(Collectors.joining());
        read(Syntax.withoutComments(text).replace("<!--", " ").replace("-->", " "), sheet, 0);
      }
    }
  }

  /** Those of the rules that match, from the weakest to the strongest. */
  List<Specified> declarations(SvgElement element) {
    if (rules == 0) {
      return List.of();
    }
    List<Specified> found = new ArrayList<>();
    selectors.keys(element).stream()
        .flatMap(key -> rulesByKey.getOrDefault(key, List.of()).stream())
        .filter(rule -> selectors.matches(rule.selector, element))
        .sorted(
            Comparator.comparing((Rule rule) -> rule.selector.getSelectorSpecificity())
                .thenComparing(Rule::order))
        .forEach(
            rule -> {
              work.spend(32L * rule.declarations.size());
              found.addAll(rule.declarations);
            });
    return found;
  }

  private void read(String text, SvgElement sheet, int depth) {
    work.spend(text.length());
    for (int start = 0; start < text.length(); ) {
      int open = Syntax.find(text, start, "{;");
      String head = text.substring(start, open).strip();
      boolean hasBlock = text.startsWith("{", open);
      int close = hasBlock ? Syntax.find(text, open + 1, "}") : open;
      String block = hasBlock ? text.substring(open + 1, close) : "";
      if (head.startsWith("@")) {
        readAtRule(head, block, sheet, depth);
      } else if (!head.isEmpty()) {
        readRule(head, block, sheet);
      }
      start = close + 1;
    }
  }

  private void readAtRule(String head, String block, SvgElement sheet, int depth) {
    String lower = head.toLowerCase(Locale.ROOT);
    if (lower.startsWith("@media") && depth < DEEPEST_MEDIA) {
      if (applies(head.substring("@media".length()), sheet)) {
        read(block, sheet, depth + 1);
      }
    } else if (lower.equals("@font-face")) {
      fontFaces.add(FontFace.parse(block, sheet));
    } else if (lower.startsWith("@keyframes")) {
      sheet.warn("CSS animations are not played");
    } else if (!lower.startsWith("@charset") && !lower.startsWith("@namespace")) {
      sheet.warn("the CSS rule " + Names.quote(head) + " is skipped");
    }
  }

  private static boolean applies(String media, SvgElement sheet) {
    boolean applies = media.isBlank();
    for (String query : Syntax.split(media.toLowerCase(Locale.ROOT), ",")) {
      String plain = query.replaceAll("\\s", "").replaceFirst("^(only)?((all|screen)(and)?)?", "");
      if (plain.matches(
          "|\\(prefers-color-scheme:light\\)|\\(prefers-reduced-motion:no-preference\\)")) {
        applies = true;
      } else if (!plain.matches(
          "print|\\(prefers-color-scheme:dark\\)|\\(prefers-reduced-motion(:reduce)?\\)")) {
        sheet.warn("the CSS rule " + Names.quote("@media " + query) + " is skipped");
      }
    }
    return applies;
  }

  private void readRule(String head, String block, SvgElement sheet) {
    if (Syntax.find(block, 0, "{") < block.length()) {
      sheet.warn("the CSS rules nested in " + Names.quote(head) + " are skipped");
    }
    List<Specified> declarations = Specified.block(block);
    work.spend(64L * declarations.size());
    for (String text : Syntax.split(head, ",")) {
      work.spend(256 + 64L * text.length());
      Selector selector = declarations.isEmpty() ? null : parse(text);
      if (selector != null && Selectors.understands(selector)) {
        // Any one of its keys would find a rule, so it goes where fewest others are.
        Selectors.keys(selector).stream()
            .map(key -> rulesByKey.computeIfAbsent(key, unused -> new ArrayList<>()))
            .min(Comparator.comparingInt(List::size))
            .orElseThrow()
            .add(new Rule(selector, rules++, declarations));
      } else if (!declarations.isEmpty()) {
        sheet.warn("the CSS rule for " + Names.quote(text) + " is skipped");
      }
    }
  }

  private @Nullable Selector parse(String text) {
    if (parser == null) {
      parser = new CSSOMParser();
      parser.setErrorHandler(this);
    }
    failed = false;
    try {
      List<Selector> list = text.length() > LONGEST_SELECTOR ? null : parser.parseSelectors(text);
      return failed || list == null || list.size() != 1 ? null : list.get(0);
    } catch (IOException | RuntimeException e) {
      // The library throws unchecked exceptions of several kinds for bad escapes and numbers.
      return null;
    }
  }

  @Override
  public void warning(CSSParseException problem) {}

  @Override
  public void error(CSSParseException problem) {
    failed = true;
  }

  @Override
  public void fatalError(CSSParseException problem) {
    failed = true;
  }
}
