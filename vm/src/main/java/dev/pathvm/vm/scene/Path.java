package dev.pathvm.vm.scene;

import java.util.List;

/**
 * Contours, to be filled, stroked or clipped by. A fill closes those that are open. If any value
 * that a path reads is not finite, whatever uses the path is skipped.
 */
public sealed interface Path extends Element
    permits Path.Outline,
        Path.Joined,
        Path.Compound,
        Path.Combined,
        Path.Grown,
        Path.Trimmed,
        Path.Transformed,
        Path.Switched,
        Text {
  Path EMPTY = new Outline(List.of());

  /** Lines and curves. */
  record Outline(List<Command> commands) implements Path {
    public Outline {
      commands = List.copyOf(commands);
    }

    @Override
    public Outline map(Fields f) {
      return new Outline(f.list(commands, Command.CLOSE, command -> command.map(f)));
    }
  }

  /** The contours of several paths, each in its own direction. */
  record Joined(List<Path> paths) implements Path {
    public Joined {
      paths = List.copyOf(paths);
    }

    @Override
    public Joined map(Fields f) {
      return new Joined(f.elements(Path.class, paths, EMPTY));
    }
  }

  /**
   * Solids and holes, whichever way they run. A stroke, a trim or an even-odd fill follows their
   * contours as they are.
   *
   * <p>Otherwise a hole cuts all the solids before it, and a later solid can put an island back.
   * Where no solid lies before it, it cuts those after it.
   */
  record Compound(List<Member> members) implements Path {
    /** A solid or a hole, by the non-zero rule. */
    public record Member(Path path, boolean hole) {}

    public Compound {
      members = List.copyOf(members);
    }

    @Override
    public Compound map(Fields f) {
      return new Compound(
          f.list(
              members, new Member(EMPTY, false), m -> new Member(f.path(m.path), f.flag(m.hole))));
    }
  }

  /** The true outline of a boolean of regions, each by the given rule. */
  record Combined(Operator operator, FillRule rule, List<Path> operands) implements Path {
    /** Which points are kept. */
    public enum Operator {
      UNION,
      /** Those of the first operand that are in no other. */
      DIFFERENCE,
      INTERSECTION,
      /** Those that are in an odd number of operands. */
      EXCLUSION
    }

    public Combined {
      operands = List.copyOf(operands);
    }

    @Override
    public Combined map(Fields f) {
      return new Combined(
          f.choice(operator), f.choice(rule), f.elements(Path.class, operands, EMPTY));
    }
  }

  /** The outline of a region, offset by a number with round corners. A negative one shrinks it. */
  record Grown(Path path, int distance) implements Path {
    @Override
    public Grown map(Fields f) {
      return new Grown(f.path(path), f.number(distance));
    }
  }

  /**
   * A stretch of a path, in shares of its whole length over the contours in turn.
   *
   * @param range the two ends, each held to 0..1; nothing is left unless the first is the lower
   * @param offset an optional number that is added to both, and wraps them round
   */
  record Trimmed(Path path, int range, int offset) implements Path {
    @Override
    public Trimmed map(Fields f) {
      return new Trimmed(f.path(path), f.pair(range), f.optional(offset));
    }
  }

  /** A path that is moved, without its pen or paint. Arcs become true ellipses. */
  record Transformed(Matrix matrix, Path path) implements Path {
    @Override
    public Transformed map(Fields f) {
      return new Transformed(matrix.map(f), f.path(path));
    }
  }

  /** A path that is empty while its gate is off. */
  record Switched(int gate, Path path) implements Path {
    @Override
    public Switched map(Fields f) {
      return new Switched(f.number(gate), f.path(path));
    }
  }
}
