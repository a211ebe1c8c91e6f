package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns fills and strokes into FMT's rendering steps, each of which has one closed path. They stay
 * as nodes until the whole source has run, so one that passes a limit is refused in little memory.
 */
final class Picture {
  /** The statement behind each rendering step. */
  final List<Token> origins = new ArrayList<>();

  private final Maths maths;
  private final Graph graph;
  private final Limits limits;
  private final List<Mark> marks = new ArrayList<>();

  /** Each distinct path and background, with its place in the order of first use. */
  private final Map<List<Piece>, Integer> paths = new LinkedHashMap<>();

  private final Map<List<Paints.Corner>, Integer> backgrounds = new LinkedHashMap<>();
  private long steps;
  private long triangles;

  private sealed interface Mark permits Fill, Stroke {
    int path();
  }

  private record Fill(int path, int background) implements Mark {}

  private record Stroke(int path, int width, Val.Colour colour, int pattern) implements Mark {}

  /** A pen, as nodes. */
  record Pen(int width, Val.Colour colour, int pattern, boolean flatEnds) {}

  Picture(Maths maths, Limits limits) {
    this.maths = maths;
    this.graph = maths.graph;

    this.limits = limits;
  }

  void fill(Token at, Contour outline, List<Paints.Corner> paint, Context context) {
    int gate = maths.and(context.gate(), outline.shown());
    record(
        at,
        new Fill(
            path(outline.pieces()), background(gate == maths.always ? paint : gated(paint, gate))));
  }

  private List<Paints.Corner> gated(List<Paints.Corner> paint, int truth) {
    int opacity = graph.pair(maths.number(1), graph.x(truth));
    return paint.stream()
        .map(
            c ->
                new Paints.Corner(
                    c.point(),
                    new Val.Colour(
                        c.colour().redGreen(), maths.multiply(c.colour().blueAlpha(), opacity))))
        .toList();
  }

  /** An open contour goes out, marks its turn with a line of no length, and comes back. */
  void stroke(Token at, Val.Figure figure, Pen pen, Context context) {
    Transform transform = context.transform();
    for (Contour contour : figure.contours()) {
      Contour placed = contour.transformed(transform);
      List<Piece> pieces = new ArrayList<>(placed.pieces());
      int pattern =
          graph.isNumber(pen.pattern(), 0) ? pen.pattern() : transform.width(pen.pattern());
      if (placed.open()) {
        int turn = pieces.get(pieces.size() - 1).end(maths);
        pieces.add(Piece.of(Kind.LINE, turn, turn));
        pieces.addAll(placed.reversed(graph).pieces());
        if (pen.flatEnds()) {
          // Dashes end square, so one endless dash gives flat ends where there is no gap.
          pattern =
              maths.choose(
                  maths.less(maths.number(0), graph.y(pen.pattern())),
                  pattern,
                  graph.constant(1e30f, 1));
        }
      }
      int width =
          maths.multiply(
              transform.width(pen.width()), graph.x(maths.and(context.gate(), placed.shown())));
      record(
          at, new Stroke(path(pieces), graph.pair(width, maths.number(0)), pen.colour(), pattern));
    }
  }

  private void record(Token at, Mark mark) {
    marks.add(mark);
    origins.add(at);
    long most = Math.max(origins.size(), Math.max(steps, triangles));
    if (most > limits.get(Limit.PATH_STEPS)) {
      limits.check(Limit.PATH_STEPS, most, at.place() + ": the picture");
    }
  }

  private int path(List<Piece> pieces) {
    return paths.computeIfAbsent(
        pieces,
        unused -> {
          steps += pieces.size();
          return paths.size();
        });
  }

  private int background(List<Paints.Corner> corners) {
    return backgrounds.computeIfAbsent(
        corners,
        unused -> {
          triangles += corners.size() / 3;
          return backgrounds.size();
        });
  }

  /** Gives the builder every rendering step, and the instructions behind them. */
  void emit(Emitter emitter) {
    Iterator<List<Piece>> newPaths = paths.keySet().iterator();
    Iterator<List<Paints.Corner>> newPaints = backgrounds.keySet().iterator();
    List<ProgramBuilder.Outline> outlines = new ArrayList<>();
    List<ProgramBuilder.Background> paints = new ArrayList<>();
    for (Mark mark : marks) {
      if (mark.path() == outlines.size()) {
        outlines.add(outline(newPaths.next(), emitter));
      }
      if (mark instanceof Fill fill) {
        if (fill.background() == paints.size()) {
          paints.add(paint(newPaints.next(), emitter));
        }
        emitter.builder.fill(outlines.get(mark.path()), paints.get(fill.background()));
      } else if (mark instanceof Stroke stroke) {
        emitter.builder.stroke(
            outlines.get(mark.path()),
            emitter.value(stroke.width()),
            emitter.colour(stroke.colour()),
            emitter.value(stroke.pattern()));
      }
    }
  }

  private static ProgramBuilder.Outline outline(List<Piece> pieces, Emitter emitter) {
    ProgramBuilder.Outline outline = emitter.builder.path();
    for (Piece piece : pieces) {
      Value a = emitter.value(piece.a());
      Value b = emitter.value(piece.b());
      switch (piece.kind()) {
        case LINE -> outline.line(a, b);
        case QUADRATIC -> outline.quadratic(a, b, emitter.value(piece.c()));
        case CUBIC -> outline.cubic(a, b, emitter.value(piece.c()), emitter.value(piece.d()));
        case ARC -> outline.arc(a, b, emitter.value(piece.c()));
      }
    }
    return outline;
  }

  private static ProgramBuilder.Background paint(List<Paints.Corner> corners, Emitter emitter) {
    ProgramBuilder.Background background = emitter.builder.background();
    for (int i = 0; i < corners.size(); i += 3) {
      Paints.Corner a = corners.get(i);
      Paints.Corner b = corners.get(i + 1);
      Paints.Corner c = corners.get(i + 2);
      background.triangle(
          emitter.value(a.point()),
          emitter.colour(a.colour()),
          emitter.value(b.point()),
          emitter.colour(b.colour()),
          emitter.value(c.point()),
          emitter.colour(c.colour()));
    }
    return background;
  }
}
