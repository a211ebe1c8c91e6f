package dev.pathvm.vm.fmt.codec;

import dev.pathvm.vm.Drawing;
import java.util.List;

/** The tables of a program, as messages name them. */
enum Table {
  ARGUMENTS("argument", "arguments"),
  INSTRUCTIONS("instruction", "instructions"),
  OUTPUTS("output", "outputs"),
  TRIANGLES("triangle", "triangles"),
  ARCS("arc", "arcs"),
  CUBICS("cubic curve", "cubic curves"),
  QUADRATICS("quadratic curve", "quadratic curves"),
  LINES("line", "lines"),
  STROKERS("stroker", "strokers"),
  STEPS("path step", "path steps"),
  PATHS("path", "paths"),
  TRIANGLE_INDEXES("triangle index", "triangle indexes"),
  BACKGROUNDS("background", "backgrounds"),
  RENDER_STEPS("rendering step", "rendering steps");

  final String singular;
  final String plural;

  Table(String singular, String plural) {
    this.singular = singular;
    this.plural = plural;
  }

  static Table of(Drawing.Step.Kind kind) {
    return switch (kind) {
      case ARC -> ARCS;
      case CUBIC -> CUBICS;
      case QUADRATIC -> QUADRATICS;
      case LINE -> LINES;
    };
  }

  static List<? extends Drawing.Segment> segments(Drawing drawing, Drawing.Step.Kind kind) {
    return switch (kind) {
      case ARC -> drawing.arcs();
      case CUBIC -> drawing.cubics();
      case QUADRATIC -> drawing.quadratics();
      case LINE -> drawing.lines();
    };
  }
}
