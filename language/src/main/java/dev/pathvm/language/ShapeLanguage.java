package dev.pathvm.language;

import dev.pathvm.language.evaluate.Driver;
import dev.pathvm.language.internal.Models;
import dev.pathvm.language.syntax.Source;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.fmt.Lifting;
import java.nio.file.Path;

/** Compiles {@code .shape} text to programs, and back. Safe to call from any thread. */
public final class ShapeLanguage {
  static {
    Models.open(compilation -> compilation.result, SourceException::new);
  }

  private ShapeLanguage() {}

  /**
   * Compiles text that stands alone, within the standard limits. It cannot import.
   *
   * @throws SourceException with every error that was found
   */
  public static Compilation compile(String text) {
    return compile(new Source("shape", null, text), Limits.DEFAULT, Importer.files(Limits.DEFAULT));
  }

  /**
   * Compiles text, which need not have been saved.
   *
   * @param file names it in messages; imports are read relative to it
   * @throws SourceException with every error that was found
   * @throws LimitException if it nests or unrolls too far
   */
  public static Compilation compile(String text, Path file, Limits limits) {
    return compile(text, file, limits, Importer.files(limits));
  }

  /**
   * Compiles text whose imports come from somewhere else, such as a game's assets, or must be
   * checked before they are read.
   */
  public static Compilation compile(String text, Path file, Limits limits, Importer importer) {
    return compile(new Source(file.toString(), file, text), limits, importer);
  }

  private static Compilation compile(Source source, Limits limits, Importer importer) {
    return new Compilation(Driver.compile(source, limits, importer), limits);
  }

  /**
   * Writes a program as text that compiles to the same parameters, outputs and picture.
   *
   * @throws LimitException if its overlapping ranges spell out to too much
   */
  public static String decompile(Program program, Limits limits) {
    return Models.print(Lifting.lift(program, limits), limits);
  }
}
