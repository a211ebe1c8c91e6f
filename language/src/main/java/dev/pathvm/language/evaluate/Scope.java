package dev.pathvm.language.evaluate;

import dev.pathvm.language.library.Builtins;
import dev.pathvm.language.syntax.SourceError;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Namespace;
import dev.pathvm.vm.internal.Names;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The names of one block. Values and functions are looked up apart, so they may share a name. */
final class Scope implements Namespace {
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

  /** The statements of the block, by which an error can tell what is defined further down. */
  List<Stmt> statements = List.of();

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

  private static SourceError taken(Token name, Token earlier) {
    return name.error(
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

  /** Where a name that is not yet defined will be, in this block or one around it. */
  @Nullable Token definedBelow(Token name, boolean function) {
    for (Stmt statement : statements) {
      boolean defines =
          function
              ? statement instanceof Stmt.Fn
              : statement instanceof Stmt.Let || statement instanceof Stmt.Param;
      if (defines
          && statement.at().text().equals(name.text())
          && statement.at().start() > name.start()) {
        return statement.at();
      }
    }
    return outer == null ? null : outer.definedBelow(name, function);
  }

  List<String> valueNames() {
    return Stream.concat(
            values.keySet().stream(),
            outer == null ? Builtins.valueNames().stream() : outer.valueNames().stream())
        .toList();
  }

  List<String> functionNames() {
    return Stream.concat(
            functions.keySet().stream(),
            (outer == null ? Builtins.functionNames() : outer.functionNames()).stream())
        .toList();
  }

  /** A value that this very file or placement defines. */
  @Override
  public Val value(Token name) {
    Binding binding = values.get(name.text());
    if (binding == null) {
      throw name.error(Names.unknown("value", name.text(), values.keySet()));
    }
    if (binding.value == null) {
      throw SourceError.echo(name);
    }
    return binding.value;
  }

  /** A function that this very file defines. */
  Closure function(Token name) {
    Closure closure = functions.get(name.text());
    if (closure == null) {
      throw name.error(Names.unknown("function", name.text(), functions.keySet()));
    }
    return closure;
  }

  /** Defines a name that no statement has written. */
  void put(String name, Token at, Val value, int gate) {
    Binding binding = new Binding(at, false, gate);
    binding.value = value;
    values.put(name, binding);
  }
}
