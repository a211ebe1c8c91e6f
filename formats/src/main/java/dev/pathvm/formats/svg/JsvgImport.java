package dev.pathvm.formats.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.view.FloatSize;
import dev.pathvm.formats.internal.Artwork;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.ColourText;
import java.awt.Color;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Lowers SVG to a program. The document is styled and repaired, and then JSVG draws it into a
 * {@link Recorder}.
 */
final class JsvgImport {
  private JsvgImport() {}

  public static Program lower(byte[] bytes, Choice choice) {
    List<String> messages = new ArrayList<>();
    SvgText source = new SvgText(bytes, choice);
    Program program;
    try {
      program = LibraryLog.during(messages, () -> run(source, choice));
    } catch (PathVmException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      throw new PathVmException(
          "the SVG cannot be drawn: "
              + Objects.requireNonNullElse(
                  e.getMessage(), "its references are too deep, or circular"),
          e);
    }
    messages.forEach(choice::warn);
    return program;
  }

  private static Program run(SvgText source, Choice choice) {
    Work work = Work.converting(choice.limits());
    Element root = source.root;
    Cascade.apply(root, source.sheets, choice, work);
    Losses.report(root, choice);
    Repairs.apply(root, work);
    Library library = new Library(choice, work);
    Clips.reduce(root, library, work, choice);

    Color current = new CssColours(choice).parseColor(root.get("color", "black"));
    int standIn = unusedColour(source.text);
    root.attributes.put("color", ColourText.of(standIn));
    for (Element element : root.all()) {
      if (element.get("stop-color", "").equalsIgnoreCase("currentColor")) {
        element.attributes.put("stop-color", element.inherited("color", "black"));
      }
    }
    SVGDocument document = library.load(root);
    FloatSize size = document.size();
    Artwork art = new Artwork(size.width, size.height, choice.limits());
    SvgPaints paints =
        new SvgPaints(art, choice, standIn, current == null ? 0xff000000 : current.getRGB());
    library.draw(document, new SvgLayers(art, paints, choice, work, size));
    return art.build();
  }

  /** A colour that can stand in for {@code currentColor}. */
  private static int unusedColour(String text) {
    String lower = text.toLowerCase(Locale.ROOT);
    return IntStream.iterate(0xff01fe03, c -> c + 0x010101)
        .limit(64)
        .filter(c -> !lower.contains(ColourText.of(c)))
        .findFirst()
        .orElse(0xff7b01c5);
  }
}
