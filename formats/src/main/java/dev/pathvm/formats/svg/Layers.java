package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Regions;
import java.awt.BasicStroke;
import java.awt.Paint;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.List;

/** What a {@link Recorder} hands its fills and strokes to. */
interface Layers {
  /** How something is painted. Each clip is by the non-zero rule, in the canvas's units. */
  record Style(Paint paint, float opacity, AffineTransform transform, List<List<Contour>> clips) {}

  /** Regions fine enough for a shape of these bounds, all within one budget of work. */
  Regions regions(List<Contour> shape);

  /** Whether a clip hides nothing. */
  boolean holdsCanvas(Shape clip, AffineTransform transform);

  /** Takes a region by the non-zero rule, which the style's clips have not yet cut. */
  void fill(List<Contour> region, Style style);

  void stroke(Shape shape, BasicStroke pen, Style style);

  void image();
}
