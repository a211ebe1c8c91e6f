package dev.pathvm.formats.svg;

import com.github.weisj.jsvg.view.FloatSize;
import dev.pathvm.formats.internal.Artwork;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Regions;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** Turns SVG's fills and strokes into FMT's, resolving fill rules, pens and clips. */
final class SvgLayers implements Layers {
  private final Artwork art;
  private final SvgPaints paints;
  private final Choice choice;
  private final Regions regions;
  private final Rectangle2D canvas;

  SvgLayers(Artwork art, SvgPaints paints, Choice choice, Work work, FloatSize size) {
    float width = size.width;
    float height = size.height;
    this.art = art;
    this.paints = paints;
    this.choice = choice;
    regions = new Regions(work, Math.max(width, height));
    canvas =
        new Rectangle2D.Double(
            width * 1e-5, height * 1e-5, width * (1 - 2e-5), height * (1 - 2e-5));
  }

  @Override
  public Regions regions(List<Contour> shape) {
    return regions;
  }

  @Override
  public void image() {
    choice.warn("an image is left out");
  }

  @Override
  public boolean holdsCanvas(Shape clip, AffineTransform transform) {
    return clip instanceof Rectangle2D && transform.createTransformedShape(clip).contains(canvas);
  }

  @Override
  public void fill(List<Contour> region, Style style) {
    List<Contour> shown = regions.intersectAll(region, style.clips());
    Box bounds = Contour.bounds(shown);
    if (bounds.isFinite()) {
      art.fill(shown, paints.of(style, bounds));
    } else if (!shown.isEmpty()) {
      choice.warn("a shape with a coordinate that is not finite is left out");
    }
  }

  /** A round, solid pen is FMT's own; any other stroke is filled as an outline. */
  @Override
  public void stroke(Shape shape, BasicStroke pen, Style style) {
    AffineTransform m = style.transform();
    List<Contour> contours = Contour.of(m.createTransformedShape(shape));
    double scale = Math.sqrt(Math.abs(m.getDeterminant()));
    boolean similar =
        Math.abs(m.getScaleX() - m.getScaleY()) + Math.abs(m.getShearX() + m.getShearY())
            <= 1e-6 * scale;
    boolean round =
        pen.getLineJoin() == BasicStroke.JOIN_ROUND
            && pen.getDashArray() == null
            && (pen.getEndCap() == BasicStroke.CAP_ROUND
                || contours.stream().allMatch(Contour::closed));
    if (similar
        && round
        && style.clips().isEmpty()
        && style.paint() instanceof Color colour
        && (contours.size() == 1 || colour.getAlpha() * style.opacity() == 255)) {
      contours.forEach(
          contour ->
              art.stroke(
                  contour, pen.getLineWidth() * scale, paints.colour(colour, style.opacity())));
    } else {
      fill(regions.outline(shape, pen, m), style);
    }
  }
}
