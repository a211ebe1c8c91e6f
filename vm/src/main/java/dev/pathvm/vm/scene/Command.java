package dev.pathvm.vm.scene;

/**
 * One step of an outline, which is skipped while its gate is off. A command with fewer than three
 * points repeats its last.
 *
 * <p>While the pen is up, a line starts at its own end, and a curve starts at its first control
 * point. A contour that has only a move is not drawn; one with no length is, as a dot where its
 * ends are round or square.
 */
public record Command(Verb verb, int gate, int a, int b, int c) {
  /** Closes the present contour, if there is one, and leaves the pen at its start. */
  public static final Command CLOSE = new Command(Verb.CLOSE, Element.NONE, 0, 0, 0);

  /** What a command does. */
  public enum Verb {
    /** Starts a contour at a. */
    MOVE(1),
    /** To a. */
    LINE(1),
    /** By the control point a, to b. */
    QUADRATIC(2),
    /** By the control points a and b, to c. */
    CUBIC(3),
    /**
     * FMT's arc or spiral about a, through the angles in b and the radii in c. A line leads to its
     * start.
     */
    ARC(3),
    CLOSE(0);

    private final int operands;

    Verb(int operands) {
      this.operands = operands;
    }

    public int operands() {
      return operands;
    }
  }

  public static Command move(int to) {
    return new Command(Verb.MOVE, Element.NONE, to, to, to);
  }

  public static Command line(int to) {
    return new Command(Verb.LINE, Element.NONE, to, to, to);
  }

  public static Command quadratic(int control, int to) {
    return new Command(Verb.QUADRATIC, Element.NONE, control, to, to);
  }

  public static Command cubic(int first, int second, int to) {
    return new Command(Verb.CUBIC, Element.NONE, first, second, to);
  }

  public static Command arc(int centre, int angles, int radii) {
    return new Command(Verb.ARC, Element.NONE, centre, angles, radii);
  }

  public Command gated(int newGate) {
    return new Command(verb, newGate, a, b, c);
  }

  public Command map(Fields f) {
    Verb kind = f.choice(verb);
    int on = f.optional(gate);
    int first = kind.operands > 0 ? f.pair(a) : 0;
    int second = kind.operands > 1 ? f.pair(b) : first;
    return new Command(kind, on, first, second, kind.operands > 2 ? f.pair(c) : second);
  }
}
