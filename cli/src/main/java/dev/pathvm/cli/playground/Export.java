package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.cli.PictureOptions;
import dev.pathvm.cli.web.Web;
import dev.pathvm.formats.ShapeWriter;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.text.Repertoire;
import java.io.IOException;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine;

/** The present picture or shape as a file, with the bytes that the commands would write. */
final class Export {
  private static final List<String> FORMATS =
      List.of("png", "svg", "pdf", "html", "pvm", "shape", "rwy");

  private Export() {}

  static Reply of(Version version, Request request) throws IOException {
    String format = request.text("format");
    if (!FORMATS.contains(format)) {
      throw new Refusal(400, "the formats are " + String.join(", ", FORMATS));
    }
    ShapeInstance instance = version.instance;
    Set<String> warnings = new LinkedHashSet<>(version.warnings());
    byte[] bytes =
        switch (format) {
          case "png" -> png(instance, request.has("scale") ? request.number("scale") : 1);
          case "html" ->
              new Web(warnings::add)
                  .page(version.loaded.document().stem(), instance, Repertoire.DEFAULT);
          case "pvm" -> ShapeWriter.pvm(instance);
          case "shape" -> ShapeWriter.source(instance).getBytes(UTF_8);
          default -> new PictureOptions().encode(instance, format, warnings::add);
        };
    return Reply.file(bytes, warnings);
  }

  private static byte[] png(ShapeInstance instance, double scale) {
    if (!(scale > 0 && Double.isFinite(scale))) {
      throw new Refusal(400, "the scale must be a positive number");
    }
    PictureOptions options = CommandLine.populateCommand(new PictureOptions(), "--scale=" + scale);
    Canvas canvas = options.canvas(instance);
    if (Math.max(canvas.width(), canvas.height()) > Screen.LONGEST_SIDE) {
      throw new Refusal(
          422,
          "the playground exports at most "
              + Screen.LONGEST_SIDE
              + " pixels on a side; use the command");
    }
    return options.png(instance, new Renderer());
  }
}
