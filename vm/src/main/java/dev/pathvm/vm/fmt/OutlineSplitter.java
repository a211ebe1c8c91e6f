package dev.pathvm.vm.fmt;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** Sorts the commands of one outline into contours. */
final class OutlineSplitter {
  private final LoweringState session;
  private final Maths maths;
  private final LongConsumer spend;
  private final List<Contour> contours = new ArrayList<>();
  private ContourRecorder contour;

  /** The gates under which no earlier contour can go on. */
  private GateSet ended;

  /** The contour that was closed last, if it may have left the pen at its start. */
  private @Nullable Contour closed;

  /** Whether a parameter switches any command so far. */
  private boolean gated;

  private OutlineSplitter(LoweringState session) {
    this.session = session;
    maths = session.maths;
    spend = session::spend;
    contour = new ContourRecorder(session);
    ended = new GateSet(maths, spend);
    ended.add(maths.always);
  }

  /** The contours, with their gates frozen if they can be joined in too many ways. */
  static List<Contour> split(LoweringState session, List<Command> commands, boolean fill) {
    OutlineSplitter splitter = new OutlineSplitter(session);
    for (Command command : commands) {
      if (!splitter.take(command)) {
        return PossibleContours.of(session, commands, fill)
            .orElseGet(() -> frozen(session, commands, fill));
      }
    }
    splitter.finish(true);
    return splitter.contours;
  }

  private static List<Contour> frozen(LoweringState session, List<Command> commands, boolean fill) {
    session.losses.lost(
        "way to join or part so many contours by a parameter", "they stay as they are at present");
    return split(session, withoutGates(session.graph, commands), fill);
  }

  private static List<Command> withoutGates(Graph graph, List<Command> commands) {
    return commands.stream()
        .filter(command -> command.gate() == Element.NONE || graph.defaultX(command.gate()) > 0.5)
        .map(command -> command.gated(Element.NONE))
        .toList();
  }

  /** Returns false if a parameter would decide which contour the command is in. */
  private boolean take(Command command) {
    int gate = session.identities.truth(command.gate());
    if (gate == maths.never) {
      return true;
    }
    gated |= gate != maths.always;
    if (command.verb() == Command.Verb.MOVE) {
      if (contour.hasDrawn()) {
        finish(true);
        ended = new GateSet(maths, spend);
      }
      ended.add(gate);
      contour.move(command.a(), gate);
      return true;
    }
    return ended.covers(gate)
        && (command.verb() == Command.Verb.CLOSE ? close(gate) : draw(command, gate));
  }

  private boolean close(int gate) {
    if (contour.hasDrawn()) {
      if (!contour.drawsOnlyUnder(gate)) {
        return false;
      }
      finish(false);
      closed = contours.get(contours.size() - 1);
    }
    return true;
  }

  private boolean draw(Command command, int gate) {
    if (closed != null && !contour.hasStart(gate)) {
      if (gated && closed.shown() != maths.always) {
        return false;
      }
      contour.resume(closed.start(maths));
    }
    contour.draw(PathStep.of(session, command), gate);
    return true;
  }

  private void finish(boolean open) {
    if (contour.hasDrawn()) {
      contours.add(contour.finish(open));
      contour = new ContourRecorder(session);
    }
  }
}
