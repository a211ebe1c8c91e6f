package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Triangle;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Paint.Colour;
import java.util.ArrayList;
import java.util.List;

/** Triangles of nodes, of which the first to cover a point paints it. */
final class Background {
  /** The same triangle as {@link ProgramBuilder#solid} makes. */
  private static final float SOLID_REACH = 0x1p26f;

  final List<Triangle> triangles = new ArrayList<>();

  private final LoweringState session;
  private final int opacity;

  /** Every colour is faded by the number {@code opacity}. */
  Background(LoweringState session, int opacity) {
    this.session = session;
    this.opacity = opacity;
  }

  static Colour faded(LoweringState session, Colour colour, int opacity) {
    Maths maths = session.maths;
    if (session.graph.isNumber(opacity, 1)) {
      return colour;
    }
    int held =
        session.ranges.of(colour.blueAlpha(), 1).high() > 1
            ? maths.within(colour.blueAlpha(), 0, 1)
            : colour.blueAlpha();
    return new Colour(
        colour.redGreen(), maths.multiply(held, session.graph.pair(maths.number(1), opacity)));
  }

  void everywhere(Colour colour) {
    Graph graph = session.graph;
    float r = SOLID_REACH;
    wedge(
        graph.constant(-r, -r),
        graph.constant(3 * r, -r),
        colour,
        graph.constant(-r, 3 * r),
        colour);
  }

  /** From the edge a–b in one colour to the edge c–d in another. */
  void band(int a, int b, Colour near, int c, int d, Colour far) {
    wedge(a, b, near, c, far);
    wedge(c, d, far, b, near);
  }

  /** From the edge a–b in one colour to the point c in another. */
  void wedge(int a, int b, Colour base, int c, Colour tip) {
    add(corner(a, base), corner(b, base), corner(c, tip));
  }

  void add(Corner a, Corner b, Corner c) {
    triangles.add(new Triangle(a, b, c));
    session.check(Limit.PATH_STEPS, triangles.size());
    session.spend(1);
  }

  Corner corner(int point, Colour colour) {
    Colour faded = faded(session, colour, opacity);
    return new Corner(point, faded.redGreen(), faded.blueAlpha());
  }
}
