package dev.pathvm.formats.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.DomElement;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import dev.pathvm.formats.internal.Artwork;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Lowers SVG to a program. JSVG reads it, resolves its styles, and draws it into a {@link
 * Recorder}.
 */
public final class SvgImport {
  private static final Set<String> SHAPES =
      Set.of("path", "rect", "circle", "ellipse", "polygon", "polyline");
  private static final Set<String> UNDRAWN = Set.of("title", "desc", "metadata", "defs", "style");
  private static final Pattern REFERENCE = Pattern.compile("url\\(\\s*['\"]?#([^'\")\\s]+)");

  private static final String SKIPPED_RULE =
      "a CSS rule is skipped: a selector can only be one element name, class or id, or a list of those";

  private final Choice choice;
  private final SvgText source;
  private final List<DomElement> elements = new ArrayList<>();

  /** A colour that the file does not use, which stands in for {@code currentColor}. */
  private final int standIn;

  private int currentColour = 0xff000000;

  private SvgImport(byte[] bytes, Choice choice) {
    this.choice = choice;
    source = new SvgText(bytes, choice);
    String lower = source.text.toLowerCase(Locale.ROOT);
    standIn =
        IntStream.iterate(0xff01fe03, c -> c + 0x010101)
            .limit(64)
            .filter(c -> !lower.contains(ColourText.of(c)))
            .findFirst()
            .orElse(0xff7b01c5);
  }

  public static Program lower(byte[] bytes, Choice choice) {
    List<String> messages = new ArrayList<>();
    SvgImport lowering = new SvgImport(bytes, choice);
    Program program;
    try {
      program = LibraryLog.during(messages, () -> lowering.run(messages));
    } catch (PathVmException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw new PathVmException(
          "the SVG cannot be drawn: "
              + Objects.requireNonNullElse(
                  e.getMessage(), "its references are too deep, or circular"),
          e);
    }
    messages.forEach(message -> choice.warn(message.contains("Token{") ? SKIPPED_RULE : message));
    return program;
  }

  private Program run(List<String> messages) {
    int nesting = (int) Math.min(choice.limits().get(Limit.NESTING), 10_000);
    LoaderContext context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(
                new DocumentLimits(
                    nesting,
                    nesting,
                    (int) Math.min(choice.limits().get(Limit.PATH_STEPS) / 4, 1 << 28)))
            .paintParser(new CssColours(choice))
            .preProcessor(this::prepare)
            .build();
    SVGDocument document = new SVGLoader().load(source::events, null, context);
    if (document == null) {
      throw new PathVmException("the SVG cannot be read: " + String.join("; ", messages));
    }
    findLosses();
    FloatSize size = document.size();
    Artwork art = new Artwork(size.width, size.height, choice.limits());
    SvgLayers layers =
        new SvgLayers(
            art,
            new SvgPaints(art, choice, standIn, currentColour),
            choice,
            size.width,
            size.height);
    document.renderWithPlatform(
        NullPlatformSupport.INSTANCE,
        new Recorder(layers),
        new ViewBox(0, 0, size.width, size.height));
    return art.build();
  }

  private void prepare(DomElement root) {
    Optional.ofNullable(root.attribute("color"))
        .map(text -> new CssColours(choice).parseColor(text))
        .ifPresent(colour -> currentColour = colour.getRGB());
    root.setAttribute("color", ColourText.of(standIn));
    Repairs.completeSize(root);
    elements.add(root);
    for (int i = 0; i < elements.size(); i++) {
      DomElement element = elements.get(i);
      elements.addAll(element.children());
      if ("currentColor".equalsIgnoreCase(element.attribute("stop-color"))) {
        element.setAttribute("stop-color", ColourText.of(standIn));
      }
      if (element.tagName().equals("marker")) {
        Repairs.completeMarker(element);
      }
      if (isAbove(element, "fr", 0)) {
        choice.warn("the inner radius of a radial gradient is taken as 0");
        element.setAttribute("fr", null);
      }
    }
  }

  /** Looks at the attributes once style sheets have been applied. */
  private void findLosses() {
    Set<String> ids =
        elements.stream().map(DomElement::id).filter(Objects::nonNull).collect(Collectors.toSet());
    for (DomElement element : elements) {
      List<? extends DomElement> drawn =
          element.children().stream().filter(child -> !UNDRAWN.contains(child.tagName())).toList();
      boolean outlined =
          SHAPES.contains(element.tagName())
              && isPainted(element, "stroke", false)
              && isPainted(element, "fill", true);
      boolean several =
          drawn.size() > 1 || drawn.stream().anyMatch(child -> !child.children().isEmpty());
      if (element.attribute("opacity") != null
          && !isAbove(element, "opacity", 0.999)
          && isAbove(element, "opacity", 0)
          && (outlined || several)) {
        choice.warn(
            "opacity is applied to each part of a group, so parts that overlap show through each other");
      }
      if (!element.attribute("mix-blend-mode", "normal").equals("normal")
          || element.attribute("filter", "none").matches("(?!none|url).*")) {
        choice.warn("blend modes and filters are not applied");
      }
      String link = element.attribute("href", element.attribute("xlink:href", "#"));
      if (!element.tagName().equals("a")
          && link.length() > 1
          && !(link.startsWith("#") && ids.contains(link.substring(1)))) {
        choice.warn(
            Names.quote(link)
                + " is not drawn: it is missing, left out, or in another file, which is never read");
      }
      for (String property : List.of("fill", "stroke", "clip-path")) {
        String value = element.attribute(property, "");
        Matcher reference = REFERENCE.matcher(value);
        if (value.contains("var(")
            || (value.startsWith("url(")
                && !(reference.lookingAt() && ids.contains(reference.group(1))))) {
          choice.warn(
              "the "
                  + property
                  + " "
                  + Names.quote(value)
                  + " is missing, left out, or not understood");
        }
      }
    }
  }

  private static boolean isPainted(DomElement element, String property, boolean otherwise) {
    for (DomElement at = element; at != null; at = at.parent()) {
      if (at.attribute(property) != null) {
        return !"none".equals(at.attribute(property));
      }
    }
    return otherwise;
  }

  private static boolean isAbove(DomElement element, String attribute, double bound) {
    String text = element.attribute(attribute, "");
    return text.matches("[0-9]*\\.?[0-9]+%?")
        && Double.parseDouble(text.replace("%", "e-2")) > bound;
  }
}
