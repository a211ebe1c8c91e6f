package dev.pathvm.language;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Drawing.Step.Kind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;

/** Sorts the commands of one {@code path} block into contours, and those into parts. */
final class PathRecorder {
  private final Session session;
  private final Maths maths;
  private final boolean open;
  private final List<Contour> contours = new ArrayList<>();
  private final List<Contour> own = new ArrayList<>();
  private final List<Val.Part> parts = new ArrayList<>();
  private ContourRecorder contour;

  /** The gates under which no earlier contour can go on. */
  private Cover ended;

  PathRecorder(Session session, boolean open) {
    this.session = session;
    this.maths = session.maths;
    this.open = open;
    contour = new ContourRecorder(session);
    ended = new Cover(maths, session::spend);
    ended.add(maths.always);
  }

  void move(int point, Context context) {
    if (contour.hasDrawn()) {
      lift();
    }
    ended.add(context.gate());
    contour.move(context.transform().point(point), context.gate());
  }

  /** Adds a line or a curve from the pen. With the pen lifted, a line only puts it down. */
  void draw(Token command, Kind kind, List<Integer> points, Context context) {
    if (!contour.hasStart() && kind != Kind.LINE && ended.covers(context.gate())) {
      throw command.mistake(
          command.describe() + " has no point to start from", "put 'move' and a point before it");
    }
    int[] nodes = new int[1 + points.size()];
    Arrays.setAll(nodes, i -> context.transform().point(points.get(Math.max(0, i - 1))));
    append(command, Piece.of(kind, nodes), context);
  }

  void arc(Token command, int centre, int angles, int radii, Context context) {
    List<Piece> pieces = Piece.of(Kind.ARC, centre, angles, radii).transformed(context.transform());
    Piece first = pieces.get(0);
    if (first.kind() != Kind.ARC) {
      append(command, Piece.of(Kind.LINE, first.a(), first.a()), context);
    }
    pieces.forEach(piece -> append(command, piece, context));
  }

  private void append(Token command, Piece piece, Context context) {
    if (!ended.covers(context.gate())) {
      throw command.mistake(
          "a parameter would decide which contour this " + command.text() + " belongs to",
          "a 'move', 'add' or 'hole' above is not always run; put this in its block, or 'move'"
              + " again first");
    }
    session.meter(1);
    contour.draw(piece, context.gate());
  }

  /** Adds another path's contours, as solids or as holes. */
  void add(Val.Figure figure, boolean hole, Context context) {
    if (contour.hasStart()) {
      lift();
    }
    ended.add(context.gate());
    IdentityHashMap<Contour, Contour> placed = new IdentityHashMap<>();
    for (Contour added : figure.contours()) {
      session.meter(added.pieces().size());
      Contour here = added.transformed(context.transform()).onlyIf(maths, context.gate());
      placed.put(added, here);
      contours.add(here);
    }
    for (Val.Part part : figure.parts()) {
      parts.add(
          new Val.Part(
              part.contours().stream().map(c -> requireNonNull(placed.get(c))).toList(),
              part.hole() != hole));
    }
  }

  private void lift() {
    if (contour.hasDrawn()) {
      Contour finished = contour.finish(open);
      contours.add(finished);
      own.add(finished);
    }
    contour = new ContourRecorder(session);
    ended = new Cover(maths, session::spend);
  }

  Val.Figure finish() {
    lift();
    if (!own.isEmpty()) {
      parts.add(0, new Val.Part(own, false));
    }
    return new Val.Figure(contours, parts);
  }
}
