package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing.Step.Kind;
import dev.pathvm.vm.build.Maths;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.LongConsumer;

/**
 * Collects the commands of one contour. FMT cannot skip a step, so a command that a parameter
 * switches off shrinks to the point where the pen already is. Where the pen starts is known only at
 * the end: at the last move that is on, or else at the first line, curve or arc that is.
 */
final class ContourRecorder {
  /** A line or curve here has no start yet, and repeats its first point in place of one. */
  private record Gated(PathStep segment, int gate) {}

  private record Start(int point, int gate) {}

  private final LoweringState session;
  private final Maths maths;
  private final LongConsumer spend;
  private final GateSet penDown;
  private final GateSet drawing;
  private final List<Gated> commands = new ArrayList<>();

  /** The first of these that is on gives the start. */
  private final Deque<Start> starts = new ArrayDeque<>();

  private boolean moved;
  private int shown;

  ContourRecorder(LoweringState session) {
    this.session = session;
    maths = session.maths;
    spend = session::spend;
    penDown = new GateSet(maths, spend);
    drawing = new GateSet(maths, spend);
    shown = maths.never;
  }

  boolean hasDrawn() {
    return !commands.isEmpty();
  }

  boolean hasStart(int gate) {
    return penDown.covers(gate);
  }

  /** Whether nothing is drawn while a gate is off. */
  boolean drawsOnlyUnder(int gate) {
    GateSet only = new GateSet(maths, spend);
    only.add(gate);
    return commands.stream().allMatch(command -> only.covers(command.gate()));
  }

  /** Only before anything is drawn. */
  void move(int point, int gate) {
    starts.addFirst(new Start(point, gate));
    penDown.add(gate);
    moved = true;
  }

  /** Gives the start wherever nothing so far does. */
  void resume(int point) {
    starts.addLast(new Start(point, maths.always));
    penDown.add(maths.always);
    moved = true;
  }

  /** A line that finds the pen up has no length, and may show as a dot. */
  void draw(PathStep segment, int gate) {
    if (!penDown.covers(gate)) {
      starts.addLast(new Start(segment.start(maths), gate));
      penDown.add(gate);
    }
    if (!drawing.covers(gate)) {
      drawing.add(gate);
      shown = drawing.covers(maths.always) ? maths.always : maths.or(shown, gate);
    }
    commands.add(new Gated(segment, gate));
  }

  /** Only after something is drawn. */
  Contour finish(boolean open) {
    int pen = starts.removeLast().point();
    while (!starts.isEmpty()) {
      Start start = starts.removeLast();
      pen = session.picks.pick(start.gate(), start.point(), pen);
    }
    // Without a move, the first command finds the pen at its own start, or is off.
    PathStep first = commands.get(0).segment();
    boolean placesPen =
        !moved
            && first.kind() == Kind.LINE
            && commands.size() > 1
            && commands.get(1).segment().kind() != Kind.ARC;
    List<PathStep> segments = new ArrayList<>(commands.size());
    if (moved && first.kind() == Kind.ARC && pen != first.start(maths)) {
      commands.add(
          0, new Gated(PathStep.of(Kind.LINE, pen, first.start(maths)), commands.get(0).gate()));
    }
    for (Gated command : commands.subList(placesPen ? 1 : 0, commands.size())) {
      // What hides the whole contour need not shrink each segment too.
      int gate = command.gate() == shown ? maths.always : command.gate();
      PathStep segment = command.segment().from(pen).gated(session, gate, pen);
      segments.add(segment);
      pen = segment.end(maths);
    }
    return new Contour(segments, open, shown);
  }
}
