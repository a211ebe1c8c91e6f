package dev.pathvm.vm.scene;

import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Triangle;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A colour for each point of the plane. */
public sealed interface Paint extends Element {
  /** What lies beyond the ends of a gradient, or the sides of an image. */
  enum Spread {
    PAD,
    REPEAT,
    REFLECT
  }

  /** One colour, as two pairs with straight alpha. Each part is held to 0..1, and NaN is 0. */
  record Colour(int redGreen, int blueAlpha) implements Paint {
    public static final Colour BLANK = new Colour(0, 0);

    @Override
    public Colour map(Fields f) {
      return new Colour(f.pair(redGreen), f.pair(blueAlpha));
    }
  }

  /**
   * A colour at a number along a gradient. One below the stop before it counts as equal to that.
   */
  record Stop(int offset, Colour colour) {}

  /** A gradient's colours, mixed with straight alpha. Without stops it paints nothing. */
  record Ramp(List<Stop> stops, Spread spread) {
    public Ramp {
      stops = List.copyOf(stops);
    }

    public Ramp map(Fields f) {
      return new Ramp(
          f.list(
              stops, new Stop(0, Colour.BLANK), s -> new Stop(f.number(s.offset), s.colour.map(f))),
          f.choice(spread));
    }
  }

  /** A paint that takes its colours from a ramp. One that has no length paints its last colour. */
  sealed interface Gradient extends Paint {
    Ramp ramp();
  }

  /** From 0 at one point to 1 at another. */
  record Linear(int from, int to, Ramp ramp) implements Gradient {
    @Override
    public Linear map(Fields f) {
      return new Linear(f.pair(from), f.pair(to), ramp.map(f));
    }
  }

  /** From 0 on the focal circle, whose radius is optional, to 1 on the other. */
  record Radial(int centre, int radius, int focus, int focalRadius, Ramp ramp) implements Gradient {
    @Override
    public Radial map(Fields f) {
      return new Radial(
          f.pair(centre), f.number(radius), f.pair(focus), f.optional(focalRadius), ramp.map(f));
    }
  }

  /** From 0 to 1 in one turn, clockwise on screen from the angle {@code start}. */
  record Conic(int centre, int start, Ramp ramp) implements Gradient {
    @Override
    public Conic map(Fields f) {
      return new Conic(f.pair(centre), f.number(start), ramp.map(f));
    }
  }

  /**
   * FMT's background: the first triangle that holds a point paints it, and outside them is nothing.
   */
  record Triangles(List<Triangle> triangles) implements Paint {
    private static final Corner NO_CORNER = new Corner(0, 0, 0);

    public Triangles {
      triangles = List.copyOf(triangles);
    }

    @Override
    public Triangles map(Fields f) {
      return new Triangles(
          f.list(
              triangles,
              new Triangle(NO_CORNER, NO_CORNER, NO_CORNER),
              t -> new Triangle(map(t.a(), f), map(t.b(), f), map(t.c(), f))));
    }

    private static Corner map(Corner corner, Fields f) {
      return new Corner(
          f.pair(corner.point()), f.pair(corner.redGreen()), f.pair(corner.blueAlpha()));
    }
  }

  /**
   * A bitmap in the middle of a frame.
   *
   * @param parameter the name of an image parameter that replaces the bitmap once it is set, or
   *     empty
   * @param spread what lies beyond the bitmap's sides; without one, nothing
   * @param smooth whether pixels are blended into each other, rather than shown as squares
   */
  record Image(
      Bitmap bitmap,
      String parameter,
      Rectangle frame,
      Fit fit,
      @Nullable Spread spread,
      boolean smooth)
      implements Paint {
    /** How a bitmap is sized to its frame, as by CSS's {@code object-fit}. */
    public enum Fit {
      STRETCH,
      CONTAIN,
      COVER
    }

    @Override
    public Image map(Fields f) {
      return new Image(
          f.element(Bitmap.class, bitmap),
          f.text(parameter),
          frame.map(f),
          f.choice(fit),
          f.nullable(spread, Spread.PAD, f::choice),
          f.flag(smooth));
    }
  }

  /** What a scene shows within a tile, repeated in all directions. */
  record Pattern(Rectangle tile, Node content) implements Paint {
    @Override
    public Pattern map(Fields f) {
      return new Pattern(tile.map(f), f.node(content));
    }
  }

  /** A paint that is moved. A matrix that flattens the plane paints nothing. */
  record Transformed(Matrix matrix, Paint paint) implements Paint {
    @Override
    public Transformed map(Fields f) {
      return new Transformed(matrix.map(f), f.paint(paint));
    }
  }
}
