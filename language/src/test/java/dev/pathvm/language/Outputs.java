package dev.pathvm.language;

import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** Evaluates programs for tests. */
final class Outputs {
  private Outputs() {}

  /** Each output's lanes, with the given values for the first parameters' x. */
  static Map<String, List<Float>> of(Program program, float... parameters) {
    float[] values = Interpreter.defaults(program);
    for (int i = 0; i < parameters.length; i++) {
      values[2 * i] = parameters[i];
    }
    new Interpreter(program).run(values);
    Map<String, List<Float>> outputs = new LinkedHashMap<>();
    program
        .outputs()
        .forEach(
            o ->
                outputs.put(
                    o.name(), List.of(values[2 * o.address()], values[2 * o.address() + 1])));
    return outputs;
  }

  /** An expression of the numbers a and b, compiled once. */
  static DoubleBinaryOperator function(String expression) {
    Program program =
        ShapeLanguage.compile("param a = 0 in 0..1; param b = 0 in 0..1; output r = " + expression)
            .program();
    return (a, b) -> of(program, (float) a, (float) b).get("r").get(0);
  }
}
