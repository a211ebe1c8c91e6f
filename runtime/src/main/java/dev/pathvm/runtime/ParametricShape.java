package dev.pathvm.runtime;

import static java.util.Objects.requireNonNull;

import dev.pathvm.compiler.RowCode;
import dev.pathvm.language.Compilation;
import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.runtime.geometry.Scene;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A loaded shape: its parameters, its outputs, and the code that all its instances share.
 *
 * <pre>{@code
 * ParametricShape shape = ParametricShape.load(Path.of("gear.shape"));
 * ShapeInstance gear = shape.newInstance();
 * gear.set(shape.parameter("turn"), 0.3f);
 * Raster raster = new Raster(256, 256);
 * new Renderer().draw(gear, raster);
 * }</pre>
 *
 * Immutable, and safe to share between threads. Loading takes time linear in the program's size.
 * Generated code is unloaded once the shape and its instances are dropped.
 */
public final class ParametricShape {
  final Signature signature;
  final Scene scene;
  final float[] defaults;
  final Engine engine;
  final Tiering tiering;

  private final Program program;
  private final Limits limits;

  /** Null unless the shape was compiled from text. */
  final @Nullable Compilation source;

  private ParametricShape(Program program, Limits limits, @Nullable Compilation source) {
    this.program = program;
    this.limits = limits;
    this.source = source;
    signature = new Signature(program);
    scene = new Scene(program);
    defaults = Interpreter.defaults(program);
    engine = Engine.AUTO;
    tiering = tiering(program, defaults, engine);
  }

  private ParametricShape(ParametricShape other, Engine engine) {
    program = other.program;
    limits = other.limits;
    source = other.source;
    signature = other.signature;
    scene = other.scene;
    defaults = other.defaults;
    this.engine = engine;
    tiering = tiering(program, defaults, engine);
  }

  private static Tiering tiering(Program program, float[] defaults, Engine engine) {
    return new Tiering(program, defaults, engine, () -> RowCode.compile(program, bytes -> {}));
  }

  /**
   * Loads a {@code .rwy} or {@code .shape} file within the standard limits.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public static ParametricShape load(Path file) throws IOException {
    return load(file, Limits.DEFAULT);
  }

  /**
   * Loads a {@code .rwy} or {@code .shape} file. Its content tells which it is.
   *
   * @param limits for reading it, and for drawing it later
   * @throws PathVmException naming the file, the place and the cause
   */
  public static ParametricShape load(Path file, Limits limits) throws IOException {
    return read(Input.read(file, limits), file, limits);
  }

  /**
   * Reads the content of a {@code .rwy} or {@code .shape} file, such as a resource or an asset.
   *
   * @param file names it in messages; imports are read relative to it
   * @throws PathVmException naming the file, the place and the cause
   */
  public static ParametricShape read(byte[] bytes, Path file, Limits limits) {
    limits.check(Limit.FILE_BYTES, bytes.length, file + ": the file");
    if (!Fmt.recognises(bytes)) {
      return of(ShapeLanguage.compile(TextEncoding.decode(bytes), file, limits), limits);
    }
    try {
      return of(Fmt.read(bytes, limits), limits);
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
  }

  /**
   * Compiles {@code .shape} text that imports nothing, within the standard limits.
   *
   * @throws PathVmException with the line and cause of each error
   */
  public static ParametricShape parse(String text) {
    return of(ShapeLanguage.compile(text), Limits.DEFAULT);
  }

  /** Wraps compiled text, so that warnings can name its lines. */
  public static ParametricShape of(Compilation source, Limits limits) {
    return new ParametricShape(source.program(), limits, source);
  }

  /** Wraps a program, to be drawn within the standard limits. */
  public static ParametricShape of(Program program) {
    return of(program, Limits.DEFAULT);
  }

  /** Wraps a program, to be drawn within {@code limits}. */
  public static ParametricShape of(Program program, Limits limits) {
    return new ParametricShape(program, limits, null);
  }

  /**
   * Returns this shape on another engine. The two share their parameters and outputs.
   *
   * @throws PathVmException if the engine is {@link Engine#JIT} and classes cannot be defined here
   */
  public ParametricShape withEngine(Engine engine) {
    return new ParametricShape(this, requireNonNull(engine));
  }

  /**
   * Returns what evaluates instances right now: {@link Engine#INTERPRETER} or {@link Engine#JIT}.
   */
  public Engine engineInUse() {
    return tiering.isCompiled() ? Engine.JIT : Engine.INTERPRETER;
  }

  /** Returns why {@link Engine#AUTO} has given up on compiling this shape, if it has. */
  public Optional<String> whyInterpreted() {
    return tiering.obstacle();
  }

  /** Returns the program, which {@link Fmt#write} can save. */
  public Program program() {
    return program;
  }

  /** Returns the limits within which this shape is drawn. */
  public Limits limits() {
    return limits;
  }

  /** Returns the parameters in order, with each colour in place of its two halves. */
  public List<Parameter> parameters() {
    return signature.parameters;
  }

  /** Returns the named outputs in order. Where a name repeats, the first has it. */
  public List<Output> outputs() {
    return signature.outputs;
  }

  /** Returns the parameter, or the half of a colour, with this name, if there is one. */
  public Optional<Parameter> findParameter(String name) {
    return Optional.ofNullable(signature.parametersByName.get(name));
  }

  /**
   * Returns the parameter, or the half of a colour, with this name. Look it up once, and keep it.
   *
   * @throws PathVmException suggesting the nearest name, if there is none
   */
  public Parameter parameter(String name) {
    return findParameter(name)
        .orElseThrow(
            () ->
                new PathVmException(
                    Names.unknown("parameter", name, signature.parametersByName.keySet())));
  }

  /**
   * Returns the output with this name. Look it up once, and keep it.
   *
   * @throws PathVmException suggesting the nearest name, if there is none
   */
  public Output output(String name) {
    Output output = signature.outputsByName.get(name);
    if (output == null) {
      throw new PathVmException(Names.unknown("output", name, signature.outputsByName.keySet()));
    }
    return output;
  }

  /** Returns an instance with every parameter at its default. It costs 8 bytes an instruction. */
  public ShapeInstance newInstance() {
    return new ShapeInstance(this);
  }

  /** Returns columns for every parameter, filled with the defaults, and for every output. */
  public Batch newBatch(int rows) {
    return newBatch(rows, outputs());
  }

  /** Returns a batch that computes only what the given outputs need. */
  public Batch newBatch(int rows, List<Output> outputs) {
    return new Batch(this, rows, outputs);
  }
}
