package dev.pathvm.vm.fmt;

import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;

/**
 * The geometry that FMT's machine cannot do, worked out once. The runtime provides it. Every value
 * of the models that it is given is a constant.
 */
public interface Freezer {
  /** Takes contours. */
  interface Sink {
    void moveTo(double x, double y);

    void lineTo(double x, double y);

    void quadTo(double x1, double y1, double x, double y);

    void cubicTo(double x1, double y1, double x2, double y2, double x, double y);

    void close();
  }

  /**
   * Gives the contours of a model whose scene is one {@link Node.Draw}: of a fill, those of its
   * path; of a stroke, those of what it covers by the non-zero rule.
   *
   * @param tolerance how far a line may lie from the curve that it stands for
   */
  void trace(Model model, double tolerance, Sink sink);
}
