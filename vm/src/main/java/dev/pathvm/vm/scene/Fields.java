package dev.pathvm.vm.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The one visitor of a model's fields. Verifying, listing live values, tracing dependencies,
 * renumbering, writing and reading are all done by it, so none of them can miss a field. Each
 * method returns what the field becomes.
 */
public interface Fields {
  /** An address of which only the x lane is read. */
  int number(int address);

  /** An address of which both lanes are read. */
  int pair(int address);

  /** A child, which may be shared. */
  <T extends Element> T element(Class<T> type, T child);

  /** A number or a gate that may be {@link Element#NONE}. */
  default int optional(int address) {
    return address == Element.NONE ? address : number(address);
  }

  /** An int that is no address. */
  default int integer(int value) {
    return value;
  }

  default float constant(float value) {
    return value;
  }

  default boolean flag(boolean value) {
    return value;
  }

  default String text(String value) {
    return value;
  }

  default <E extends Enum<E>> E choice(E value) {
    return value;
  }

  /** An array, which is never changed. */
  default int[] integers(int[] values) {
    return values;
  }

  /** An array, which is never changed. */
  default float[] constants(float[] values) {
    return values;
  }

  /**
   * A list.
   *
   * @param blank any item, which a reader passes to {@code each} for want of a real one
   */
  default <T> List<T> list(List<T> items, T blank, UnaryOperator<T> each) {
    List<T> mapped = new ArrayList<>(items.size());
    for (T item : items) {
      mapped.add(each.apply(item));
    }
    return mapped;
  }

  /** A field that may be absent, as a list of at most one. */
  default <T> @Nullable T nullable(@Nullable T item, T blank, UnaryOperator<T> each) {
    List<T> mapped = list(item == null ? List.of() : List.of(item), blank, each);
    return mapped.isEmpty() ? null : mapped.get(0);
  }

  default <T extends Element> List<T> elements(Class<T> type, List<T> children, T blank) {
    return list(children, blank, child -> element(type, child));
  }

  default List<Integer> numbers(List<Integer> addresses) {
    return list(addresses, 0, this::number);
  }

  default List<Integer> pairs(List<Integer> addresses) {
    return list(addresses, 0, this::pair);
  }

  default List<String> texts(List<String> values) {
    return list(values, "", this::text);
  }

  default Node node(Node child) {
    return element(Node.class, child);
  }

  default Path path(Path child) {
    return element(Path.class, child);
  }

  default Paint paint(Paint child) {
    return element(Paint.class, child);
  }
}
