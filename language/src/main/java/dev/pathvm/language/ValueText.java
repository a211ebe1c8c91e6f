package dev.pathvm.language;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes a layout 1 program's values as expressions. Selects and swaps vanish into {@code .x} and
 * {@code .y}, a value with equal lanes reads as a number, and a short one used once is written in
 * place.
 */
final class ValueText {
  private static final int LONGEST_INLINE = 48;
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int ATOM = 2;

  /** An expression, and how tightly it binds. */
  private record Text(String code, int binding, boolean number) {
    String at(int least) {
      return binding < least ? "(" + code + ")" : code;
    }
  }

  /** The {@code let} lines. */
  final StringBuilder definitions = new StringBuilder();

  private final Program program;
  private final String prefix;
  private final float[] defaults;

  /** For each lane, the lane that computes it. */
  private final int[] sources;

  private final int[] uses;
  private final BitSet fixed = new BitSet();
  private final Map<Integer, String> namedLanes;
  private final @Nullable Text[] texts;

  /**
   * @param namedLanes the text of each lane of each parameter
   * @param read the addresses that outputs and drawing use, once for each use
   */
  ValueText(Program program, String prefix, Map<Integer, String> namedLanes, IntStream read) {
    this.program = program;
    this.prefix = prefix;
    this.namedLanes = namedLanes;
    defaults = Interpreter.defaults(program);
    sources = IntStream.range(0, defaults.length).toArray();
    uses = new int[program.valueCount()];
    texts = new Text[program.valueCount()];
    List<Argument> arguments = program.arguments();
    for (int lane = 0; lane < 2 * arguments.size(); lane++) {
      fixed.set(lane, !namedLanes.containsKey(lane));
    }
    for (int address = arguments.size(); address < uses.length; address++) {
      trace(address, instruction(address));
    }
    read.forEach(address -> use(address, 2));
    for (int address = uses.length - 1; address >= arguments.size(); address--) {
      Instruction i = instruction(address);
      int[] operands = {i.a(), i.b(), i.c()};
      for (int k = 0; uses[address] > 0 && k < i.operation().operands(); k++) {
        boolean byLane =
            i.operation().operands() == 1
                || (i.operation() == Operation.CARTESIAN_OFFSET && k == 0)
                || (i.operation() == Operation.ADJUSTED && k == 2);
        use(operands[k], byLane ? 2 : 1);
      }
    }
    for (int address = arguments.size(); address < uses.length; address++) {
      if (uses[address] > 0) {
        define(address, expression(instruction(address)));
      }
    }
  }

  private Instruction instruction(int address) {
    return program.instructions().get(address - program.arguments().size());
  }

  private void trace(int address, Instruction i) {
    if (i.operation() == Operation.SELECT || i.operation() == Operation.SWAP) {
      boolean swap = i.operation() == Operation.SWAP;
      sources[2 * address] = sources[2 * i.a() + (swap ? 1 : 0)];
      sources[2 * address + 1] = sources[swap ? 2 * i.a() : 2 * i.b() + 1];
    }
  }

  private void use(int address, int times) {
    int x = sources[2 * address] / 2;
    int y = sources[2 * address + 1] / 2;
    uses[x] += times;
    uses[y] += x == y && sources[2 * address] <= sources[2 * address + 1] ? 0 : times;
  }

  private void define(int address, Text text) {
    if (uses[address] == 1 && text.code().length() <= LONGEST_INLINE) {
      texts[address] = text;
    } else {
      String name = prefix + (address - program.arguments().size());
      definitions.append("let ").append(name).append(" = ").append(text.code()).append('\n');
      texts[address] = new Text(name, ATOM, text.number());
    }
  }

  private Text expression(Instruction i) {
    return switch (i.operation()) {
      case ADD -> sum(value(i.a()), " + ", value(i.b()));
      case SUBTRACT -> sum(value(i.a()), " - ", value(i.b()));
      case MULTIPLY -> product(value(i.a()), " * ", value(i.b()));
      case DIVIDE -> product(value(i.a()), " / ", value(i.b()));
      case POLAR -> atom("(angle(" + point(i.a()) + "), length(" + point(i.a()) + "))");
      case CARTESIAN -> cartesian(i.a());
      case CARTESIAN_OFFSET -> sum(value(i.b()), " + ", cartesian(i.a()));
      case INSIDE ->
          atom(
              "(if inside("
                  + point(i.a())
                  + ", "
                  + point(i.b())
                  + ", "
                  + point(i.c())
                  + ") then (1, 0) else (0, 1))");
      case ADJUSTED ->
          sum(
              product(value(i.a()), " * ", lane(2 * i.c())),
              " + ",
              product(value(i.b()), " * ", lane(2 * i.c() + 1)));
      case CLAMP -> {
        List<Text> parts = List.of(value(i.a()), value(i.b()), value(i.c()));
        yield new Text(
            parts.stream().map(Text::code).collect(Collectors.joining(", ", "clamp(", ")")),
            ATOM,
            parts.stream().allMatch(Text::number));
      }
      case SELECT, SWAP, EACH_X, EACH_Y ->
          throw new IllegalStateException("lanes are traced to their sources");
    };
  }

  private Text cartesian(int address) {
    return atom("polar(" + x(address) + ", " + y(address) + ")");
  }

  private static Text sum(Text a, String sign, Text b) {
    boolean number = a.number() && b.number();
    return new Text(
        (number ? a : widen(a)).at(SUM) + sign + (number ? b : widen(b)).at(PRODUCT), SUM, number);
  }

  private static Text product(Text a, String sign, Text b) {
    return new Text(a.at(PRODUCT) + sign + b.at(ATOM), PRODUCT, a.number() && b.number());
  }

  private static Text widen(Text text) {
    return text.number() ? atom("(" + text.code() + ", " + text.code() + ")") : text;
  }

  private static Text atom(String code) {
    return new Text(code, ATOM, false);
  }

  private Text value(int address) {
    int x = sources[2 * address];
    int y = sources[2 * address + 1];
    Text whole = texts[x / 2];
    if (whole != null && x / 2 == y / 2 && (whole.number() || x < y)) {
      return whole;
    }
    String first = lane(x).code();
    String second = lane(y).code();
    if (first.equals(second)) {
      return lane(x);
    }
    boolean named = whole == null && y == x + 1 && x % 2 == 0 && first.endsWith(".x");
    return atom(named ? first.substring(0, first.length() - 2) : "(" + first + ", " + second + ")");
  }

  private Text lane(int lane) {
    int source = sources[lane];
    Text whole = texts[source / 2];
    if (whole == null) {
      return new Text(namedLanes.getOrDefault(source, literal(defaults[source])), ATOM, true);
    }
    return whole.number()
        ? whole
        : new Text(whole.at(ATOM) + (source % 2 == 0 ? ".x" : ".y"), ATOM, true);
  }

  static String literal(float value) {
    return Float.isFinite(value)
        ? FloatText.of(value)
        : Float.isNaN(value) ? "(0 / 0)" : value > 0 ? "(1 / 0)" : "(-1 / 0)";
  }

  String point(int address) {
    return widen(value(address)).code();
  }

  String x(int address) {
    return lane(2 * address).code();
  }

  String y(int address) {
    return lane(2 * address + 1).code();
  }

  /** The sum of the lanes. */
  String total(int address) {
    return y(address).equals("0")
        ? x(address)
        : sum(lane(2 * address), " + ", lane(2 * address + 1)).code();
  }

  String colour(int redGreen, int blueAlpha) {
    int[] lanes = {2 * redGreen, 2 * redGreen + 1, 2 * blueAlpha, 2 * blueAlpha + 1};
    List<String> parts = Arrays.stream(lanes).mapToObj(lane -> lane(lane).code()).toList();
    String stem = parts.get(0).replaceFirst("\\.r$", "");
    if (parts.equals(List.of(stem + ".r", stem + ".g", stem + ".b", stem + ".a"))) {
      return stem;
    }
    return Arrays.stream(lanes).allMatch(lane -> fixed.get(sources[lane]))
        ? colour(defaults[lanes[0]], defaults[lanes[1]], defaults[lanes[2]], defaults[lanes[3]])
        : "rgba(" + String.join(", ", parts) + ")";
  }

  /** Hexadecimal if that is exact. */
  static String colour(float... channels) {
    int rgba = 0;
    boolean exact = true;
    StringJoiner parts = new StringJoiner(", ", "rgba(", ")");
    for (float channel : channels) {
      int level = Math.round(channel * 255) & 255;
      exact &= Float.compare(level / 255f, channel) == 0;
      rgba = (rgba << 8) | level;
      parts.add(literal(channel));
    }
    return exact ? ColourText.of(Integer.rotateRight(rgba, 8)) : parts.toString();
  }
}
