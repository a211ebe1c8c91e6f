package dev.pathvm.vm.fmt.codec;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Arc;
import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * Rewrites a program for the other layout. Values keep their bits, and arcs their place to
 * rounding.
 */
public final class LayoutChange {
  private static final float INFINITY = Float.POSITIVE_INFINITY;
  private static final float HUGE = 0x1p100f;

  /**
   * About the square root of a float's precision: the error of a nudge then equals that it saves.
   */
  private static final float NUDGE = 0x1p-13f;

  /** A nudge is at most this share of the change of radius. */
  private static final float STEEPEST = 0x1p-7f;

  /** The numbers that spirals need in layout 2. */
  private static final List<Float> CONSTANTS =
      List.of(0f, 1f, -1f, INFINITY, HUGE, 1 / HUGE, NUDGE, STEEPEST);

  private final Program program;
  private final Limits limits;
  private final boolean toFirst;
  private final List<Argument> arguments;
  private final List<Instruction> instructions = new ArrayList<>();
  private final int[] moved;

  /** The constant (1, −1), which mirrors an angle's sense. */
  private final int mirror;

  public LayoutChange(Program program, Limits limits) {
    this.program = program;
    this.limits = limits;
    toFirst = program.layout() == Layout.TWO;
    arguments = new ArrayList<>(program.arguments());
    mirror = arguments.size();
    arguments.add(new Argument("", 1, -1));
    if (!toFirst && !program.drawing().arcs().isEmpty()) {
      CONSTANTS.forEach(value -> arguments.add(new Argument("", value, value)));
    }
    moved = new int[program.valueCount()];
    Arrays.setAll(moved, address -> address);
  }

  public Program convert() {
    int address = mirror;
    for (Instruction instruction : program.instructions()) {
      moved[address++] =
          lower(
              instruction.operation(),
              moved[instruction.a()],
              moved[instruction.b()],
              moved[instruction.c()]);
    }
    Drawing drawing = drawing(program.drawing());
    limits.check(
        Limit.INSTRUCTIONS, (long) arguments.size() + instructions.size(), "the converted program");
    return new Program(
        toFirst ? Layout.ONE : Layout.TWO,
        arguments,
        instructions,
        map(
            program.outputs(),
            output -> new Program.Output(output.name(), moved[output.address()])),
        drawing);
  }

  private int lower(Operation operation, int a, int b, int c) {
    return switch (operation) {
      case EACH_X -> add(Operation.SELECT, a, swap(b));
      case EACH_Y -> add(Operation.SELECT, swap(a), b);
      case POLAR -> add(Operation.POLAR, add(Operation.MULTIPLY, a, mirror), a);
      case CARTESIAN -> mirroredPoint(a);
      case CARTESIAN_OFFSET -> add(Operation.ADD, mirroredPoint(a), b);
      default -> add(new Instruction(operation, a, b, c));
    };
  }

  private int mirroredPoint(int polar) {
    return add(Operation.MULTIPLY, add(Operation.CARTESIAN, polar, polar), mirror);
  }

  private Arc arc(int a, int b, int c) {
    if (toFirst) {
      int from = add(Operation.POLAR, add(Operation.SUBTRACT, a, b), a);
      int to = add(Operation.SUBTRACT, from, add(Operation.MULTIPLY, c, mirror));
      return new Arc(
          b, add(Operation.SELECT, from, swap(to)), add(Operation.SELECT, swap(from), to));
    }
    int from = add(Operation.EACH_X, b, c);
    int to = add(Operation.EACH_Y, b, c);
    int signs = mirror;
    if (!isPlain(c)) {
      int sides = sides(c);
      int radii = offCentre(a, c, sides);
      from = add(Operation.EACH_X, b, radii);
      to = add(Operation.EACH_Y, b, radii);
      signs = add(Operation.MULTIPLY, mirror, add(Operation.EACH_X, mirror, sides));
    }
    int change = add(Operation.MULTIPLY, add(Operation.SUBTRACT, from, to), signs);
    return new Arc(add(Operation.ADD, mirroredPoint(from), a), a, change);
  }

  /** Whether two radii are known to be equal, so that a start point says all there is to say. */
  private boolean isPlain(int radii) {
    if (radii < arguments.size()) {
      Argument argument = arguments.get(radii);
      return argument.name().isEmpty() && argument.x() == argument.y();
    }
    Instruction pair = instructions.get(radii - arguments.size());
    return pair.operation() == Operation.SELECT
        && (isSwap(pair.a(), pair.b()) || isSwap(pair.b(), pair.a()));
  }

  private boolean isSwap(int address, int of) {
    int index = address - arguments.size();
    return index >= 0
        && instructions.get(index).operation() == Operation.SWAP
        && instructions.get(index).a() == of;
  }

  /**
   * The sign of each radius. Layout 2 measures from the start point, so a negative radius there is
   * a positive one that grows the other way. A radius of 0 takes the other's sign.
   */
  private int sides(int radii) {
    int leaning = add(Operation.ADD, radii, scaled(swap(radii), 1 / HUGE));
    return clamp(scaled(scaled(leaning, HUGE), HUGE), -1, 1);
  }

  /**
   * A start point at the centre has no angle, so a spiral's ends keep just far enough from it for a
   * float to tell their direction. No bound of a clamp here can be NaN, at which the format's own
   * crate would stop.
   */
  private int offCentre(int centre, int radii, int sides) {
    int growth = length(add(Operation.SUBTRACT, radii, swap(radii)));
    int reach = scaled(add(Operation.ADD, growth, length(centre)), NUDGE);
    int least = add(Operation.SUBTRACT, reach, excess(reach, scaled(growth, STEEPEST)));
    int lack = excess(least, add(Operation.MULTIPLY, radii, sides));
    return add(Operation.ADD, radii, add(Operation.MULTIPLY, lack, sides));
  }

  /** By how much one value is above another, or 0. */
  private int excess(int a, int b) {
    return clamp(add(Operation.SUBTRACT, a, b), 0, INFINITY);
  }

  private int clamp(int value, float low, float high) {
    return add(new Instruction(Operation.CLAMP, value, constant(low), constant(high)));
  }

  /** A point's length, in both lanes. */
  private int length(int point) {
    int polar = add(Operation.POLAR, point, point);
    return add(Operation.EACH_Y, polar, polar);
  }

  private int scaled(int value, float factor) {
    return add(Operation.MULTIPLY, value, constant(factor));
  }

  private int constant(float value) {
    return mirror + 1 + CONSTANTS.indexOf(value);
  }

  private Drawing drawing(Drawing d) {
    List<Range> paths = new ArrayList<>();
    List<Range> backgrounds = new ArrayList<>();
    List<Integer> reversed = new ArrayList<>(d.triangleIndexes());
    Collections.reverse(reversed);
    return new Drawing(
        map(d.triangles(), t -> new Drawing.Triangle(corner(t.a()), corner(t.b()), corner(t.c()))),
        map(d.arcs(), s -> arc(moved[s.a()], moved[s.b()], moved[s.c()])),
        map(
            d.cubics(),
            s ->
                new Drawing.Cubic(
                    moved[s.from()], moved[s.first()], moved[s.second()], moved[s.to()])),
        map(
            d.quadratics(),
            s -> new Drawing.Quadratic(moved[s.from()], moved[s.control()], moved[s.to()])),
        map(d.lines(), s -> new Drawing.Line(moved[s.from()], moved[s.to()])),
        map(
            d.strokers(),
            s ->
                new Drawing.Stroker(
                    moved[s.pattern()],
                    moved[s.width()],
                    moved[s.redGreen()],
                    moved[s.blueAlpha()])),
        spread(d.steps(), d.paths(), paths),
        paths,
        spread(
            reversed,
            map(d.backgrounds(), r -> new Range(reversed.size() - r.end(), r.length())),
            backgrounds),
        backgrounds,
        d.renderSteps());
  }

  /** Gives each range entries of its own, as layout 1 stores them. */
  private <T> List<T> spread(List<T> entries, List<Range> ranges, List<Range> newRanges) {
    limits.check(
        Limit.PATH_STEPS, ranges.stream().mapToLong(Range::length).sum(), "the converted program");
    List<T> spread = new ArrayList<>();
    for (Range range : ranges) {
      newRanges.add(new Range(spread.size(), range.length()));
      spread.addAll(entries.subList(range.first(), range.end()));
    }
    return spread;
  }

  private Corner corner(Corner corner) {
    return new Corner(moved[corner.point()], moved[corner.redGreen()], moved[corner.blueAlpha()]);
  }

  private int swap(int a) {
    return add(Operation.SWAP, a, a);
  }

  private int add(Operation operation, int a, int b) {
    return add(new Instruction(operation, a, b, b));
  }

  private int add(Instruction instruction) {
    instructions.add(instruction);
    return arguments.size() + instructions.size() - 1;
  }

  private static <T> List<T> map(List<T> table, UnaryOperator<T> change) {
    return table.stream().map(change).toList();
  }
}
