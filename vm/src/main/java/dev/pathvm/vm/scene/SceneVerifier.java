package dev.pathvm.vm.scene;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Checks every address and name of a model, its depth and its size, so that nothing later needs to.
 */
final class SceneVerifier implements Fields {
  /**
   * An element's longest chain of children, and its nodes when what is shared is counted at each
   * use.
   */
  private record Size(int depth, long nodes) {}

  /** A drawn path comes with a few blocks around it. */
  private static final int NODES_PER_STEP = 2;

  private final Program code;
  private final Limits limits;
  private final BitSet live = new BitSet();
  private final IdentityHashMap<Element, Size> sizes = new IdentityHashMap<>();
  private final Map<String, Declaration.Type> parameters = new HashMap<>();
  private int level;
  private int depth;
  private long nodes;

  SceneVerifier(Program code, Limits limits) {
    this.code = code;
    this.limits = limits;
  }

  /** Returns the lanes that are read. */
  int[] verify(List<Declaration> declarations, Node scene) {
    Set<String> outputs = new HashSet<>();
    Set<Integer> bound = new HashSet<>();
    for (Declaration declaration : declarations) {
      declaration.map(this);
      if (declaration instanceof Declaration.Parameter parameter) {
        parameter(parameter, bound);
      } else if (declaration instanceof Declaration.Output output) {
        require(
            !output.name().isEmpty() && outputs.add(output.name()),
            "output",
            output.name(),
            "has no name of its own");
        require(
            output.type().pairs() > 0 && output.addresses().size() == output.type().pairs(),
            "output",
            output.name(),
            "has the wrong number of values");
      } else if (declaration instanceof Declaration.Clip clip) {
        require(
            clip.from() <= clip.to() && Float.isFinite(clip.to() - clip.from()),
            "clip",
            clip.name(),
            "ends before it starts, or never");
      } else if (declaration instanceof Declaration.FrameRate rate) {
        requirePositive(rate.perSecond(), "the frame rate");
      } else if (declaration instanceof Declaration.Unit unit) {
        requirePositive(unit.millimetres(), "the unit");
      }
    }
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Handle handle) {
        for (String name : handle.parameters()) {
          require(
              parameters.containsKey(name) && parameters.get(name).pairs() == 1,
              "handle",
              handle.name(),
              "moves " + Names.quote(name) + ", which is no number or point");
        }
      }
    }
    StateVerifier.verify(declarations, parameters);
    node(scene);
    return live.stream().toArray();
  }

  private void parameter(Declaration.Parameter parameter, Set<Integer> bound) {
    String name = parameter.name();
    require(
        !name.isEmpty() && parameters.put(name, parameter.type()) == null,
        "parameter",
        name,
        "has no name of its own");
    require(
        parameter.arguments().size() == parameter.type().pairs(),
        "parameter",
        name,
        "has the wrong number of values");
    for (int address : parameter.arguments()) {
      require(
          address < code.arguments().size()
              && !code.arguments().get(address).name().isEmpty()
              && bound.add(address),
          "parameter",
          name,
          "has no named argument of its own");
    }
    require(
        parameter.step() >= 0 && Float.isFinite(parameter.step()),
        "parameter",
        name,
        "has a step that is no length");
    require(
        parameter.choices().isEmpty() != (parameter.type() == Declaration.Type.CHOICE),
        "parameter",
        name,
        "must have choices just if it is a choice");
  }

  static void require(boolean holds, String kind, String name, String fault) {
    if (!holds) {
      throw new PathVmException("the " + kind + " " + Names.quote(name) + " " + fault);
    }
  }

  private static void requirePositive(float value, String what) {
    if (!(value > 0 && Float.isFinite(value))) {
      throw new PathVmException(what + " must be above zero, not " + FloatText.of(value));
    }
  }

  @Override
  public int number(int address) {
    if (address < 0 || address >= code.valueCount()) {
      throw new PathVmException(
          "the scene reads address "
              + address
              + ", which does not exist (values: "
              + code.valueCount()
              + ")");
    }
    live.set(2 * address);
    return address;
  }

  @Override
  public int pair(int address) {
    live.set(2 * number(address) + 1);
    return address;
  }

  @Override
  public <T extends Element> T element(Class<T> type, T child) {
    Size size = sizes.get(child);
    if (size == null) {
      size = measure(child);
      sizes.put(child, size);
    }
    Rewriter.checkDepth(limits, level + size.depth);
    depth = Math.max(depth, size.depth);
    nodes += size.nodes;
    limits.check(Limit.PATH_STEPS, nodes / NODES_PER_STEP, "the scene");
    return child;
  }

  private Size measure(Element element) {
    if (element instanceof TextValue.Parameter text) {
      require(
          parameters.get(text.name()) == Declaration.Type.TEXT,
          "text",
          text.name(),
          "is not declared");
    } else if (element instanceof Paint.Image image && !image.parameter().isEmpty()) {
      require(
          parameters.get(image.parameter()) == Declaration.Type.IMAGE,
          "image",
          image.parameter(),
          "is not declared");
    }
    int depthBefore = depth;
    long nodesBefore = nodes;
    depth = 0;
    nodes = element instanceof Node ? 1 : 0;
    Rewriter.checkDepth(limits, ++level);
    element.map(this);
    level--;
    // A pattern's tile is prepared once, however many fills use it.
    Size size = new Size(depth + 1, element instanceof Paint ? 0 : nodes);
    depth = depthBefore;
    nodes = nodesBefore;
    return size;
  }
}
