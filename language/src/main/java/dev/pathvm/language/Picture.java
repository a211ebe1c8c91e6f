package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns fills and strokes into FMT's rendering steps, each of which has one closed path. */
final class Picture {
  /** The statement behind each rendering step. */
  final List<Token> origins = new ArrayList<>();

  private final Maths maths;
  private final Graph graph;
  private final Emitter emitter;
  private final Limits limits;
  private final Map<List<Piece>, ProgramBuilder.Outline> outlines = new HashMap<>();
  private final Map<List<Paints.Corner>, ProgramBuilder.Background> backgrounds = new HashMap<>();
  private long steps;
  private long triangles;

  /** A pen, as nodes. */
  record Pen(int width, Val.Colour colour, int pattern, boolean flatEnds) {}

  Picture(Maths maths, Emitter emitter, Limits limits) {
    this.maths = maths;
    this.graph = maths.graph;
    this.emitter = emitter;
    this.limits = limits;
  }

  /** Further contours are reached from the first along a line, and left along the same one. */
  void fill(Token at, Val.Figure figure, List<Paints.Corner> paint, Context context) {
    List<Piece> pieces = new ArrayList<>();
    for (Contour contour : figure.contours()) {
      Contour placed = contour.transformed(context.transform());
      if (pieces.isEmpty()) {
        pieces.addAll(placed.pieces());
      } else {
        Piece bridge = Piece.of(Kind.LINE, pieces.get(0).start(maths), placed.start(maths));
        pieces.add(bridge);
        pieces.addAll(placed.pieces());
        pieces.add(bridge.reversed(graph));
      }
    }
    int opacity =
        graph.pair(
            maths.number(1),
            context.gate() == maths.always ? maths.number(1) : graph.x(context.gate()));
    List<Paints.Corner> gated =
        paint.stream()
            .map(
                c ->
                    new Paints.Corner(
                        c.point(),
                        new Val.Colour(
                            c.colour().redGreen(),
                            maths.multiply(c.colour().blueAlpha(), opacity))))
            .toList();
    emitter.builder.fill(outline(pieces), backgrounds.computeIfAbsent(gated, this::background));
    record(at);
  }

  /** An open contour goes out, marks its turn with a line of no length, and comes back. */
  void stroke(Token at, Val.Figure figure, Pen pen, Context context) {
    Transform transform = context.transform();
    for (Contour contour : figure.contours()) {
      Contour placed = contour.transformed(transform);
      List<Piece> pieces = new ArrayList<>(placed.pieces());
      int pattern = transform.width(pen.pattern());
      if (placed.open()) {
        int turn = pieces.get(pieces.size() - 1).end(maths);
        pieces.add(Piece.of(Kind.LINE, turn, turn));
        pieces.addAll(placed.reversed(graph).pieces());
        if (pen.flatEnds() && graph.isNumber(pen.pattern(), 0)) {
          // Dashes end square, so one endless dash gives flat ends.
          pattern = graph.constant(1e30f, 1);
        }
      }
      int width =
          maths.multiply(
              transform.width(pen.width()), graph.x(maths.and(context.gate(), placed.shown())));
      emitter.builder.stroke(
          outline(pieces),
          emitter.value(graph.pair(width, maths.number(0))),
          emitter.colour(pen.colour()),
          emitter.value(pattern));
      record(at);
    }
  }

  private void record(Token at) {
    origins.add(at);
    long most = Math.max(origins.size(), Math.max(steps, triangles));
    if (most > limits.get(Limit.PATH_STEPS)) {
      limits.check(Limit.PATH_STEPS, most, at.place() + ": the picture");
    }
  }

  private ProgramBuilder.Outline outline(List<Piece> pieces) {
    return outlines.computeIfAbsent(pieces, this::newOutline);
  }

  private ProgramBuilder.Outline newOutline(List<Piece> pieces) {
    steps += pieces.size();
    ProgramBuilder.Outline outline = emitter.builder.path();
    for (Piece piece : pieces) {
      Value[] v = piece.nodes().stream().map(emitter::value).toArray(Value[]::new);
      switch (piece.kind()) {
        case LINE -> outline.line(v[0], v[1]);
        case QUADRATIC -> outline.quadratic(v[0], v[1], v[2]);
        case CUBIC -> outline.cubic(v[0], v[1], v[2], v[3]);
        case ARC -> outline.arc(v[0], v[1], v[2]);
      }
    }
    return outline;
  }

  private ProgramBuilder.Background background(List<Paints.Corner> corners) {
    triangles += corners.size() / 3;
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
