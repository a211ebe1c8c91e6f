package dev.pathvm.language;

import dev.pathvm.language.internal.Models;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;

/** Evaluates models and programs for tests. */
final class Outputs {
  private Outputs() {}

  static Model model(String text) {
    return Models.of(ShapeLanguage.compile(text));
  }

  /** All values, with the given ones for the first parameters' x. */
  static float[] values(Program program, float... parameters) {
    float[] values = Interpreter.defaults(program);
    for (int i = 0; i < parameters.length; i++) {
      values[2 * i] = parameters[i];
    }
    new Interpreter(program).run(values);
    return values;
  }

  static List<Float> pair(float[] values, int address) {
    return List.of(values[2 * address], values[2 * address + 1]);
  }

  /** Each output's lanes. */
  static Map<String, List<Float>> of(Program program, float... parameters) {
    float[] values = values(program, parameters);
    Map<String, List<Float>> outputs = new LinkedHashMap<>();
    program.outputs().forEach(o -> outputs.put(o.name(), pair(values, o.address())));
    return outputs;
  }

  static Map<String, List<Float>> of(Model model, float... parameters) {
    float[] values = values(model.code(), parameters);
    Map<String, List<Float>> outputs = new LinkedHashMap<>();
    model
        .declared(Declaration.Output.class)
        .forEach(o -> outputs.put(o.name(), pair(values, o.addresses().get(0))));
    return outputs;
  }

  /** An expression of the numbers a and b, compiled once. */
  static DoubleBinaryOperator function(String expression) {
    Model model = model("param a = 0 in 0..1; param b = 0 in 0..1; output r = " + expression);
    int result = 2 * model.declared(Declaration.Output.class).get(0).addresses().get(0);
    Interpreter interpreter = new Interpreter(model.code());
    float[] values = Interpreter.defaults(model.code());
    return (a, b) -> {
      values[0] = (float) a;
      values[2] = (float) b;
      interpreter.run(values);
      return values[result];
    };
  }
}
