package dev.pathvm.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of one block. Values and functions are looked up apart, so they may share a name. */
final class Scope {
  /** A named value. It has none if its definition was in error. */
  static final class Binding {
    final Token name;
    final boolean variable;

    /** The truth under which it was declared. */
    final int gate;

    @Nullable Val value;

    Binding(Token name, boolean variable, int gate) {
      this.name = name;
      this.variable = variable;
      this.gate = gate;
    }
  }

  /** A function, and the names that it can see. */
  record Closure(Stmt.Fn definition, Scope scope) {}

  private final @Nullable Scope outer;
  private final Map<String, Binding> values = new LinkedHashMap<>(4);
  private final Map<String, Closure> functions = new LinkedHashMap<>(2);

  Scope(@Nullable Scope outer) {
    this.outer = outer;
  }

  void define(Binding binding) {
    Binding earlier = values.putIfAbsent(binding.name.text(), binding);
    if (earlier != null && earlier != binding) {
      throw taken(binding.name, earlier.name);
    }
  }

  void define(Closure closure) {
    Closure earlier = functions.putIfAbsent(closure.definition().at().text(), closure);
    if (earlier != null && !earlier.definition().at().equals(closure.definition().at())) {
      throw taken(closure.definition().at(), earlier.definition().at());
    }
  }

  private static Mistake taken(Token name, Token earlier) {
    return name.mistake(
        name.describe() + " is already defined, at " + earlier.place(),
        name.is("size") ? "a file has one size" : "choose another name");
  }

  /** Takes in the names of an imported file. */
  void include(Scope imported) {
    imported.values.values().forEach(this::define);
    imported.functions.values().forEach(this::define);
  }

  @Nullable Binding value(String name) {
    Binding binding = values.get(name);
    return binding != null || outer == null ? binding : outer.value(name);
  }

  /** Whether a name is no variable, and is defined outside all blocks and functions. */
  boolean isFixedForFile(String name) {
    Binding binding = values.get(name);
    if (binding == null) {
      return outer != null && outer.isFixedForFile(name);
    }
    return !binding.variable && (outer == null || outer.outer == null);
  }

  @Nullable Closure function(String name) {
    Closure closure = functions.get(name);
    return closure != null || outer == null ? closure : outer.function(name);
  }

  List<String> valueNames() {
    return Stream.concat(
            values.keySet().stream(),
            outer == null ? Stream.of("time") : outer.valueNames().stream())
        .toList();
  }

  List<String> functionNames() {
    return Stream.concat(
            functions.keySet().stream(),
            (outer == null ? Builtins.names() : outer.functionNames()).stream())
        .toList();
  }
}
