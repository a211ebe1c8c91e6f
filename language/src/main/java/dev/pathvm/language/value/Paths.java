package dev.pathvm.language.value;

import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Combines paths, and keeps them shallow when a loop builds one on the last. */
public final class Paths {
  private Paths() {}

  public static Path switched(Maths maths, int truth, Path path) {
    return truth == maths.always ? path : new Path.Switched(truth, path);
  }

  public static Figure combine(
      Path.Combined.Operator operator, FillRule rule, List<Figure> figures) {
    List<Path> operands = new ArrayList<>();
    long steps = 1;
    for (Figure figure : figures) {
      steps += figure.steps();
      if (operands.isEmpty()
          && figure.path() instanceof Path.Combined first
          && first.operator() == operator
          && first.rule() == rule
          && !first.operands().isEmpty()) {
        operands.addAll(first.operands());
      } else {
        operands.add(figure.path());
      }
    }
    return new Figure(new Path.Combined(operator, rule, operands), steps);
  }

  /** Where one path only adds to the other, just the additions are switched. */
  static Figure choose(Maths maths, int truth, Figure yes, Figure no) {
    if (yes.path() instanceof Path.Combined more
        && more.operator() != Path.Combined.Operator.INTERSECTION) {
      List<Path> kept =
          no.path() instanceof Path.Combined less
                  && less.operator() == more.operator()
                  && less.rule() == more.rule()
              ? less.operands()
              : List.of();
      if (startsWith(more.operands(), kept)) {
        List<Path> operands = new ArrayList<>(kept);
        more.operands()
            .subList(kept.size(), more.operands().size())
            .forEach(path -> operands.add(switched(maths, truth, path)));
        return new Figure(
            new Path.Combined(more.operator(), more.rule(), operands), yes.steps() + 1);
      }
      if (no.path() instanceof Path.Outline
          && more.rule() == FillRule.NON_ZERO
          && startsWith(more.operands(), List.of(no.path()))) {
        return choose(maths, truth, yes, combine(more.operator(), more.rule(), List.of(no)));
      }
    }
    if (yes.path() instanceof Path.Compound more) {
      List<Path.Compound.Member> kept =
          no.path() instanceof Path.Compound less
              ? less.members()
              : List.of(new Path.Compound.Member(no.path(), false));
      if (startsWith(more.members(), kept)) {
        List<Path.Compound.Member> members = new ArrayList<>(kept);
        for (Path.Compound.Member member :
            more.members().subList(kept.size(), more.members().size())) {
          members.add(
              new Path.Compound.Member(switched(maths, truth, member.path()), member.hole()));
        }
        return new Figure(new Path.Compound(members), yes.steps() + 1);
      }
    }
    return new Figure(
        new Path.Joined(
            List.of(
                switched(maths, truth, yes.path()), switched(maths, maths.not(truth), no.path()))),
        yes.steps() + no.steps() + 1);
  }

  @SuppressWarnings(
      "ReferenceEquality") // A record's own equals would walk what is shared at each use.
  private static <T> boolean startsWith(List<T> all, List<T> start) {
    return !start.isEmpty()
        && start.size() <= all.size()
        && IntStream.range(0, start.size())
            .allMatch(
                i ->
                    (all.get(i) instanceof Path.Compound.Member a
                            && start.get(i) instanceof Path.Compound.Member b)
                        ? a.path() == b.path() && a.hole() == b.hole()
                        : all.get(i) == start.get(i));
  }
}
