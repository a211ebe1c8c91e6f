package dev.pathvm.formats.svg;

import dev.pathvm.formats.image.BitmapDecoder;
import dev.pathvm.formats.internal.ReadOptions;
import dev.pathvm.formats.svg.draw.Blocks;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.StyleParameters;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.Warnings;
import dev.pathvm.formats.svg.xml.XmlText;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;

/** Reads an SVG file as a model, which stretches with its {@code size} parameter. */
public final class SvgImport {
  private SvgImport() {}

  /** Whether content starts as XML does, or is compressed by gzip. */
  public static boolean recognises(byte[] bytes) {
    return XmlText.recognises(bytes);
  }

  /**
   * Reads a file's content.
   *
   * @throws PathVmException if it is no SVG, or passes a limit
   */
  public static Model read(byte[] bytes, ReadOptions options) {
    Work work = Work.converting(options.limits());
    SharedResources session =
        new SharedResources(
            new Blocks(new ModelBuilder(options.limits()), work),
            work,
            new BitmapDecoder(options.limits()),
            options.fonts());
    try {
      return model(
          SvgPicture.read(bytes, session, new Warnings(options::warn, options.remarks())),
          session,
          options.colourParameters());
    } catch (StackOverflowError e) {
      // The standard limit on nesting fits any stack, but it can be raised.
      throw new PathVmException("its nesting is too deep for this thread's stack", e);
    }
  }

  private static Model model(SvgPicture picture, SharedResources session, boolean allColours) {
    ModelBuilder builder = session.blocks().builder;
    int size = builder.pointParameter("size", (float) picture.width(), (float) picture.height());
    if (picture.isPhysical()) {
      builder.declare(new Declaration.Unit((float) (1 / Length.PIXELS_PER_MILLIMETRE)));
    }
    Node scene =
        new TreeResolver(
                picture,
                session,
                allColours ? StyleParameters.Offer.ALL_COLOURS : StyleParameters.Offer.VARIABLES)
            .root(
                new ElementScope(
                    SvgMatrix.IDENTITY,
                    picture.bounds(),
                    picture.bounds(),
                    ElementScope.Role.PICTURE,
                    null,
                    null,
                    0))
            .node();
    Maths maths = builder.maths;
    int stretch = maths.divide(size, builder.point(picture.width(), picture.height()));
    Node.Transformed fitted =
        scene instanceof Node.Transformed own
            ? own
            : new Node.Transformed(session.blocks().matrix(SvgMatrix.IDENTITY), scene);
    Matrix m = fitted.matrix();
    int offset =
        builder.graph.isNumber(m.offset(), 0) ? m.offset() : maths.multiply(m.offset(), stretch);
    return builder.build(
        new Node.Transformed(
            new Matrix(
                maths.multiply(m.across(), stretch), maths.multiply(m.down(), stretch), offset),
            fitted.content()));
  }
}
