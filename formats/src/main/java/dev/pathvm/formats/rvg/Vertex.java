package dev.pathvm.formats.rvg;

import dev.pathvm.formats.rvg.RvgFile.Attribute;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.PathVmException;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;

/** A vertex with everything that is drawn from it, as channels that can all be blended alike. */
final class Vertex {
  static final int X = 0;
  static final int Y = 1;
  static final int Z = 2;
  static final int U = 3;
  static final int RED = 5;
  static final int ALPHA = 8;
  static final int WIDTH = 9;
  private static final int CHANNELS = 10;

  final double[] channels;

  private Vertex(double[] channels) {
    this.channels = channels;
  }

  /** Reads vertices. Colours multiply; of any other attribute that is repeated, the last counts. */
  static IntFunction<Vertex> reader(RvgFile file, Work work) {
    int stride = file.stride();
    return number -> {
      work.spend(64L + file.attributes().size());
      double[] c = {0, 0, 0, 0, 0, 1, 1, 1, 1, 0};
      int at = number * stride;
      c[X] = file.vertices().get(at++);
      c[Y] = file.vertices().get(at++);
      for (Attribute attribute : file.attributes()) {
        int first =
            switch (attribute.tag()) {
              case Attribute.Z -> Z;
              case Attribute.UV -> U;
              case Attribute.RGB, Attribute.RGBA -> RED;
              case Attribute.ALPHA -> ALPHA;
              case Attribute.WIDTH -> WIDTH;
              default -> -1;
            };
        for (int i = 0; first >= 0 && i < attribute.floats(); i++) {
          c[first + i] =
              file.vertices().get(at + i) * (first == RED || first == ALPHA ? c[first + i] : 1);
        }
        at += attribute.floats();
      }
      if (!Arrays.stream(c).allMatch(Double::isFinite)) {
        throw new PathVmException("vertex " + number + " has a value that is infinite");
      }
      return new Vertex(c);
    };
  }

  /** The vertex at t of the Bézier curve with these control vertices. */
  static Vertex blend(List<Vertex> controls, double t) {
    double[] blended = new double[CHANNELS];
    double[] values = new double[controls.size()];
    for (int channel = 0; channel < CHANNELS; channel++) {
      for (int i = 0; i < values.length; i++) {
        values[i] = controls.get(i).channels[channel];
      }
      for (int level = values.length - 1; level > 0; level--) {
        for (int i = 0; i < level; i++) {
          values[i] = values[i] * (1 - t) + values[i + 1] * t;
        }
      }
      blended[channel] = values[0];
    }
    return new Vertex(blended);
  }

  double x() {
    return channels[X];
  }

  double y() {
    return channels[Y];
  }

  Point3 position() {
    return new Point3(x(), y(), channels[Z]);
  }

  Vertex seenThrough(Projection view) {
    return at(view.flatten(position()));
  }

  Vertex at(Point3 point) {
    double[] moved = channels.clone();
    moved[X] = point.x();
    moved[Y] = point.y();
    moved[Z] = point.z();
    return new Vertex(moved);
  }
}
