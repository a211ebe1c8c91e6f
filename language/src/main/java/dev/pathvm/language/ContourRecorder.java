package dev.pathvm.language;

import dev.pathvm.vm.Drawing.Step.Kind;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * Collects the commands of one contour. FMT cannot skip a step, so a command that a parameter
 * switches off shrinks to the point where the pen already is. Where the pen starts is known only at
 * the end: at the last {@code move} that is on, or else at the first line, curve or arc that is.
 */
final class ContourRecorder {
  /** A line or curve here has no start yet, and repeats its first point in place of one. */
  private record Command(Piece piece, int gate) {}

  private record Start(int point, int gate) {}

  private final Maths maths;
  private final Cover penDown;
  private final Cover drawing;
  private final List<Command> commands = new ArrayList<>();

  /** The first of these that is on gives the start. */
  private final Deque<Start> starts = new ArrayDeque<>();

  private boolean moved;
  private int shown;

  ContourRecorder(Session session) {
    maths = session.maths;
    penDown = new Cover(maths, session::spend);
    drawing = new Cover(maths, session::spend);
    shown = maths.never;
  }

  boolean hasStart() {
    return !starts.isEmpty();
  }

  boolean hasDrawn() {
    return !commands.isEmpty();
  }

  /** Only before anything is drawn. */
  void move(int point, int gate) {
    starts.addFirst(new Start(point, gate));
    penDown.add(gate);
    moved = true;
  }

  void draw(Piece piece, int gate) {
    if (!penDown.covers(gate)) {
      starts.addLast(new Start(piece.start(maths), gate));
      penDown.add(gate);
    }
    if (!drawing.covers(gate)) {
      drawing.add(gate);
      shown = drawing.covers(maths.always) ? maths.always : maths.or(shown, gate);
    }
    commands.add(new Command(piece, gate));
  }

  /** Only after something is drawn. */
  Contour finish(boolean open) {
    int pen = starts.removeLast().point();
    while (!starts.isEmpty()) {
      Start start = starts.removeLast();
      pen = maths.choose(start.gate(), start.point(), pen);
    }
    // Without a move, the first command finds the pen at its own start, or is off.
    Piece first = commands.get(0).piece();
    boolean placesPen =
        !moved
            && first.kind() == Kind.LINE
            && commands.size() > 1
            && commands.get(1).piece().kind() != Kind.ARC;
    List<Piece> pieces = new ArrayList<>(commands.size());
    if (moved && first.kind() == Kind.ARC) {
      commands.add(
          0, new Command(Piece.of(Kind.LINE, pen, first.start(maths)), commands.get(0).gate()));
    }
    for (Command command : commands.subList(placesPen ? 1 : 0, commands.size())) {
      // What hides the whole contour need not shrink each piece too.
      int gate = command.gate() == shown ? maths.always : command.gate();
      Piece piece = command.piece().from(pen).gated(maths, gate, pen);
      pieces.add(piece);
      pen = piece.end(maths);
    }
    return new Contour(pieces, open, shown);
  }
}
