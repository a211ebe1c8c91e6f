package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Cascade;
import dev.pathvm.formats.svg.xml.SvgDocument;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.build.ModelBuilder;

/** What all the elements of one document share. */
public record DocumentContext(
    SvgDocument document,
    Cascade cascade,
    Blocks blocks,
    BasicShapes shapes,
    StyleParameters parameters,
    Work work,
    Resolver resolver) {
  public ModelBuilder builder() {
    return blocks.builder;
  }

  /**
   * The content of a pattern, a marker, a mask or a clip path, which inherits from where it stands
   * in the file.
   */
  public Piece contentOf(SvgElement resource, ElementScope scope) {
    return resolver.children(resource, cascade.of(resource), scope);
  }
}
