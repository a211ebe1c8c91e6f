package dev.pathvm.vm.pvm;

import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Fields;
import dev.pathvm.vm.scene.Model;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;

/** Writes elements, each once and after its children. */
final class FieldWriter implements Fields {
  /** Those of the elements written so far, in order. */
  final List<int[]> arrays = new ArrayList<>();

  private final Encoder table = new Encoder();
  private final IdentityHashMap<Element, Integer> indexes = new IdentityHashMap<>();

  /** The fields and arrays of the element in hand. */
  private Encoder out = new Encoder();

  private List<int[]> ownArrays = new ArrayList<>();

  /** Returns the section: the elements, and then which are the declarations and the scene. */
  byte[] write(Model model) {
    list(model.declarations(), new Declaration.Unit(1), d -> element(Declaration.class, d));
    node(model.scene());
    Encoder section = new Encoder();
    section.unsigned(indexes.size());
    section.octets(table.toArray());
    section.octets(out.toArray());
    return section.toArray();
  }

  @Override
  public <T extends Element> T element(Class<T> type, T child) {
    // A reader may share what equals a blank, so writing it again must give the same bytes.
    Element blank = Kinds.BLANKS.get(Kinds.of(child));
    Element key = child.equals(blank) ? blank : child;
    Integer index = indexes.get(key);
    if (index == null) {
      Encoder parent = out;
      List<int[]> parentArrays = ownArrays;
      out = new Encoder();
      ownArrays = new ArrayList<>();
      out.unsigned(Kinds.of(child));
      child.map(this);
      table.octets(out.toArray());
      arrays.addAll(ownArrays);
      out = parent;
      ownArrays = parentArrays;
      index = indexes.size();
      indexes.put(key, index);
    }
    out.unsigned(index);
    return child;
  }

  @Override
  public int number(int address) {
    return pair(address);
  }

  @Override
  public int pair(int address) {
    out.unsigned(address);
    return address;
  }

  @Override
  public int optional(int address) {
    out.unsigned(address + 1);
    return address;
  }

  @Override
  public int integer(int value) {
    out.signed(value);
    return value;
  }

  @Override
  public float constant(float value) {
    out.real(value);
    return value;
  }

  @Override
  public boolean flag(boolean value) {
    out.unsigned(value ? 1 : 0);
    return value;
  }

  @Override
  public String text(String value) {
    out.text(value);
    return value;
  }

  @Override
  public <E extends Enum<E>> E choice(E value) {
    out.choice(value);
    return value;
  }

  @Override
  public int[] integers(int[] values) {
    ownArrays.add(values);
    return values;
  }

  @Override
  public float[] constants(float[] values) {
    int[] bits = new int[values.length];
    Arrays.setAll(bits, i -> Float.floatToRawIntBits(values[i]));
    ownArrays.add(bits);
    return values;
  }

  @Override
  public <T> List<T> list(List<T> items, T blank, UnaryOperator<T> each) {
    out.unsigned(items.size());
    return Fields.super.list(items, blank, each);
  }
}
