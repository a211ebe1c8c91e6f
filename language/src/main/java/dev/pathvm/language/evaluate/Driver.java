package dev.pathvm.language.evaluate;

import dev.pathvm.language.Importer;
import dev.pathvm.language.library.Builtins;
import dev.pathvm.language.library.Prelude;
import dev.pathvm.language.syntax.Diagnostics;
import dev.pathvm.language.syntax.Source;
import dev.pathvm.language.syntax.SourceError;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Operators;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Origin;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes one model of one source and its imports, and holds the stages that share the work. */
public final class Driver {
  /**
   * What a compilation leaves.
   *
   * @param files all that were read, but for the first
   */
  public record Result(Model model, List<Path> files, List<String> warnings) {}

  /** A call of a built-in function, which is blamed for the values made inside it. */
  private record BuiltInCall(Token name) implements Origin {
    @Override
    public String place() {
      return name.place();
    }

    @Override
    public String function() {
      return name.text();
    }
  }

  /** A file as it is imported under a prefix for its parameters. */
  private record Imported(Path file, String prefix) {}

  final Loader loader;
  final Budget budget;
  final ModelBuilder builder;
  final Maths maths;
  final Operators operators;
  final Builtins library;
  final Evaluator values;
  final Executor executor;
  final Declarations declarations;
  final ParameterStatements parameters;
  final DrawingCommands drawing;
  final Lettering lettering;
  final BlockStatements blocks;
  final States states = new States(this);

  /** The namespaces of the imports that are running, each with a dot after it. */
  String prefix = "";

  private final Diagnostics diagnostics = new Diagnostics();
  private final Scope builtIn = new Scope(null);
  private final Map<Imported, Scope> imported = new HashMap<>();
  private long errors;

  Driver(Loader loader) {
    this.loader = loader;
    budget = loader.budget;
    builder = new ModelBuilder(loader.limits);
    maths = builder.maths;
    operators = new Operators(maths);
    library = new Builtins(maths, operators, loader, budget::spend);
    values = new Evaluator(this);
    executor = new Executor(this);
    declarations = new Declarations(this);
    parameters = new ParameterStatements(this);
    drawing = new DrawingCommands(this);
    lettering = new Lettering(this);
    blocks = new BlockStatements(this);
  }

  /**
   * Compiles a source.
   *
   * @throws SourceException with every error that was found
   */
  public static Result compile(Source source, Limits limits, Importer importer) {
    Loader loader = new Loader(limits, importer);
    try {
      return new Result(
          new Driver(loader).model(source),
          List.copyOf(loader.files),
          List.copyOf(loader.warnings));
    } catch (StackOverflowError e) {
      throw new PathVmException(
          source.name + ": the nesting is too deep for this thread's stack", e);
    }
  }

  Model model(Source source) {
    executor.run(Prelude.STATEMENTS, Context.start(maths, builtIn, true));
    Context context;
    try {
      context = run(source, true);
    } catch (LimitException e) {
      diagnostics.throwIfAny();
      throw e;
    }
    declarations.finish();
    Node scene = context.group().finish();
    states.finish(scene);
    diagnostics.throwIfAny();
    try {
      return ColourPairs.joined(builder.build(scene), loader.limits);
    } catch (LimitException e) {
      loader.limits.check(e.limit(), Long.MAX_VALUE, source.name + ": the shape");
      throw e;
    }
  }

  private Context run(Source source, boolean shown) {
    List<Stmt> statements = loader.parse(source);
    if (statements.isEmpty() && shown) {
      throw new PathVmException(source.name + ": the file is empty");
    }
    Context context = Context.start(maths, new Scope(builtIn), shown);
    executor.run(statements, context, true);
    return context;
  }

  /** Runs a file once for each namespace, however often it is imported, and returns its names. */
  Scope importFile(Stmt.Import statement) {
    Token name = statement.at();
    Token namespace = statement.namespace();
    String before = prefix;
    prefix += namespace == null ? "" : namespace.text() + ".";
    try {
      Imported key = new Imported(Loader.key(Loader.resolve(name, name.text())), prefix);
      if (!Loader.isSource(name.text())) {
        throw name.error(
            "only a .shape file can be imported",
            "write its whole name, as in \"parts.shape\"; other files are drawn with 'place'");
      }
      Scope names = imported.get(key);
      if (names == null) {
        names = loader.withSource(name, name.text(), source -> run(source, false).scope());
        imported.put(key, names);
      }
      return names;
    } catch (SourceError error) {
      // Every name from the file would be reported too, so the compilation ends.
      diagnostics.add(error);
      diagnostics.throwIfAny();
      throw error;
    } finally {
      prefix = before;
    }
  }

  void report(SourceError error) {
    errors++;
    budget.spend(1000);
    diagnostics.add(error);
  }

  /** The number of statements abandoned so far. */
  long errors() {
    return errors;
  }

  /** Says which text new values come from. Built-in functions leave that with their caller. */
  void blame(Token token) {
    if (!Prelude.holds(token)) {
      maths.graph.origin = token;
      budget.origin = token;
    }
  }

  void blameBuiltIn(Token name) {
    blame(name);
    if (!Prelude.holds(name)) {
      maths.graph.origin = new BuiltInCall(name);
    }
  }

  void enter(Token token) {
    blame(token);
    budget.enter();
  }
}
