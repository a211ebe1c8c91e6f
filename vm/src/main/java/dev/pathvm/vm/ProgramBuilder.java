package dev.pathvm.vm;

import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import dev.pathvm.vm.Program.Output;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a layout 1 {@link Program} without counting addresses. For one thread.
 *
 * <pre>{@code
 * ProgramBuilder b = new ProgramBuilder();
 * Value centre = b.point("size", 100, 100).times(0.5f);
 * Value radius = b.number("radius", 30, 0, 50);
 * Value radii = radius.withYOf(radius.swap());
 * b.fill(b.path().arc(centre, b.constant(0, 6.2831855f), radii), b.solid(b.colour(0xff0d9999)));
 * Program disc = b.build();
 * }</pre>
 *
 * Equal constants are stored once.
 */
public final class ProgramBuilder {
  /** A solid background is one triangle that reaches this far from the origin on every side. */
  private static final float REACH = 0x1p26f;

  private final List<Argument> arguments = new ArrayList<>();
  private final List<Instruction> instructions = new ArrayList<>();
  private final List<Output> outputs = new ArrayList<>();
  private final Map<Argument, Value> constants = new HashMap<>();
  private final List<RenderStep> renderSteps = new ArrayList<>();
  private final Map<Outline, Integer> paths = new LinkedHashMap<>();
  private final Map<Background, Integer> backgrounds = new LinkedHashMap<>();
  private final Map<Drawing.Stroker, Integer> strokers = new LinkedHashMap<>();

  /** Starts an empty program. */
  public ProgramBuilder() {}

  /**
   * An sRGB colour with straight alpha, each part from 0 to 1.
   *
   * @param redGreen red and green
   * @param blueAlpha blue and alpha
   */
  public record Colour(Value redGreen, Value blueAlpha) {}

  /** Returns a constant. */
  public Value constant(float x, float y) {
    return constants.computeIfAbsent(new Argument("", x, y), this::argument);
  }

  /** Returns a constant colour, given as {@code 0xAARRGGBB}. */
  public Colour colour(int argb) {
    return new Colour(
        constant(channel(argb, 16), channel(argb, 8)),
        constant(channel(argb, 0), channel(argb, 24)));
  }

  /** Declares a colour parameter whose default is {@code 0xAARRGGBB}. */
  public Colour colour(String name, int argb) {
    return new Colour(
        argument(new Argument(name + "-rg", channel(argb, 16), channel(argb, 8), 0, 1, 0, 1)),
        argument(new Argument(name + "-ba", channel(argb, 0), channel(argb, 24), 0, 1, 0, 1)));
  }

  /** Declares a number parameter with a default and a range. The number is the x lane. */
  public Value number(String name, float value, float min, float max) {
    return argument(new Argument(name, value, 0, min, max, 0, 0));
  }

  /** Declares a point parameter with a default and no range. */
  public Value point(String name, float x, float y) {
    return argument(new Argument(name, x, y));
  }

  /** Declares any argument. */
  public Value argument(Argument argument) {
    arguments.add(argument);
    return new Value(this, ~(arguments.size() - 1));
  }

  /** Adds an instruction with as many operands as the operation reads. */
  public Value apply(Operation operation, Value... operands) {
    if (operands.length != operation.operands()) {
      throw new IllegalArgumentException(
          operation + " takes " + operation.operands() + " operands, not " + operands.length);
    }
    if (operation == Operation.EACH_X) {
      return operands[0].withYOf(operands[1].swap());
    }
    if (operation == Operation.EACH_Y) {
      return operands[0].swap().withYOf(operands[1]);
    }
    int last = operands.length - 1;
    instructions.add(
        new Instruction(
            operation, id(operands[0]), id(operands[Math.min(1, last)]), id(operands[last])));
    return new Value(this, instructions.size() - 1);
  }

  /** Names a value, so that callers can read it. */
  public void output(String name, Value value) {
    outputs.add(new Output(name, id(value)));
  }

  /** Starts a path. It can be filled and stroked any number of times. */
  public Outline path() {
    return new Outline();
  }

  /** Starts a background without triangles. */
  public Background background() {
    return new Background();
  }

  /** Returns a background of one colour, everywhere within 2²⁶ units of the origin. */
  public Background solid(Colour colour) {
    return background().everywhere(colour);
  }

  /** Paints what is inside both the path and the background, above all that was drawn before. */
  public void fill(Outline path, Background background) {
    own(background.builder());
    renderSteps.add(new RenderStep(false, index(path), index(backgrounds, background)));
  }

  /** Draws a solid line along a path. The width is the sum of the lanes of {@code width}. */
  public void stroke(Outline path, Value width, Colour colour) {
    stroke(path, width, colour, constant(0, 0));
  }

  /** Draws a dashed line along a path; {@code pattern} is the lengths of a dash and a gap. */
  public void stroke(Outline path, Value width, Colour colour, Value pattern) {
    Drawing.Stroker pen =
        new Drawing.Stroker(id(pattern), id(width), id(colour.redGreen()), id(colour.blueAlpha()));
    renderSteps.add(new RenderStep(true, index(path), index(strokers, pen)));
  }

  /**
   * Returns the program so far. The builder can go on being used.
   *
   * @throws PathVmException if a name is not valid
   */
  public Program build() {
    DrawingTables tables = new DrawingTables(this::address);
    List<Range> pathRanges = paths.keySet().stream().map(path -> tables.path(path.pieces)).toList();
    List<Range> backgroundRanges =
        backgrounds.keySet().stream()
            .map(background -> tables.background(background.triangles))
            .toList();
    return new Program(
        Layout.ONE,
        arguments,
        instructions.stream()
            .map(
                i -> new Instruction(i.operation(), address(i.a()), address(i.b()), address(i.c())))
            .toList(),
        outputs.stream()
            .map(output -> new Output(output.name(), address(output.address())))
            .toList(),
        tables.drawing(strokers.keySet(), pathRanges, backgroundRanges, renderSteps));
  }

  private int address(int id) {
    return id < 0 ? ~id : arguments.size() + id;
  }

  private int id(Value value) {
    own(value.builder);
    return value.id;
  }

  private void own(ProgramBuilder owner) {
    if (owner != this) {
      throw new IllegalArgumentException("a value, path or background came from another builder");
    }
  }

  private int index(Outline path) {
    own(path.builder());
    return index(paths, path);
  }

  private static <T> int index(Map<T, Integer> table, T entry) {
    return table.computeIfAbsent(entry, unused -> table.size());
  }

  private static float channel(int argb, int shift) {
    return ((argb >>> shift) & 0xff) / 255f;
  }

  /**
   * A path under construction: one closed loop. A straight line joins each step to the next where
   * they do not meet, and the last to the first.
   */
  public final class Outline {
    private final List<DrawingTables.Piece> pieces = new ArrayList<>();

    private Outline() {}

    /** Adds a straight line. */
    public Outline line(Value from, Value to) {
      return add(Step.Kind.LINE, id(from), id(to));
    }

    /** Adds lines through two or more points. */
    public Outline lines(Value... points) {
      for (int i = 1; i < points.length; i++) {
        line(points[i - 1], points[i]);
      }
      return this;
    }

    /** Adds a quadratic Bézier curve. */
    public Outline quadratic(Value from, Value control, Value to) {
      return add(Step.Kind.QUADRATIC, id(from), id(control), id(to));
    }

    /** Adds a cubic Bézier curve. */
    public Outline cubic(Value from, Value first, Value second, Value to) {
      return add(Step.Kind.CUBIC, id(from), id(first), id(second), id(to));
    }

    /**
     * Adds an arc, or with unequal radii a spiral.
     *
     * @param angles the first and last angle in radians, clockwise on screen from the x axis
     * @param radii the first and last radius
     */
    public Outline arc(Value centre, Value angles, Value radii) {
      return add(Step.Kind.ARC, id(centre), id(angles), id(radii));
    }

    private Outline add(Step.Kind kind, int... ids) {
      pieces.add(new DrawingTables.Piece(kind, ids));
      return this;
    }

    private ProgramBuilder builder() {
      return ProgramBuilder.this;
    }
  }

  /** A background under construction. Where its triangles overlap, the first paints. */
  public final class Background {
    private final List<Drawing.Triangle> triangles = new ArrayList<>();

    private Background() {}

    /** Adds a triangle with a colour at each corner. */
    public Background triangle(Value a, Colour atA, Value b, Colour atB, Value c, Colour atC) {
      triangles.add(new Drawing.Triangle(corner(a, atA), corner(b, atB), corner(c, atC)));
      return this;
    }

    /** Gives one colour to all that earlier triangles leave, within 2²⁶ units of the origin. */
    public Background everywhere(Colour colour) {
      return triangle(
          constant(-REACH, -REACH),
          colour,
          constant(3 * REACH, -REACH),
          colour,
          constant(-REACH, 3 * REACH),
          colour);
    }

    private Drawing.Corner corner(Value point, Colour colour) {
      return new Drawing.Corner(id(point), id(colour.redGreen()), id(colour.blueAlpha()));
    }

    private ProgramBuilder builder() {
      return ProgramBuilder.this;
    }
  }
}
