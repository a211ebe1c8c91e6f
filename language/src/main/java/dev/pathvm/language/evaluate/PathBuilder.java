package dev.pathvm.language.evaluate;

import dev.pathvm.language.value.Paths;
import dev.pathvm.language.value.Transform;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.vm.build.Arcs;
import dev.pathvm.vm.build.Cubic;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Command.Verb;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Path.Compound.Member;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Gathers one {@code path} block: its own commands as one outline, among the paths that it adds.
 */
final class PathBuilder {
  private final Maths maths;
  private final Graph graph;
  private final Budget budget;
  private final boolean open;
  private final List<Command> commands = new ArrayList<>();
  private final List<Member> members = new ArrayList<>();

  /** Where the outline goes among the members. */
  private int ownPlace;

  /** The truth that an {@code add} or a {@code hole} has lifted the pen since it was last used. */
  private int lifted;

  private long steps;

  PathBuilder(Maths maths, Budget budget, boolean open) {
    this.maths = maths;
    this.budget = budget;
    this.open = open;
    graph = maths.graph;
    lifted = maths.never;
  }

  /** Whether nothing can have put the pen down. */
  boolean hasNoStart() {
    return commands.isEmpty() || lifted == maths.always;
  }

  void move(int point, int gate) {
    if (!open && !commands.isEmpty()) {
      append(Command.CLOSE, gate);
    }
    append(Command.move(point), gate);
    lower(gate);
  }

  void close(int gate) {
    append(Command.CLOSE, gate);
  }

  void draw(Command command, int gate) {
    int starts = lifted == gate ? gate : maths.and(gate, lifted);
    if (starts != maths.never) {
      boolean arc = command.verb() == Verb.ARC;
      move(
          arc
              ? maths.add(command.a(), maths.polar(command.b(), graph.x(command.c())))
              : command.a(),
          starts);
    }
    if (command.verb() != Verb.LINE) {
      append(command, gate);
    } else if (starts != gate) {
      append(command, maths.and(gate, maths.not(starts)));
    }
  }

  private void lower(int gate) {
    lifted = lifted == gate ? maths.never : maths.and(lifted, maths.not(gate));
  }

  private void append(Command command, int gate) {
    ownPlace = commands.isEmpty() ? members.size() : ownPlace;
    budget.addPathSteps(command.verb() == Verb.CLOSE || command.verb() == Verb.MOVE ? 0 : 1);
    steps++;
    commands.add(gate == maths.always ? command : command.gated(gate));
  }

  void arc(int centre, int angles, int radii, Transform transform, int gate) {
    if (!transform.similar()) {
      stretchedArc(centre, angles, radii, transform, gate);
      return;
    }
    int turned = graph.isNumber(transform.turn(), 0) ? angles : maths.add(angles, transform.turn());
    draw(
        Command.arc(transform.point(centre), turned, maths.multiply(radii, transform.scale())),
        gate);
  }

  /**
   * One step of an outline cannot be an ellipse, so it becomes cubics that match its ends'
   * directions.
   */
  private void stretchedArc(int centre, int angles, int radii, Transform transform, int gate) {
    List<Cubic> cubics = Arcs.cubics(maths, centre, angles, radii);
    draw(Command.line(transform.point(cubics.get(0).from())), gate);
    for (Cubic cubic : cubics) {
      Cubic moved = cubic.map(transform::point);
      draw(Command.cubic(moved.first(), moved.second(), moved.to()), gate);
    }
  }

  /**
   * Adds another path as a solid or a hole. Its own members join these where that cuts the same.
   */
  void add(Figure figure, boolean hole, Transform transform, int gate) {
    steps += figure.steps();
    budget.checked(new Figure(figure.path(), steps));
    if (!commands.isEmpty()) {
      lifted = maths.or(lifted, gate);
    }
    boolean first = members.isEmpty() && commands.isEmpty();
    if (figure.path() instanceof Path.Compound compound
        && !hole
        && (first || compound.members().stream().noneMatch(Member::hole))) {
      budget.addPathSteps(compound.members().size());
      compound
          .members()
          .forEach(member -> addMember(member.path(), member.hole(), transform, gate));
    } else {
      budget.addPathSteps(1);
      addMember(figure.path(), hole, transform, gate);
    }
  }

  private void addMember(Path path, boolean hole, Transform transform, int gate) {
    Path placed =
        !transform.isIdentity() && path instanceof Path.Transformed moved
            ? transform.after(Transform.of(maths, moved.matrix())).path(moved.path())
            : transform.path(path);
    members.add(new Member(Paths.switched(maths, gate, placed), hole));
  }

  Figure finish() {
    if (!commands.isEmpty()) {
      if (!open) {
        append(Command.CLOSE, maths.always);
        ungateCloses();
      }
      members.add(ownPlace, new Member(new Path.Outline(commands), false));
    }
    boolean plain = members.size() == 1 && !members.get(0).hole();
    return new Figure(
        members.isEmpty() ? Path.EMPTY : plain ? members.get(0).path() : new Path.Compound(members),
        steps);
  }

  /** A contour can be closed for certain where nothing after it could go on with it. */
  private void ungateCloses() {
    Set<Integer> gates = new HashSet<>();
    for (int i = commands.size() - 1; i > 0; i--) {
      Command command = commands.get(i);
      if (command.verb() == Verb.MOVE) {
        gates.remove(command.gate());
        if (gates.isEmpty() || command.gate() == Element.NONE) {
          gates.clear();
          commands.set(i - 1, Command.CLOSE);
        }
      } else if (command.verb() != Verb.CLOSE) {
        gates.add(command.gate());
      }
    }
  }
}
