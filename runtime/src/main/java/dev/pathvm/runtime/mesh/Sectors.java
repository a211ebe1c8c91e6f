package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.internal.IntList;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Splits convex pieces among the sectors of a radial or conic gradient, by halving their list.
 *
 * <p>The points at one angle on all the circles of a radial gradient lie on a line. Between two
 * such lines, with chords for the circles, the offset is linear in x and y.
 */
final class Sectors {
  /** How far a chord may lie from its circle, in pixels, unless that changes no colour. */
  private static final double TOLERANCE = 0.25;

  /** The most that a channel changes across a sector of a conic gradient. */
  private static final double STEP = 4 / 255.0;

  private static final int MOST_PER_HALF = 1024;

  private final Work work;
  private final Stops stops;
  private final Bands bands;
  private final Shading.Sink sink;
  private final Facet colours = new Facet();
  private final List<ConvexPolygon> parts = new ArrayList<>();

  /** For each side of a sector: its angle, the cosine and sine, and for a conic its offset. */
  private double[] sides = new double[64];

  /** For a conic gradient, the stop before each sector. */
  private final IntList sectorStops = new IntList();

  private int count;

  /** The side that lies on the axis, with half a turn or less on either hand. */
  private int middle;

  private boolean conic;

  /** Whether the circles only sweep a cone, as neither holds the other. */
  private boolean cone;

  /** The first circle, and how it changes from offset 0 to 1. */
  private double x;

  private double y;
  private double radius;
  private double dx;
  private double dy;
  private double growth;

  Sectors(Work work, Stops stops, Bands bands, Shading.Sink sink) {
    this.work = work;
    this.stops = stops;
    this.bands = bands;
    this.sink = sink;
  }

  void load(Paint.Radial radial, Bindings b, Box area, double pixel) {
    conic = false;
    x = b.x(radial.focus());
    y = b.y(radial.focus());
    radius = Math.max(0, b.number(radial.focalRadius(), 0));
    dx = b.x(radial.centre()) - x;
    dy = b.y(radial.centre()) - y;
    growth = b.number(radial.radius()) - radius;
    double apart = Angles.length(dx, dy);
    cone = apart >= Math.abs(growth);
    // A point in a cone is on two circles. The later one wins, and meets it with its trailing side.
    double half = cone ? Angles.atan2(Math.sqrt(apart * apart - growth * growth), growth) : Math.PI;
    double axis = Angles.atan2(dy, dx) + Math.PI;
    middle =
        (int) Math.max(4, Math.min(MOST_PER_HALF, Math.ceil(half / widest(area, pixel, apart))));
    count = 0;
    for (int side = -middle; side <= middle; side++) {
      addSide(axis + half * side / middle, 0);
    }
  }

  /** The angle of a sector: a chord over it lies r·angle²/8 from its circle. */
  private double widest(Box area, double pixel, double apart) {
    double reach = Math.max(radius, radius + stops.span() * growth);
    if (stops.spread() != Paint.Spread.PAD) {
      reach +=
          Angles.length(area.width(), area.height()) + Angles.length(area.left - x, area.top - y);
    }
    double steepest = stops.spread() == Paint.Spread.REPEAT ? Double.POSITIVE_INFINITY : 0;
    for (int stop = 0; stop + 1 < stops.count(); stop++) {
      if (stops.change(stop) > 0) {
        steepest =
            Math.max(steepest, stops.change(stop) / (stops.offset(stop + 1) - stops.offset(stop)));
      }
    }
    double unseen = cone ? 0 : (Math.abs(growth) - apart) / (255 * steepest);
    return Math.sqrt(8 * Math.max(TOLERANCE * pixel, unseen) / reach);
  }

  void load(Paint.Conic gradient, Bindings b) {
    conic = true;
    cone = false;
    x = b.x(gradient.centre());
    y = b.y(gradient.centre());
    radius = 0;
    dx = 0;
    dy = 0;
    growth = 1;
    double start = b.number(gradient.start()) % Angles.TURN;
    count = 0;
    middle = 0;
    sectorStops.clear();
    addSide(start, 0);
    for (int stop = 0; stop + 1 < stops.count(); stop++) {
      double from = stops.offset(stop);
      double to = stops.offset(stop + 1);
      int steps =
          (int) Math.ceil(Math.max(8 * (to - from), from < to ? stops.change(stop) / STEP : 0));
      for (int step = 1; step <= steps; step++) {
        double offset = step == steps ? to : from + (to - from) * step / steps;
        if (middle == 0 && offset >= 0.5) {
          middle = count;
          addConicSide(start, 0.5, stop);
        }
        if (offset != 0.5) {
          addConicSide(start, offset, stop);
        }
      }
    }
  }

  private void addConicSide(double start, double offset, int stop) {
    addSide(start + Angles.TURN * offset, offset);
    sectorStops.add(stop);
  }

  private void addSide(double angle, double offset) {
    work.spend(4 * Work.POINT);
    if (4 * count == sides.length) {
      sides = Arrays.copyOf(sides, 4 * work.room(count + 1));
    }
    sides[4 * count] = angle;
    sides[4 * count + 1] = Angles.cos(angle);
    sides[4 * count + 2] = Angles.sin(angle);
    sides[4 * count++ + 3] = offset;
  }

  void split(ConvexPolygon piece) {
    for (int sign = -1; sign <= 1; sign += 2) {
      int outer = sign < 0 ? 0 : count - 1;
      if (keep(part(0), piece, middle, sign) && (!cone || keep(part(1), part(0), outer, -sign))) {
        split(part(cone ? 1 : 0), Math.min(outer, middle), Math.max(outer, middle), 2);
      }
    }
  }

  private void split(ConvexPolygon piece, int from, int to, int depth) {
    if (to - from > 1) {
      int side = (from + to) >>> 1;
      if (keep(part(depth), piece, side, -1)) {
        split(part(depth), from, side, depth + 1);
      }
      if (keep(part(depth), piece, side, 1)) {
        split(part(depth), side, to, depth + 1);
      }
    } else if (conic) {
      shadeConic(piece, from);
    } else {
      shadeRadial(piece, from);
    }
  }

  private ConvexPolygon part(int depth) {
    while (parts.size() <= depth) {
      parts.add(new ConvexPolygon());
    }
    return parts.get(depth);
  }

  /** Keeps what lies at greater (1) or lesser (−1) angles than a side. */
  private boolean keep(ConvexPolygon part, ConvexPolygon whole, int side, int sign) {
    work.spend((long) Work.POINT * whole.size);
    double cos = sides[4 * side + 1];
    double sin = sides[4 * side + 2];
    int way = cone || growth < 0 ? -sign : sign;
    double a = -way * (dy + growth * sin);
    double b = way * (dx + growth * cos);
    return part.keep(whole, a, b, -a * (x + radius * cos) - b * (y + radius * sin));
  }

  private void shadeRadial(ConvexPolygon piece, int sector) {
    // The normal of the sector's chords, and how far along it they lie on a circle of radius 1.
    double nx = sides[4 * sector + 1] + sides[4 * sector + 5];
    double ny = sides[4 * sector + 2] + sides[4 * sector + 6];
    double chord = nx * sides[4 * sector + 1] + ny * sides[4 * sector + 2];
    double inverse = 1 / (nx * dx + ny * dy + growth * chord);
    if (Double.isFinite(inverse)) {
      bands.split(piece, nx * inverse, ny * inverse, -(nx * x + ny * y + radius * chord) * inverse);
    }
  }

  /** The colours are right at the piece's far end, and tend to the sector's middle one inwards. */
  private void shadeConic(ConvexPolygon piece, int sector) {
    int stop = sectorStops.get(sector);
    double angle = (sides[4 * sector] + sides[4 * sector + 4]) / 2;
    double cos = Angles.cos(angle);
    double sin = Angles.sin(angle);
    double span = stops.offset(stop + 1) - stops.offset(stop);
    double share =
        ((sides[4 * sector + 3] + sides[4 * sector + 7]) / 2 - stops.offset(stop)) / span;
    double rate = 1 / (Angles.TURN * span * piece.most(cos, sin, -cos * x - sin * y));
    if (Double.isFinite(rate)) {
      Shading.grade(colours, stops, stop, stop + 1, share, -sin * rate, cos * rate);
      colours.xs[0] = x;
      colours.ys[0] = y;
      sink.accept(piece, colours);
    }
  }
}
