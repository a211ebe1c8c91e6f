package dev.pathvm.language.internal;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.Compilation;
import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.language.SourceException;
import dev.pathvm.language.evaluate.Driver;
import dev.pathvm.language.library.Reference;
import dev.pathvm.language.print.Printer;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Model;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The way between compilations and the models inside them, which the API does not show. */
public final class Models {
  /** What only the API's own package can do. */
  private record Access(
      Function<Compilation, Driver.Result> result,
      BiFunction<String, List<SourceException.Problem>, SourceException> failure) {}

  private static volatile @Nullable Access access;

  private Models() {}

  /** Called by {@link ShapeLanguage} before it compiles anything. */
  public static void open(
      Function<Compilation, Driver.Result> result,
      BiFunction<String, List<SourceException.Problem>, SourceException> failure) {
    access = new Access(result, failure);
  }

  public static Model of(Compilation compilation) {
    return requireNonNull(access).result().apply(compilation).model();
  }

  /** What was left out of the files that the source places, and the like, each with its place. */
  public static List<String> warnings(Compilation compilation) {
    return requireNonNull(access).result().apply(compilation).warnings();
  }

  /** Text that compiles to a model with the same declarations, parts and picture. */
  public static String print(Model model, Limits limits) {
    return Printer.print(model, limits);
  }

  /** A line of help for each built-in name and statement, for editors. */
  public static List<Reference.Entry> reference() {
    return Reference.ENTRIES;
  }

  /** Makes the API's exception, whose constructor is not exported. */
  public static SourceException failure(String message, List<SourceException.Problem> problems) {
    return requireNonNull(access).failure().apply(message, problems);
  }
}
