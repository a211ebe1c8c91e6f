package dev.pathvm.language.library;

import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Texts;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Items;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

/** The values of one call of a built-in function, and what the function may use. */
final class Arguments {
  final Maths maths;
  final Graph graph;
  final Builtins library;
  final Token name;
  private final List<Val> values;
  private final List<Token> places;

  Arguments(Builtins library, Token name, List<Val> values, List<Token> places) {
    this.library = library;
    this.name = name;
    this.values = values;
    this.places = places;
    maths = library.maths;
    graph = maths.graph;
  }

  int count() {
    return values.size();
  }

  Val get(int index) {
    return values.get(index);
  }

  Token at(int index) {
    return places.get(index);
  }

  <T extends Val> T get(int index, Class<T> type) {
    return get(index).as(type, at(index));
  }

  int number(int index) {
    return get(index, Num.class).node();
  }

  int point(int index) {
    return get(index, Point.class).node();
  }

  /** A point, or a number for both its parts. */
  int pair(int index) {
    return get(index) instanceof Num number ? number.node() : point(index);
  }

  Rectangle rectangle(int first) {
    return new Rectangle(point(first), point(first + 1));
  }

  Paint.Colour colour(int index) {
    return get(index, Colour.class).paint();
  }

  String text(int index, String what) {
    return Texts.constant(graph, get(index, Str.class), at(index), what);
  }

  <E extends Enum<E>> E word(int index, E[] constants, String what) {
    return Words.read(text(index, "the " + what), constants, what, at(index));
  }

  <T extends Val> List<T> all(Class<T> type) {
    return IntStream.range(0, count()).mapToObj(i -> get(i, type)).toList();
  }

  List<Integer> numbers() {
    return all(Num.class).stream().map(Num::node).toList();
  }

  Arguments range(int from, int to) {
    return new Arguments(library, name, values.subList(from, to), places.subList(from, to));
  }

  /** The items of a list among the values. */
  Arguments items(int index) {
    List<Val> items = get(index, Items.class).items();
    library.spend.accept(items.size());
    return new Arguments(library, name, items, Collections.nCopies(items.size(), at(index)));
  }

  /** The values from an index on, which may also be given as one list. */
  Arguments rest(int from) {
    return count() == from + 1 && get(from) instanceof Items ? items(from) : range(from, count());
  }

  /** Applies a function to each lane of the values. */
  Val eachLane(ToIntFunction<int[]> function) {
    return library.operators.laneWise(name, values, function);
  }
}
