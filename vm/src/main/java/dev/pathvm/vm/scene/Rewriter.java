package dev.pathvm.vm.scene;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import java.util.IdentityHashMap;

/**
 * Copies elements with other addresses or parts. What was shared stays shared, and is visited once.
 */
public abstract class Rewriter implements Fields {
  /**
   * A level of nesting in a file may take several elements, such as a transform, a clip and a
   * group.
   */
  private static final int ELEMENTS_PER_LEVEL = 6;

  private final IdentityHashMap<Element, Element> done = new IdentityHashMap<>();
  private final Limits limits;
  private int depth;

  protected Rewriter(Limits limits) {
    this.limits = limits;
  }

  /** Refuses a chain of elements that is too long to be walked by recursion. */
  public static void checkDepth(Limits limits, int elements) {
    limits.check(Limit.NESTING, elements / ELEMENTS_PER_LEVEL, "the scene");
  }

  @Override
  public int number(int address) {
    return pair(address);
  }

  @Override
  public int pair(int address) {
    return address;
  }

  /** What an element becomes. */
  protected Element rewrite(Element element) {
    return element.map(this);
  }

  @Override
  public final <T extends Element> T element(Class<T> type, T child) {
    Element result = done.get(child);
    if (result == null) {
      checkDepth(limits, ++depth);
      result = rewrite(child);
      depth--;
      done.put(child, result);
    }
    return type.cast(result);
  }
}
