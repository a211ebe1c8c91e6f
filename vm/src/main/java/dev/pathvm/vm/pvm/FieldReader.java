package dev.pathvm.vm.pvm;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Fields;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Reads elements. A child comes before its parent, so there is no recursion and no cycle. */
final class FieldReader implements Fields {
  /**
   * The most elements and list entries for each entry that the path-steps limit allows: a drawn
   * path comes with a paint, and a few blocks around it.
   */
  private static final int OBJECTS_PER_STEP = 4;

  private final Decoder in;
  private final ArraySection arrays;
  private final Limits limits;
  private final List<Element> elements = new ArrayList<>();
  private long objects;

  FieldReader(Decoder in, ArraySection arrays, Limits limits) {
    this.in = in;
    this.arrays = arrays;
    this.limits = limits;
  }

  Model read(Program code) {
    for (int left = count(); left > 0; left--) {
      elements.add(Kinds.BLANKS.get(in.below(Kinds.BLANKS.size(), "kind of element")).map(this));
    }
    List<Declaration> declarations =
        elements(Declaration.class, List.of(), new Declaration.Unit(1));
    Node scene = node(Node.EMPTY);
    arrays.requireEnd();
    return new Model(code, declarations, scene, List.of(), limits);
  }

  private int count() {
    int count = in.count();
    objects += count;
    limits.check(Limit.PATH_STEPS, objects / OBJECTS_PER_STEP, "the scene");
    return count;
  }

  @Override
  public <T extends Element> T element(Class<T> type, T blank) {
    int index = in.below(elements.size(), "earlier element");
    if (!type.isInstance(elements.get(index))) {
      throw new PathVmException("element " + index + " is of the wrong kind for its place");
    }
    return type.cast(elements.get(index));
  }

  @Override
  public int number(int blank) {
    return pair(blank);
  }

  @Override
  public int pair(int blank) {
    return in.below(Integer.MAX_VALUE, "address");
  }

  @Override
  public int optional(int blank) {
    return pair(blank) - 1;
  }

  @Override
  public int integer(int blank) {
    return in.signed();
  }

  @Override
  public float constant(float blank) {
    return in.real();
  }

  @Override
  public boolean flag(boolean blank) {
    return in.below(2, "flag") == 1;
  }

  @Override
  public String text(String blank) {
    return in.text();
  }

  @Override
  public <E extends Enum<E>> E choice(E blank) {
    return Kinds.read(blank, in);
  }

  @Override
  public int[] integers(int[] blank) {
    return arrays.next();
  }

  @Override
  public float[] constants(float[] blank) {
    int[] bits = arrays.next();
    float[] values = new float[bits.length];
    for (int i = 0; i < bits.length; i++) {
      values[i] = Float.intBitsToFloat(bits[i]);
    }
    return values;
  }

  @Override
  public <T> List<T> list(List<T> items, T blank, UnaryOperator<T> each) {
    List<T> read = new ArrayList<>();
    for (int left = count(); left > 0; left--) {
      read.add(each.apply(blank));
    }
    return read;
  }

  @Override
  public <T> @Nullable T nullable(@Nullable T item, T blank, UnaryOperator<T> each) {
    return flag(false) ? each.apply(blank) : null;
  }
}
