package dev.pathvm.runtime.text;

import dev.pathvm.runtime.geometry.PathSink;
import dev.pathvm.vm.text.GlyphOutline;

/** Passes a glyph's contours on to the runtime's kind of sink. */
final class Relay implements GlyphOutline.Sink {
  @SuppressWarnings("NullAway.Init") // Set before each text.
  PathSink out;

  @Override
  public void moveTo(double x, double y) {
    out.moveTo(x, y);
  }

  @Override
  public void lineTo(double x, double y) {
    out.lineTo(x, y);
  }

  @Override
  public void quadTo(double x1, double y1, double x, double y) {
    out.quadTo(x1, y1, x, y);
  }

  @Override
  public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
    out.cubicTo(x1, y1, x2, y2, x, y);
  }

  @Override
  public void close() {
    out.close();
  }
}
