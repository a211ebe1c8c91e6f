package dev.pathvm.runtime.plan;

import dev.pathvm.vm.Program;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Fields;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.TextValue;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;

/**
 * Finds the parameters that elements depend on, as masks with a bit for each. After 64 parameters
 * the bits repeat, which only costs needless work.
 */
final class Dependencies implements Fields {
  private final long[] values;
  private final Map<String, Long> names = new HashMap<>();
  private final IdentityHashMap<Element, Long> known = new IdentityHashMap<>();
  private long mask;
  private boolean shallow;

  Dependencies(Model model) {
    Program code = model.code();
    values = new long[code.valueCount()];
    for (Declaration.Parameter parameter : model.declared(Declaration.Parameter.class)) {
      long bit = bit(names.size());
      names.put(parameter.name(), bit);
      parameter.arguments().forEach(address -> values[address] = bit);
    }
    int address = code.arguments().size();
    for (Program.Instruction i : code.instructions()) {
      int operands = i.operation().operands();
      values[address++] =
          values[i.a()] | (operands > 1 ? values[i.b()] : 0) | (operands > 2 ? values[i.c()] : 0);
    }
  }

  static long bit(int parameter) {
    return 1L << (parameter % Long.SIZE);
  }

  /** The mask of an element with all that it holds. */
  long of(Element element) {
    Long found = known.get(element);
    if (found == null) {
      found = collect(element, false);
      known.put(element, found);
    }
    return found;
  }

  /** The mask of a node without the nodes in it. */
  long own(Node node) {
    return collect(node, true);
  }

  long of(Pen pen) {
    mask = 0;
    pen.map(this);
    return mask;
  }

  private long collect(Element element, boolean withoutNodes) {
    long maskBefore = mask;
    boolean shallowBefore = shallow;
    shallow = withoutNodes;
    mask =
        element instanceof TextValue.Parameter text
            ? names.getOrDefault(text.name(), 0L)
            : element instanceof Paint.Image image ? names.getOrDefault(image.parameter(), 0L) : 0;
    element.map(this);
    long result = mask;
    mask = maskBefore;
    shallow = shallowBefore;
    return result;
  }

  @Override
  public int number(int address) {
    mask |= values[address];
    return address;
  }

  @Override
  public int pair(int address) {
    return number(address);
  }

  @Override
  public <T extends Element> T element(Class<T> type, T child) {
    if (!(shallow && child instanceof Node)) {
      long found = of(child);
      mask |= found;
    }
    return child;
  }
}
