package dev.pathvm.formats.svg;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.formats.Looks;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.internal.ReadOptions;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Reads small documents for a test, and keeps their warnings. */
final class Svgs {
  final List<String> warnings = new ArrayList<>();
  final ShapeReader reader = new ShapeReader().withWarnings(warnings::add);

  /** A document of 100 by 100. */
  static String document(String body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100'>" + body + "</svg>";
  }

  ShapeInstance file(String text) {
    return reader.read(text.getBytes(UTF_8), Looks.NAME).newInstance();
  }

  ShapeInstance read(String body) {
    return file(document(body));
  }

  /** What lies under the transform that follows the size. */
  Node scene(String body) {
    Model model =
        SvgImport.read(
            document(body).getBytes(UTF_8), new ReadOptions(Limits.DEFAULT, warnings::add));
    return ((Node.Transformed) model.scene()).content();
  }

  /** A scene's kinds of node, and the names of its parts. */
  static String outline(Node node) {
    if (node instanceof Node.Group group) {
      return group.children().stream()
          .map(Svgs::outline)
          .collect(Collectors.joining(" ", "[", "]"));
    }
    String name =
        node instanceof Node.Part part ? "'" + part.name() + "'" : node.getClass().getSimpleName();
    return node instanceof Node.Block block ? name + ">" + outline(block.content()) : name;
  }
}
