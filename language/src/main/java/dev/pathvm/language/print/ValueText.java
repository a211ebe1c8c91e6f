package dev.pathvm.language.print;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Rectangle;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes a graph's nodes as expressions. A value with equal lanes reads as a number, and a short
 * one that is used once is written in place.
 */
final class ValueText {
  private static final int LONGEST_INLINE = 48;
  private static final int SUM = 0;
  private static final int PRODUCT = 1;
  private static final int ATOM = 2;

  /** An expression, and how tightly it binds. */
  private record Code(String text, int binding, boolean number) {
    String at(int least) {
      return binding < least ? "(" + text + ")" : text;
    }
  }

  final Graph graph;

  private final Definitions definitions;
  private final Map<Integer, String> namedLanes = new HashMap<>();
  private final Map<Integer, String> truths = new HashMap<>();
  private final Map<Integer, String> switches;
  private final int[] uses;
  private final @Nullable Code[] codes;

  ValueText(Graph graph, Definitions definitions, Map<Integer, String> switches) {
    this.switches = switches;
    this.graph = graph;
    this.definitions = definitions;
    uses = new int[graph.size()];
    codes = new Code[graph.size()];
  }

  /** Says how the lanes of a parameter are written. One that has no text is a constant. */
  void nameLanes(int node, String... texts) {
    for (int side = 0; side < texts.length; side++) {
      namedLanes.put(2 * node + side, texts[side]);
    }
  }

  /** Notes how often a node's text will be needed. */
  void use(int node, int times) {
    int x = graph.source(2 * node);
    int y = graph.source(2 * node + 1);
    uses[x / 2] += times;
    uses[y / 2] += x / 2 == y / 2 && x <= y ? 0 : times;
  }

  /** Writes the definitions of all that is used. */
  void define() {
    for (int node = uses.length - 1; node >= 0; node--) {
      Operation operation = switches.containsKey(node) ? null : graph.operation(node);
      for (int k = 0; uses[node] > 0 && operation != null && k < operation.operands(); k++) {
        boolean byLane = operation.operands() == 1 || (operation == Operation.ADJUSTED && k == 2);
        use(graph.operand(node, k), byLane ? 2 : 1);
      }
    }
    for (int node = 0; node < uses.length; node++) {
      Operation operation = graph.operation(node);
      if (uses[node] > 0 && operation != null) {
        Code code = expression(node, operation);
        boolean inline =
            operation == Operation.INSIDE
                || (uses[node] == 1 && code.text.length() <= LONGEST_INLINE);
        codes[node] = inline ? code : new Code(definitions.let("v", code.text), ATOM, code.number);
      }
    }
  }

  private Code expression(int node, Operation operation) {
    int a = graph.operand(node, 0);
    int b = graph.operand(node, 1);
    int c = graph.operand(node, 2);
    return switch (operation) {
      case ADD -> sum(value(a), " + ", value(b));
      case SUBTRACT -> sum(value(a), " - ", value(b));
      case MULTIPLY -> product(value(a), " * ", value(b));
      case DIVIDE -> product(value(a), " / ", value(b));
      case POLAR -> atom("(angle(" + point(a) + "), length(" + point(a) + "))");
      case CARTESIAN -> atom(LiteralText.call("polar", x(a), y(a)));
      case INSIDE -> {
        String name = switches.get(node);
        String truth =
            name != null
                ? name
                : definitions.let("v", LiteralText.call("inside", point(a), point(b), point(c)));
        truths.put(2 * node, truth);
        truths.put(2 * node + 1, "not " + truth);
        yield atom("(if " + truth + " then (1, 0) else (0, 1))");
      }
      case ADJUSTED ->
          sum(
              product(value(a), " * ", lane(2 * c)),
              " + ",
              product(value(b), " * ", lane(2 * c + 1)));
      case CLAMP -> {
        List<Code> parts = List.of(value(a), value(b), value(c));
        yield new Code(
            LiteralText.call("clamp", parts.stream().map(Code::text).toList()),
            ATOM,
            parts.stream().allMatch(Code::number));
      }
      case SELECT, SWAP, EACH_X, EACH_Y, CARTESIAN_OFFSET ->
          throw new IllegalStateException("the inliner leaves no " + operation);
    };
  }

  private static Code sum(Code a, String sign, Code b) {
    boolean number = a.number && b.number;
    return new Code(
        (number ? a : widen(a)).at(SUM) + sign + (number ? b : widen(b)).at(PRODUCT), SUM, number);
  }

  private static Code product(Code a, String sign, Code b) {
    return new Code(a.at(PRODUCT) + sign + b.at(ATOM), PRODUCT, a.number && b.number);
  }

  private static Code widen(Code code) {
    return code.number ? atom("(" + code.text + ", " + code.text + ")") : code;
  }

  private static Code atom(String text) {
    return new Code(text, ATOM, false);
  }

  private Code value(int node) {
    int x = graph.source(2 * node);
    int y = graph.source(2 * node + 1);
    Code whole = codes[x / 2];
    if (whole != null && x / 2 == y / 2 && (whole.number || x < y)) {
      return whole;
    }
    String first = lane(x).text;
    String second = lane(y).text;
    if (first.equals(second)) {
      return lane(x);
    }
    boolean named = whole == null && y == x + 1 && x % 2 == 0 && first.endsWith(".x");
    return atom(named ? first.substring(0, first.length() - 2) : "(" + first + ", " + second + ")");
  }

  private Code lane(int lane) {
    int source = graph.source(lane);
    Code whole = codes[source / 2];
    if (whole == null) {
      String name = namedLanes.get(source);
      return new Code(name == null ? LiteralText.number(initial(source)) : name, ATOM, true);
    }
    return whole.number
        ? whole
        : new Code(whole.at(ATOM) + (source % 2 == 0 ? ".x" : ".y"), ATOM, true);
  }

  private float initial(int lane) {
    return lane % 2 == 0 ? graph.defaultX(lane / 2) : graph.defaultY(lane / 2);
  }

  private boolean isFixed(int lane) {
    int source = graph.source(lane);
    return codes[source / 2] == null && !namedLanes.containsKey(source);
  }

  /** Whether no parameter changes a number. */
  boolean isConstant(int node) {
    return isFixed(2 * node);
  }

  String point(int node) {
    return widen(value(node)).text;
  }

  /** A point, or a number if its lanes are equal. */
  String pair(int node) {
    return value(node).text;
  }

  String x(int node) {
    return lane(2 * node).text;
  }

  String y(int node) {
    return lane(2 * node + 1).text;
  }

  /** The truth that a gate is on. */
  String gate(int node) {
    String truth = truths.get(graph.source(2 * node));
    return truth == null ? x(node) + " > 0.5" : truth;
  }

  /** A clause with a number, or nothing if the number is absent. */
  String clause(String word, int node) {
    return node == Element.NONE ? "" : " " + word + " " + x(node);
  }

  String region(Rectangle rectangle) {
    return " at " + point(rectangle.corner()) + " size " + point(rectangle.extent());
  }

  String colour(int redGreen, int blueAlpha) {
    int[] lanes = {2 * redGreen, 2 * redGreen + 1, 2 * blueAlpha, 2 * blueAlpha + 1};
    if (Arrays.stream(lanes).allMatch(this::isFixed)) {
      return LiteralText.colour(
          initial(lanes[0]), initial(lanes[1]), initial(lanes[2]), initial(lanes[3]));
    }
    List<String> parts = Arrays.stream(lanes).mapToObj(lane -> lane(lane).text).toList();
    String stem = parts.get(0).substring(0, Math.max(0, parts.get(0).length() - 2));
    return parts.equals(List.of(stem + ".r", stem + ".g", stem + ".b", stem + ".a"))
        ? stem
        : LiteralText.call("rgba", parts);
  }

  String colour(Paint.Colour colour) {
    return colour(colour.redGreen(), colour.blueAlpha());
  }
}
