package dev.pathvm.testing;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Valid programs of both layouts, made from a seed. */
public final class RandomPrograms {
  private static final float[] SPECIAL = {
    0f,
    -0f,
    1f,
    -1f,
    2f,
    0.5f,
    Float.NaN,
    Float.POSITIVE_INFINITY,
    Float.NEGATIVE_INFINITY,
    Float.MIN_VALUE,
    -Float.MIN_VALUE,
    Float.MIN_NORMAL,
    Float.MAX_VALUE,
    -Float.MAX_VALUE,
    1e30f,
    -1e30f,
    1e-30f,
    -1e-30f,
    65536f,
    65537f,
    0x1p127f
  };

  private final Random random;
  private final int specialPercent;
  private final Layout layout;
  private int values;

  private RandomPrograms(long seed) {
    random = new Random(seed * 0x9e3779b97f4a7c15L);
    // With many special constants nearly everything ends as NaN, which would hide mistakes.
    specialPercent = new int[] {0, 3, 40}[random.nextInt(3)];
    layout = random.nextBoolean() ? Layout.ONE : Layout.TWO;
  }

  /** A program with parameters p0, p1 … and outputs o0, o1 …, that also draws. */
  public static Program of(long seed, int instructions) {
    return new RandomPrograms(seed).program(instructions);
  }

  /** An ordinary value, or with the given chance in a hundred an awkward one. */
  public static float value(Random random, int specialPercent) {
    if (random.nextInt(100) < specialPercent) {
      return random.nextInt(5) == 0
          ? Float.intBitsToFloat(random.nextInt())
          : SPECIAL[random.nextInt(SPECIAL.length)];
    }
    return random.nextInt(3) == 0
        ? (float) (random.nextInt(5) - 2)
        : (float) random.nextGaussian() * 20;
  }

  private Program program(int count) {
    List<Argument> arguments = new ArrayList<>();
    int parameters = 1 + random.nextInt(5);
    for (int i = 0; i < parameters + 3 + count / 4; i++) {
      arguments.add(
          new Argument(
              i < parameters ? "p" + i : "",
              value(random, specialPercent),
              value(random, specialPercent)));
    }
    values = arguments.size();
    List<Operation> operations = new ArrayList<>(List.of(Operation.values()));
    if (layout == Layout.ONE) {
      operations.removeAll(List.of(Operation.EACH_X, Operation.EACH_Y));
    }
    List<Instruction> instructions = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Operation operation = operations.get(random.nextInt(operations.size()));
      instructions.add(
          new Instruction(
              operation, operand(parameters), operand(parameters), operand(parameters)));
      values++;
    }
    List<Program.Output> outputs = new ArrayList<>();
    for (int i = 0; i < 1 + count / 3; i++) {
      outputs.add(new Program.Output("o" + i, values - 1 - random.nextInt(count + 1)));
    }
    return new Program(layout, arguments, instructions, outputs, drawing());
  }

  private int operand(int parameters) {
    return switch (random.nextInt(5)) {
      case 0 -> random.nextInt(parameters);
      case 1, 2 -> values - 1 - random.nextInt(Math.min(values, 6));
      default -> any();
    };
  }

  private int any() {
    return random.nextInt(values);
  }

  private Drawing drawing() {
    int n = 1 + random.nextInt(4);
    return new Drawing(
        list(n, () -> new Drawing.Triangle(corner(), corner(), corner())),
        list(n, () -> new Drawing.Arc(any(), any(), any())),
        list(n, () -> new Drawing.Cubic(any(), any(), any(), any())),
        list(n, () -> new Drawing.Quadratic(any(), any(), any())),
        list(n, () -> new Drawing.Line(any(), any())),
        list(n, () -> new Drawing.Stroker(any(), any(), any(), any())),
        list(
            3 * n,
            () -> new Step(List.of(Step.Kind.values()).get(random.nextInt(4)), random.nextInt(n))),
        ranges(n),
        list(3 * n, () -> random.nextInt(n)),
        ranges(n),
        list(n, () -> new RenderStep(random.nextBoolean(), random.nextInt(n), random.nextInt(n))));
  }

  private Corner corner() {
    return new Corner(any(), any(), any());
  }

  private List<Range> ranges(int n) {
    return IntStream.range(0, n)
        .mapToObj(
            i ->
                layout == Layout.ONE
                    ? new Range(3 * i, 3)
                    : new Range(random.nextInt(n), random.nextInt(2 * n + 1)))
        .toList();
  }

  private static <T> List<T> list(int count, Supplier<T> entry) {
    return Stream.generate(entry).limit(count).toList();
  }

  /** A program that repeats one random block, with new constants and a link to the block before. */
  public static Program repetitive(long seed, int blockSize, int repeats) {
    Program block = of(seed, blockSize);
    Random random = new Random(seed);
    int blockArguments = block.arguments().size();
    List<Argument> arguments = new ArrayList<>(block.arguments());
    while (arguments.size() < blockArguments * repeats) {
      arguments.add(new Argument("", (float) random.nextGaussian(), (float) random.nextGaussian()));
    }
    List<Instruction> instructions = new ArrayList<>();
    List<Program.Output> outputs = new ArrayList<>();
    for (int repeat = 0; repeat < repeats; repeat++) {
      int constants = repeat * blockArguments;
      int start = arguments.size() + instructions.size();
      IntUnaryOperator moved =
          address -> {
            if (address >= blockArguments) {
              return start + address - blockArguments;
            }
            boolean shared = !block.arguments().get(address).name().isEmpty();
            return shared
                ? address
                : address == blockArguments - 1 ? start - 1 : constants + address;
          };
      for (Instruction i : block.instructions()) {
        instructions.add(
            new Instruction(
                i.operation(),
                moved.applyAsInt(i.a()),
                moved.applyAsInt(i.b()),
                moved.applyAsInt(i.c())));
      }
      block
          .outputs()
          .forEach(
              o ->
                  outputs.add(
                      new Program.Output("o" + outputs.size(), moved.applyAsInt(o.address()))));
    }
    return new Program(block.layout(), arguments, instructions, outputs, block.drawing());
  }
}
