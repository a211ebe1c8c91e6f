package dev.pathvm.vm.fmt;

import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Command;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The contours of an outline in which parameters decide where one ends and the next begins. Any
 * move or close may begin one, which then takes each later command while no move or close between
 * them is on. So a command can be in many, of which only one draws it.
 */
final class PossibleContours {
  /** Beyond a few times each, commands are looked at this often at most. */
  private static final int SPARE_VISITS = 20_000;

  private final LoweringState session;
  private final Maths maths;
  private final List<Command> commands;
  private final boolean fill;
  private final List<Contour> contours = new ArrayList<>();
  private long visitsLeft;

  private PossibleContours(LoweringState session, List<Command> commands, boolean fill) {
    this.session = session;
    this.commands = commands;
    this.fill = fill;
    maths = session.maths;
    visitsLeft = SPARE_VISITS + 4L * commands.size();
  }

  /** The contours, unless there would be too many copies of the commands. */
  static Optional<List<Contour>> of(LoweringState session, List<Command> commands, boolean fill) {
    PossibleContours all = new PossibleContours(session, commands, fill);
    all.find();
    return all.visitsLeft < 0 ? Optional.empty() : Optional.of(all.contours);
  }

  private void find() {
    // Where the present contour starts, as that is where a close leaves the pen.
    int start = maths.number(0);
    int down = maths.never;
    follow(0, maths.always, start, down);
    for (int i = 0; i < commands.size() && visitsLeft >= 0; i++) {
      Command command = commands.get(i);
      int gate = session.identities.truth(command.gate());
      if (command.verb() == Command.Verb.MOVE) {
        start = session.picks.pick(gate, command.a(), start);
        down = maths.or(down, gate);
        follow(i + 1, gate, command.a(), maths.always);
      } else if (command.verb() == Command.Verb.CLOSE) {
        follow(i + 1, gate, start, down);
      } else if (down != maths.always) {
        start = session.picks.pick(down, start, PathStep.of(session, command).start(maths));
        down = maths.or(down, gate);
      }
    }
  }

  /**
   * Adds the contour that begins before a command.
   *
   * @param begins the truth that it does
   * @param down the truth that the pen is then down, at {@code start}
   */
  private void follow(int first, int begins, int start, int down) {
    ContourRecorder recorder = new ContourRecorder(session);
    if (down != maths.never) {
      recorder.move(start, maths.and(begins, down));
    }
    GateSet ended = new GateSet(maths, session::spend);
    int goesOn = begins;
    int closed = maths.never;
    boolean mayBeOpen = false;
    for (int i = first; i < commands.size() && goesOn != maths.never && visitsLeft-- >= 0; i++) {
      Command command = commands.get(i);
      int gate = session.identities.truth(command.gate());
      if (gate == maths.never || ended.covers(gate)) {
        continue;
      }
      int here = gate == begins ? goesOn : maths.and(goesOn, gate);
      if (command.verb() == Command.Verb.MOVE) {
        mayBeOpen = true;
      } else if (command.verb() == Command.Verb.CLOSE) {
        closed = maths.or(closed, here);
      } else {
        recorder.draw(PathStep.of(session, command), here);
        continue;
      }
      ended.add(gate);
      goesOn = ended.covers(begins) ? maths.never : maths.and(goesOn, maths.not(gate));
    }
    if (recorder.hasDrawn()) {
      add(
          recorder.finish(false),
          fill || !(mayBeOpen || goesOn != maths.never) ? maths.always : closed);
    }
  }

  /** A stroke needs a contour twice if a parameter decides whether it is closed. */
  private void add(Contour contour, int closed) {
    if (closed != maths.never) {
      contours.add(contour.onlyIf(maths, closed));
    }
    if (closed != maths.always) {
      contours.add(
          new Contour(contour.segments(), true, contour.shown()).onlyIf(maths, maths.not(closed)));
    }
  }
}
