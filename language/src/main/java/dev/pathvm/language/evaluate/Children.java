package dev.pathvm.language.evaluate;

import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Fields;
import java.util.function.UnaryOperator;

/** Replaces an element's own children of one kind, and leaves all else as it is. */
record Children<C extends Element>(Class<C> kind, UnaryOperator<C> change) implements Fields {
  static <C extends Element> C map(C parent, Class<C> kind, UnaryOperator<C> change) {
    return kind.cast(parent.map(new Children<>(kind, change)));
  }

  @Override
  public int number(int address) {
    return address;
  }

  @Override
  public int pair(int address) {
    return address;
  }

  @Override
  public <T extends Element> T element(Class<T> type, T child) {
    return kind.isInstance(child) ? type.cast(change.apply(kind.cast(child))) : child;
  }
}
