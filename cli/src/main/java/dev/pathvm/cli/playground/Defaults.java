package dev.pathvm.cli.playground;

import dev.pathvm.language.print.DefaultWriter;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes an instance's present values into the source that it came from. */
final class Defaults {
  private Defaults() {}

  /**
   * Writes those that are named.
   *
   * @return the new {@code text}, the names of those {@code written}, and why others are {@code
   *     left}
   */
  static Map<String, Object> write(Version version, Set<String> names) {
    Document document = version.loaded.document();
    String text =
        version
            .loaded
            .text()
            .orElseThrow(() -> new Refusal(422, "this version was not compiled from text"));
    DefaultWriter writer =
        new DefaultWriter(text, document.file.toString(), document.loading.limits());
    Model present = Shapes.snapshot(version.instance);
    List<String> written = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (Declaration.Parameter parameter : present.declared(Declaration.Parameter.class)) {
      if (names.contains(parameter.name())) {
        writer
            .write(parameter, present)
            .ifPresentOrElse(
                reason -> left.add(Names.quote(parameter.name()) + " was not written: " + reason),
                () -> written.add(parameter.name()));
      }
    }
    return Map.of("text", writer.text(), "written", written, "left", left);
  }
}
