package dev.pathvm.runtime.geometry;

/** Receives contours. Each starts with a move. */
public interface PathSink {
  void moveTo(double x, double y);

  void lineTo(double x, double y);

  void quadTo(double controlX, double controlY, double x, double y);

  void cubicTo(double firstX, double firstY, double secondX, double secondY, double x, double y);

  void close();
}
