package dev.pathvm.runtime;

import static java.util.Objects.requireNonNull;

import dev.pathvm.compiler.RowCode;
import dev.pathvm.language.Compilation;
import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.language.internal.Models;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import dev.pathvm.vm.pvm.PvmReader;
import dev.pathvm.vm.pvm.PvmWriter;
import dev.pathvm.vm.text.Repertoire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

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
  final Contents contents;
  final Signature signature;

  /** What the engines run. */
  final Program code;

  final float[] defaults;
  final Engine engine;
  final Tiering tiering;

  ParametricShape(Contents contents) {
    this(
        contents,
        new Signature(contents.model, contents.plan),
        Interpreter.defaults(contents.model.code()),
        Engine.AUTO);
  }

  private ParametricShape(Contents contents, Signature signature, float[] defaults, Engine engine) {
    this.contents = contents;
    this.signature = signature;
    this.defaults = defaults;
    this.engine = engine;
    code = contents.model.code();

    tiering =
        new Tiering(
            code,
            defaults,
            engine,
            () -> RowCode.compile(contents.model.code(), contents.liveSlots, bytes -> {}));
  }

  /**
   * Loads a {@code .shape}, {@code .pvm} or {@code .rwy} file within the standard limits.
   *
   * @throws PathVmException naming the file, the place and the cause
   */
  public static ParametricShape load(Path file) throws IOException {
    return load(file, Limits.DEFAULT);
  }

  /**
   * Loads a {@code .shape}, {@code .pvm} or {@code .rwy} file. Its content tells which it is.
   *
   * @param limits for reading it, and for drawing it later
   * @throws PathVmException naming the file, the place and the cause
   */
  public static ParametricShape load(Path file, Limits limits) throws IOException {
    return read(Input.read(file, limits), file, limits);
  }

  /**
   * Reads the content of a {@code .shape}, {@code .pvm} or {@code .rwy} file, such as a resource or
   * an asset.
   *
   * @param file names it in messages; imports are read relative to it
   * @throws PathVmException naming the file, the place and the cause
   */
  public static ParametricShape read(byte[] bytes, Path file, Limits limits) {
    limits.check(Limit.FILE_BYTES, bytes.length, file + ": the file");
    if (!Fmt.recognises(bytes) && !PvmReader.recognises(bytes)) {
      return of(ShapeLanguage.compile(TextEncoding.decode(bytes), file, limits), limits);
    }
    try {
      return Fmt.recognises(bytes)
          ? of(Fmt.read(bytes, limits), limits)
          : new ParametricShape(new Contents(PvmReader.read(bytes, limits), limits));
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
    return new ParametricShape(new Contents(Models.of(source), limits));
  }

  /** Wraps a program, to be drawn within the standard limits. */
  public static ParametricShape of(Program program) {
    return of(program, Limits.DEFAULT);
  }

  /** Wraps a program, to be drawn within {@code limits}. */
  public static ParametricShape of(Program program, Limits limits) {
    return new ParametricShape(Contents.lift(program, limits));
  }

  /**
   * Returns this shape on another engine. The two share their parameters and outputs.
   *
   * @throws PathVmException if the engine is {@link Engine#JIT} and classes cannot be defined here
   */
  public ParametricShape withEngine(Engine engine) {
    return new ParametricShape(contents, signature, defaults, requireNonNull(engine));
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

  /**
   * Returns the shape as plain FMT, which {@link Fmt#write} can save. What FMT cannot compute, such
   * as text or a boolean, is frozen at the defaults, and what it cannot draw, such as a blur, is
   * left out; {@link #toPvm} loses nothing.
   */
  public Program program() {
    return contents.program();
  }

  /**
   * Returns the bytes of a {@code .pvm} file that holds the whole shape, and needs no other file.
   */
  public byte[] toPvm() {
    return PvmWriter.write(contents.drawable(), Repertoire.DEFAULT, contents.limits);
  }

  /**
   * Returns the same, with the glyphs of other characters for its text parameters.
   *
   * @param characters a list such as {@code latin,kana,U+20AC}
   */
  public byte[] toPvm(String characters) {
    return PvmWriter.write(contents.drawable(), Repertoire.parse(characters), contents.limits);
  }

  /** Returns the limits within which this shape is drawn. */
  public Limits limits() {
    return contents.limits;
  }

  /** Returns the numbers, points and colours among the parameters, in order. */
  public List<Parameter> parameters() {
    return signature.parameters;
  }

  /** Returns the parameters in order, with the texts and images. */
  public List<Parameter> allParameters() {
    return signature.allParameters;
  }

  /**
   * Returns the named outputs in order, as pairs: a colour is its two halves. Where a name repeats,
   * the first has it.
   */
  public List<Output> outputs() {
    return signature.outputs;
  }

  /** Returns the named outputs in order, with each colour in place of its halves. */
  public List<Output> typedOutputs() {
    return signature.allOutputs;
  }

  /** Returns the points that can be dragged. */
  public List<Handle> handles() {
    return signature.handles;
  }

  /** Returns the named parts of the picture, bottom first. */
  public List<Part> parts() {
    return signature.parts;
  }

  /**
   * Returns the part with this name. Look it up once, and keep it.
   *
   * @throws PathVmException suggesting the nearest name, if there is none
   */
  public Part part(String name) {
    Part part = signature.partsByName.get(name);
    if (part == null) {
      throw new PathVmException(Names.unknown("part", name, signature.partsByName.keySet()));
    }
    return part;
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
    for (Output output : outputs) {
      if (output.index < 0) {
        throw new IllegalArgumentException(
            Names.quote(output.name()) + " is a handle, not an output");
      }
    }
    return new Batch(
        this,
        rows,
        outputs.stream()
            .flatMap(
                o ->
                    o.type() == ValueType.COLOUR
                        ? Stream.of(o.redGreen(), o.blueAlpha())
                        : Stream.of(o))
            .toList());
  }
}
