package dev.pathvm.runtime.probe;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Plan;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Fields;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Origin;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Explains what is skipped or wrongly painted because a value is not finite. It allocates, but runs
 * the code again only if it finds such a thing.
 */
public final class Faults {
  private final Model model;
  private final Plan plan;
  private final Bindings bindings;
  private final Finder finder = new Finder();

  /**
   * Every value, and for each that is not finite the address where that began. Compiled code keeps
   * only some values.
   */
  private float[] values = new float[0];

  private int[] causes = new int[0];

  private Faults(Model model, Plan plan, Bindings bindings) {
    this.model = model;
    this.plan = plan;
    this.bindings = bindings;
  }

  /**
   * Returns a sentence for each cause.
   *
   * @param liveSlots the lanes that the scene reads
   */
  public static List<String> describe(Model model, Plan plan, Bindings bindings, int[] liveSlots) {
    for (int slot : liveSlots) {
      if (!Float.isFinite(bindings.values[slot])) {
        return new Faults(model, plan, bindings).describe();
      }
    }
    return List.of();
  }

  private List<String> describe() {
    Map<String, List<Op>> skipped = new LinkedHashMap<>();
    Map<String, List<Op>> mispainted = new LinkedHashMap<>();
    for (int i = 0; i < plan.size(); ) {
      Op op = plan.op(i);
      if (isHidden(op) || blame(fault(op), op, skipped)) {
        i = op.end;
      } else {
        blame(paintFault(op), op, mispainted);
        i++;
      }
    }
    return Stream.concat(sentences(skipped, "skipped"), sentences(mispainted, "painted wrongly"))
        .toList();
  }

  /** Lists an op under the cause of a faulty address, and says whether there is one. */
  private boolean blame(int address, Op op, Map<String, List<Op>> byCause) {
    if (address == Element.NONE) {
      return false;
    }
    byCause.computeIfAbsent(cause(address), cause -> new ArrayList<>()).add(op);
    return true;
  }

  /** Whether an op would show nothing anyway. */
  private boolean isHidden(Op op) {
    if (op.kind != Op.Kind.DRAW) {
      return op.isOff(bindings);
    }
    if (op.pen != null) {
      return bindings.number(op.pen.width()) == 0;
    }
    return op.paint() instanceof Paint.Colour colour
        ? bindings.y(colour.blueAlpha()) == 0
        : op.paint() instanceof Paint.Triangles mesh && finder.isClear(mesh);
  }

  private int fault(Op op) {
    if (op.kind == Op.Kind.TRANSFORMED) {
      finder.found = Element.NONE;
      ((Node.Transformed) op.node).matrix().map(finder);
      return finder.found;
    }
    int address = op.kind == Op.Kind.ROOT ? Element.NONE : finder.in(op.path);
    return address == Element.NONE
            && op.pen != null
            && Double.isNaN(bindings.number(op.pen.width()))
        ? op.pen.width()
        : address;
  }

  /** Colours and triangles are FMT's, where every value has a meaning. */
  private int paintFault(Op op) {
    return op.kind != Op.Kind.DRAW
            || op.paint() instanceof Paint.Colour
            || op.paint() instanceof Paint.Triangles
        ? Element.NONE
        : finder.in(op.paint());
  }

  private static Stream<String> sentences(Map<String, List<Op>> byCause, String outcome) {
    return byCause.entrySet().stream()
        .map(entry -> entry.getKey() + ", so " + subject(entry.getValue()) + " " + outcome);
  }

  private static String subject(List<Op> ops) {
    Op first = ops.get(0);
    String place = first.node instanceof Node.Draw draw ? draw.origin().place() : "";
    String what =
        first.kind != Op.Kind.DRAW
            ? "the "
                + (first.kind == Op.Kind.CLIP
                    ? "clip"
                    : first.kind == Op.Kind.TOUCH_AREA ? "touch area" : "transform")
                + " at rendering step "
                + first.step
            : place.isEmpty()
                ? "rendering step " + first.step
                : (first.pen == null ? "the fill at " : "the stroke at ") + place;
    return what + (ops.size() == 1 ? " is" : " and " + (ops.size() - 1) + " more are");
  }

  private String cause(int faulty) {
    if (causes.length == 0) {
      trace();
    }
    Program code = model.code();
    int address = causes[faulty];
    String value =
        FloatText.of(
            Float.isFinite(values[2 * address]) ? values[2 * address + 1] : values[2 * address]);
    int index = address - code.arguments().size();
    if (index < 0) {
      String name = code.arguments().get(address).name();
      boolean fromSource =
          plan.size() > 1
              && IntStream.range(0, plan.size())
                  .anyMatch(
                      i ->
                          plan.op(i).node instanceof Node.Draw draw
                              && draw.origin() != Origin.UNKNOWN);
      return (!name.isEmpty()
              ? "parameter " + Names.quote(name)
              : fromSource ? "a constant" : "argument " + address)
          + " is "
          + value;
    }
    Origin origin = model.origin(index);
    return (origin.place().isEmpty() ? "instruction " + index : "the value at " + origin.place())
        + " ("
        + (origin.function().isEmpty()
            ? code.instructions().get(index).operation()
            : origin.function())
        + ") gives "
        + value;
  }

  private void trace() {
    Program code = model.code();
    values = bindings.values.clone();
    new Interpreter(code).run(values);
    causes = IntStream.range(0, code.valueCount()).toArray();
    int address = code.arguments().size();
    for (Program.Instruction i : code.instructions()) {
      int[] operands = {i.a(), i.b(), i.c()};
      // The last to match is blamed. A choice may pass its cases as a clamp's bounds.
      for (int k : i.operation() == Operation.CLAMP ? new int[] {0, 2, 1} : new int[] {2, 1, 0}) {
        int cause = causes[operands[k]];
        boolean constant =
            cause < code.arguments().size() && code.arguments().get(cause).name().isEmpty();
        if (k < i.operation().operands()
            && !constant
            && !(Float.isFinite(values[2 * operands[k]])
                && Float.isFinite(values[2 * operands[k] + 1]))) {
          causes[address] = cause;
        }
      }
      address++;
    }
  }

  /** Finds an address that a path or a paint reads, and whose value is not finite. */
  private final class Finder implements Fields {
    private final IdentityHashMap<Element, Integer> known = new IdentityHashMap<>();
    private final IdentityHashMap<Paint.Triangles, Boolean> clear = new IdentityHashMap<>();
    int found = Element.NONE;

    boolean isClear(Paint.Triangles mesh) {
      return clear.computeIfAbsent(
          mesh,
          unused ->
              mesh.triangles().stream()
                  .flatMap(t -> Stream.of(t.a(), t.b(), t.c()))
                  .allMatch(corner -> bindings.y(corner.blueAlpha()) == 0));
    }

    int in(Element element) {
      Integer result = known.get(element);
      if (result == null) {
        found = Element.NONE;
        if (element instanceof Path.Outline outline) {
          for (Command command : outline.commands()) {
            if (bindings.isOn(command.gate())) {
              command.map(this);
            }
          }
        } else if (element instanceof Paint
            || (element instanceof Path
                && !(element instanceof Path.Switched s && !bindings.isOn(s.gate())))) {
          element.map(this);
        }
        result = found;
        known.put(element, result);
      }
      return result;
    }

    @Override
    public int number(int address) {
      found = found == Element.NONE && !Double.isFinite(bindings.x(address)) ? address : found;
      return address;
    }

    @Override
    public int pair(int address) {
      found =
          found == Element.NONE && !Double.isFinite(bindings.x(address) + bindings.y(address))
              ? address
              : found;
      return address;
    }

    @Override
    public <T extends Element> T element(Class<T> type, T child) {
      found = found == Element.NONE ? in(child) : found;
      return child;
    }
  }
}
