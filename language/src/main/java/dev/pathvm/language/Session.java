package dev.pathvm.language;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** One compilation: its files, its shared state, and the limits on its work. */
final class Session {
  private static final Source PRELUDE = new Source("prelude", null, readPrelude());
  private static final List<Stmt> BUILT_IN =
      new Parser(PRELUDE, Limits.DEFAULT, new Problems()).file();

  /** Expressions and statements worked through, for each instruction that the limit allows. */
  private static final int STEPS_PER_INSTRUCTION = 3;

  /** A level of nesting in the text can take several levels of evaluation. */
  private static final int DEPTH_PER_LEVEL = 4;

  final Maths maths;
  final Transform identity;
  final Declarations declarations;
  final Picture picture;
  final Executor executor;
  final Forecast forecast = new Forecast();

  private final Limits limits;
  private final Importer importer;
  private final Problems problems = new Problems();
  private final Emitter emitter;
  private final Scope builtIn = new Scope(null);
  private final Map<Path, Scope> imported = new LinkedHashMap<>();
  private final Set<Path> importing = new HashSet<>();
  private final long mostSteps;
  private final long mostDepth;
  private long steps;
  private long pieces;
  private long bytes;
  private int depth;
  private long errors;

  Session(Limits limits, Importer importer) {
    this.importer = importer;
    this.limits = limits;
    mostSteps = STEPS_PER_INSTRUCTION * Math.min(limits.get(Limit.INSTRUCTIONS), Integer.MAX_VALUE);
    mostDepth = DEPTH_PER_LEVEL * Math.min(limits.get(Limit.NESTING), Integer.MAX_VALUE);
    Graph graph = new Graph(limits, BUILT_IN.get(0).at());
    maths = new Maths(graph);
    identity = Transform.identity(maths);
    emitter = new Emitter(graph);
    declarations = new Declarations(graph, emitter);
    picture = new Picture(maths, limits);
    executor = new Executor(this, new Evaluator(this));
  }

  private static String readPrelude() {
    try (InputStream in = requireNonNull(Session.class.getResourceAsStream("prelude.shape"))) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static boolean isBuiltIn(Token token) {
    return token.source() == PRELUDE;
  }

  Compilation compile(Source source) {
    executor.run(BUILT_IN, new Context(builtIn, identity, maths.always, null, true));
    if (source.file != null) {
      importing.add(source.file.toAbsolutePath().normalize());
    }
    try {
      run(source, true);
    } catch (LimitException e) {
      problems.throwIfAny();
      throw e;
    } catch (StackOverflowError e) {
      throw new PathVmException(
          source.name + ": the nesting is too deep for this thread's stack", e);
    }
    problems.throwIfAny();
    picture.emit(emitter);
    Program program = emitter.builder.build();
    limits.check(Limit.INSTRUCTIONS, program.valueCount(), source.name + ": the program");
    return new Compilation(
        program, List.copyOf(imported.keySet()), emitter.origins, picture.origins);
  }

  private Scope run(Source source, boolean shown) {
    bytes += source.text.length();
    limits.check(Limit.FILE_BYTES, bytes, source.name + ": the source, with its imports,");
    if (source.text.indexOf('\0') >= 0) {
      throw new PathVmException(
          source.name + ": not a shape: it is neither text nor a vector format that PathVM reads");
    }
    Problems syntax = new Problems();
    List<Stmt> statements = new Parser(source, limits, syntax).file();
    syntax.throwIfAny();
    if (statements.isEmpty() && shown) {
      throw new PathVmException(source.name + ": the file is empty");
    }
    Scope scope = new Scope(builtIn);
    executor.run(statements, new Context(scope, identity, maths.always, null, shown), true);
    return scope;
  }

  /** Runs a file once, however often it is imported, and returns its names. */
  Scope importFile(Token name) {
    Path from = name.source().file;
    if (from == null) {
      throw stop(name.mistake("this text is not from a file, so it cannot import one"));
    }
    if (!name.text().toLowerCase(Locale.ROOT).endsWith(".shape")) {
      throw stop(
          name.mistake(
              "only a .shape file can be imported", "write its whole name, as in \"parts.shape\""));
    }
    try {
      Path file = from.resolveSibling(name.text().replace('\\', '/')).normalize();
      Path key = file.toAbsolutePath().normalize();
      if (!imported.containsKey(key)) {
        if (!importing.add(key)) {
          throw stop(
              name.mistake(
                  "these files import each other", "move what they share to a third file"));
        }
        limits.check(Limit.NESTING, importing.size(), name.place() + ": this import");
        Scope scope =
            run(new Source(file.toString(), file, TextEncoding.decode(importer.read(file))), false);
        imported.put(key, scope);
        importing.remove(key);
      }
      return requireNonNull(imported.get(key));
    } catch (IOException e) {
      throw stop(
          name.mistake(
              "cannot read " + name.describe() + ": " + Input.reason(e),
              "it is looked for beside " + from.getFileName()));
    } catch (InvalidPathException e) {
      throw stop(name.mistake(name.describe() + " is not a file name"));
    }
  }

  /** After a failed import every name from it would be reported too, so the compilation ends. */
  private Mistake stop(Mistake mistake) {
    problems.add(mistake);
    problems.throwIfAny();
    return mistake;
  }

  void report(Mistake mistake) {
    errors++;
    spend(1000);
    problems.add(mistake);
  }

  /** The number of statements abandoned so far. */
  long errors() {
    return errors;
  }

  /**
   * Says which text new instructions come from. Built-in functions leave that with their caller.
   */
  void blame(Token token) {
    if (!isBuiltIn(token)) {
      maths.graph.origin = token;
    }
  }

  void enter(Token token) {
    blame(token);
    forecast.visit();
    spend(1);
    if (++depth > mostDepth) {
      limits.check(
          Limit.NESTING,
          Long.MAX_VALUE,
          maths.graph.origin.place() + ": the nesting of calls here");
    }
  }

  void leave() {
    depth--;
  }

  void spend(long work) {
    steps += work;
    if (steps > mostSteps) {
      limits.check(
          Limit.INSTRUCTIONS, Long.MAX_VALUE, maths.graph.origin.place() + ": unrolling this");
    }
  }

  /** Refuses at once a loop that is bound to be too long. */
  void expect(Token loop, double turns, long stepsPerTurn) {
    if (turns > limits.get(Limit.INSTRUCTIONS) || steps + turns * stepsPerTurn > mostSteps) {
      blame(loop);
      limits.check(
          Limit.INSTRUCTIONS, Long.MAX_VALUE, maths.graph.origin.place() + ": unrolling this loop");
    }
  }

  void meter(int made) {
    pieces += made;
    if (pieces > limits.get(Limit.PATH_STEPS)) {
      limits.check(Limit.PATH_STEPS, pieces, maths.graph.origin.place() + ": this path");
    }
  }
}
