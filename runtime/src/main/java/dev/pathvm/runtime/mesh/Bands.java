package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Paint;

/** Splits convex pieces at a gradient's stops, where its offset is linear in x and y. */
final class Bands {
  private final Work work;
  private final Stops stops;
  private final Shading.Sink sink;
  private final Facet colours = new Facet();
  private final ConvexPolygon beyond = new ConvexPolygon();
  private final ConvexPolygon band = new ConvexPolygon();

  /** The offset is a·x + b·y + c, and the piece has those from least to most. */
  private double a;

  private double b;
  private double c;
  private double least;
  private double most;

  Bands(Work work, Stops stops, Shading.Sink sink) {
    this.work = work;
    this.stops = stops;
    this.sink = sink;
  }

  void split(ConvexPolygon piece, double perX, double perY, double atOrigin) {
    a = perX / stops.span();
    b = perY / stops.span();
    c = atOrigin / stops.span();
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < 2 * piece.size; i += 2) {
      double here = a * piece.xy[i] + b * piece.xy[i + 1];
      low = here < low ? here : low;
      high = here > high ? here : high;
    }
    least = low + c;
    most = high + c;
    int last = stops.count() - 1;
    if (stops.spread() == Paint.Spread.PAD) {
      emit(piece, Double.NEGATIVE_INFINITY, 0, 0, 0);
      cycle(piece, 0, false);
      emit(piece, 1, Double.POSITIVE_INFINITY, last, last);
      return;
    }
    double first = Math.floor(least);
    for (long turn = 0; turn < most - first; turn++) {
      cycle(piece, first + turn, stops.spread() == Paint.Spread.REFLECT && (first + turn) % 2 != 0);
    }
  }

  private void cycle(ConvexPolygon piece, double start, boolean backwards) {
    work.spend((long) Work.POINT * stops.count());
    for (int stop = 0; stop + 1 < stops.count(); stop++) {
      if (backwards) {
        emit(
            piece,
            start + 1 - stops.offset(stop + 1),
            start + 1 - stops.offset(stop),
            stop + 1,
            stop);
      } else {
        emit(piece, start + stops.offset(stop), start + stops.offset(stop + 1), stop, stop + 1);
      }
    }
  }

  /** Hands on what lies between two offsets, with the colours of two stops at them. */
  private void emit(ConvexPolygon piece, double from, double to, int fromStop, int toStop) {
    if (!(from < to && from < most && to > least)) {
      return;
    }
    work.spend((long) Work.POINT * piece.size);
    ConvexPolygon part = piece;
    if (from > least) {
      if (!beyond.keep(part, a, b, c - from)) {
        return;
      }
      part = beyond;
    }
    if (to < most) {
      if (!band.keep(part, -a, -b, to - c)) {
        return;
      }
      part = band;
    }
    double inverse = fromStop == toStop ? 0 : 1 / (to - from);
    double share = fromStop == toStop ? 0 : (a * part.xy[0] + b * part.xy[1] + c - from) * inverse;
    Shading.grade(colours, stops, fromStop, toStop, share, a * inverse, b * inverse);
    colours.xs[0] = part.xy[0];
    colours.ys[0] = part.xy[1];
    sink.accept(part, colours);
  }
}
