package dev.pathvm.language.evaluate;

import dev.pathvm.language.library.Builtins;
import dev.pathvm.language.library.Prelude;
import dev.pathvm.language.library.Reference;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Parser;
import dev.pathvm.language.syntax.SourceError;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val;
import dev.pathvm.vm.internal.Names;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Inlines calls of functions. */
final class Calls {
  private final Driver driver;
  private final Evaluator values;

  /** The functions being inlined, outermost first. */
  private final List<Token> stack = new ArrayList<>();

  private final Set<Stmt.Fn> active = Collections.newSetFromMap(new IdentityHashMap<>());

  Calls(Driver driver, Evaluator values) {
    this.driver = driver;
    this.values = values;
  }

  /** Returns the function's value, if it has one. */
  Optional<Val> call(Expr.Call call, Context context) {
    Token name = call.at();
    Scope.Closure closure = find(call, context);
    List<Val> arguments = values.all(call.arguments(), context);
    if (closure == null) {
      driver.blameBuiltIn(name);
      return Optional.of(
          driver.budget.checked(Loader.blaming(name, () -> driver.library.call(call, arguments))));
    }
    Stmt.Fn function = closure.definition();
    driver.blame(name);
    if (Prelude.holds(function.at())) {
      driver.blameBuiltIn(name);
      driver.library.checkColourScale(call, arguments);
    }
    Context inside = context.in(bind(call, closure, arguments, context));
    if (!active.add(function)) {
      String cycle =
          stack.stream()
              .skip(stack.indexOf(function.at()))
              .map(token -> token.text() + " → ")
              .collect(Collectors.joining());
      throw name.error(
          "a function cannot call itself: " + cycle + name.text(),
          "calls are inlined, so use a loop");
    }
    stack.add(function.at());
    try {
      driver.executor.run(function.body(), inside);
      return function.result() == null
          ? Optional.empty()
          : Optional.of(values.evaluate(function.result(), inside));
    } catch (SourceError error) {
      throw Prelude.holds(error.token) ? new SourceError(name, error.message(), error.help) : error;
    } finally {
      stack.remove(stack.size() - 1);
      active.remove(function);
    }
  }

  /** The function that is called, or null if it is one of {@link Builtins}. */
  private Scope.@Nullable Closure find(Expr.Call call, Context context) {
    Token name = call.at();
    Expr owner = call.owner();
    if (owner != null) {
      Val names = values.evaluate(owner, context);
      if (!(names instanceof Scope scope)) {
        throw name.error(
            Val.one(names.type()) + " has no functions of its own",
            "write: " + name.text() + "(value)");
      }
      return scope.function(name);
    }
    Scope.Closure closure = context.scope().function(name.text());
    if (closure != null || Builtins.functionNames().contains(name.text())) {
      return closure;
    }
    Token below = context.scope().definedBelow(name, true);
    if (below != null) {
      throw name.error(
          "there is no function " + name.describe() + " yet",
          "it is defined below, at " + below.place());
    }
    List<String> known = new ArrayList<>(context.scope().functionNames());
    known.addAll(Parser.KEYWORDS);
    String help =
        Parser.KEYWORDS.contains(name.text()) || Parser.SOFT_KEYWORDS.contains(name.text())
            ? "the statement is written: " + Reference.form(name.text())
            : Builtins.translate(name.text())
                .map(ours -> "use " + Names.quote(ours))
                .orElse(SourceError.suggest(name.text(), known, "define it above, with 'fn'"));
    throw name.error("there is no function " + name.describe(), help);
  }

  private static Scope bind(
      Expr.Call call, Scope.Closure closure, List<Val> arguments, Context context) {
    List<Stmt.Formal> formals = closure.definition().formals();
    if (formals.size() != arguments.size()) {
      throw Builtins.wrongCount(
          call,
          formals.stream()
              .map(formal -> formal.name().text())
              .collect(Collectors.joining(", ", call.at().text() + "(", ")")));
    }
    Scope scope = new Scope(closure.scope());
    for (int i = 0; i < formals.size(); i++) {
      Token type = formals.get(i).type();
      Val argument = arguments.get(i);
      if (type != null && !argument.fits(type.text())) {
        throw call.arguments()
            .get(i)
            .at()
            .error(
                call.at().describe()
                    + " takes "
                    + Val.one(type.text())
                    + " for "
                    + formals.get(i).name().describe()
                    + ", but this is "
                    + Val.one(argument.type()),
                argument.help(type.text()));
      }
      Scope.Binding binding = new Scope.Binding(formals.get(i).name(), false, context.gate());
      binding.value = argument;
      scope.define(binding);
    }
    return scope;
  }
}
