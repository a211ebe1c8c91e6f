package dev.pathvm.formats;

import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.pvm.PvmWriter;
import dev.pathvm.vm.text.Repertoire;
import java.util.function.Consumer;

/**
 * Writes an instance in the formats that keep parameters and outputs, with its present values as
 * the defaults. Safe to call from any thread.
 *
 * <pre>{@code
 * Files.write(Path.of("logo.rwy"), Fmt.write(ShapeWriter.program(instance, System.err::println)));
 * }</pre>
 */
public final class ShapeWriter {
  private ShapeWriter() {}

  /** Returns a {@code .pvm} file, whose text parameters can show Latin, Greek and Cyrillic. */
  public static byte[] pvm(ShapeInstance instance) {
    return PvmWriter.write(
        Shapes.snapshot(instance), Repertoire.DEFAULT, instance.shape().limits());
  }

  /**
   * Returns a {@code .pvm} file.
   *
   * @param characters those that its text parameters can show, as for {@link
   *     ParametricShape#toPvm(String)}
   * @throws PathVmException listing the sets of characters, if one is unknown
   */
  public static byte[] pvm(ShapeInstance instance, String characters) {
    return PvmWriter.write(
        Shapes.snapshot(instance), Repertoire.parse(characters), instance.shape().limits());
  }

  /** Returns the text of a {@code .shape} file that needs no other file beside it. */
  public static String source(ShapeInstance instance) {
    return Models.print(Shapes.snapshot(instance), instance.shape().limits());
  }

  /**
   * Returns plain FMT, which {@link Fmt#write} makes a {@code .rwy} file of.
   *
   * @param losses hears once of each kind of thing that FMT cannot hold, and so freezes or loses
   * @throws LimitException if the program would be too large
   */
  public static Program program(ShapeInstance instance, Consumer<String> losses) {
    return Shapes.program(instance, losses);
  }
}
