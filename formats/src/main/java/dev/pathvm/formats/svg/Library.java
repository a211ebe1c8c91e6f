package dev.pathvm.formats.svg;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.DocumentLimits;
import com.github.weisj.jsvg.parser.LoaderContext;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.parser.resources.ResourcePolicy;
import com.github.weisj.jsvg.renderer.NullPlatformSupport;
import com.github.weisj.jsvg.view.FloatSize;
import com.github.weisj.jsvg.view.ViewBox;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.PathVmException;

/** JSVG, set to fetch nothing and to stay within the limits. */
final class Library {
  private final LoaderContext context;
  private final Work work;

  Library(Choice choice, Work work) {
    this.work = work;
    int nesting = (int) Math.min(choice.limits().get(Limit.NESTING), 10_000);
    int paths = (int) Math.min(choice.limits().get(Limit.PATH_STEPS) / 4, 1 << 28);
    context =
        LoaderContext.builder()
            .externalResourcePolicy(ResourcePolicy.DENY_ALL)
            .documentLimits(new DocumentLimits(2 * nesting, nesting, paths))
            .paintParser(new CssColours(choice))
            .build();
  }

  SVGDocument load(Element root) {
    SVGDocument document = new SVGLoader().load(root::events, null, context);
    if (document == null) {
      throw new PathVmException("the SVG cannot be read: " + String.join("; ", LibraryLog.soFar()));
    }
    return document;
  }

  void draw(SVGDocument document, Layers layers) {
    FloatSize size = document.size();
    document.renderWithPlatform(
        NullPlatformSupport.INSTANCE,
        new Recorder(layers, work),
        new ViewBox(0, 0, size.width, size.height));
  }
}
