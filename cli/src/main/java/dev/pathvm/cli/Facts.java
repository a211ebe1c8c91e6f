package dev.pathvm.cli;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Probe;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rewriter;
import dev.pathvm.vm.scene.Typeface;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What {@code info} tells of a shape beyond its API's own lists. */
final class Facts {
  /**
   * A part where the defaults put it.
   *
   * @param bounds left, top, right and bottom; none if it draws nothing
   */
  record Placed(String name, List<Float> bounds) {}

  private static final List<String> DRAWING =
      List.of(
          "triangles",
          "arcs",
          "cubics",
          "quadratics",
          "lines",
          "strokers",
          "paths",
          "backgrounds",
          "renderSteps");

  final ParametricShape shape;
  final Model model;

  /** The file's own program, if it is plain FMT. */
  private final @Nullable Program plain;

  Facts(ParametricShape shape, boolean isPlain) {
    this.shape = shape;
    model = Shapes.model(shape);
    plain = isPlain ? shape.program() : null;
  }

  boolean isPlain() {
    return plain != null;
  }

  int layout() {
    return (plain == null ? model.code() : plain).layout().number();
  }

  /** The length of a unit on paper, if the shape declares one. */
  Optional<Float> millimetres() {
    return model.declared(Declaration.Unit.class).stream()
        .map(Declaration.Unit::millimetres)
        .findFirst();
  }

  List<Placed> parts() {
    ShapeInstance instance = shape.newInstance();
    Probe probe = new Probe();
    float[] box = new float[4];
    return shape.parts().stream()
        .map(
            part ->
                new Placed(
                    part.name(),
                    probe.bounds(instance, part, new Placement(), box)
                        ? List.of(box[0], box[1], box[2], box[3])
                        : List.of()))
        .toList();
  }

  /** The sizes of FMT's tables. For a scene they count its elements of the same kinds. */
  Map<String, Integer> tables() {
    Program code = plain == null ? model.code() : plain;
    Map<String, Integer> sizes = new LinkedHashMap<>();
    sizes.put("arguments", code.arguments().size());
    sizes.put("instructions", code.instructions().size());
    sizes.put("outputs", plain == null ? shape.outputs().size() : plain.outputs().size());
    DRAWING.forEach(name -> sizes.put(name, 0));
    if (plain == null) {
      new Rewriter(shape.limits()) {
        @Override
        protected Element rewrite(Element element) {
          count(element, sizes);
          return element instanceof Bitmap || element instanceof Typeface
              ? element
              : super.rewrite(element);
        }
      }.node(model.scene());
    } else {
      Drawing d = plain.drawing();
      List<List<?>> tables =
          List.of(
              d.triangles(),
              d.arcs(),
              d.cubics(),
              d.quadratics(),
              d.lines(),
              d.strokers(),
              d.paths(),
              d.backgrounds(),
              d.renderSteps());
      for (int i = 0; i < tables.size(); i++) {
        sizes.put(DRAWING.get(i), tables.get(i).size());
      }
    }
    return sizes;
  }

  private static void count(Element element, Map<String, Integer> sizes) {
    if (element instanceof Path.Outline outline) {
      sizes.merge("paths", 1, Integer::sum);
      for (Command command : outline.commands()) {
        String table =
            switch (command.verb()) {
              case ARC -> "arcs";
              case CUBIC -> "cubics";
              case QUADRATIC -> "quadratics";
              case LINE -> "lines";
              default -> "";
            };
        sizes.computeIfPresent(table, (name, size) -> size + 1);
      }
    } else if (element instanceof Paint.Triangles paint) {
      sizes.merge("triangles", paint.triangles().size(), Integer::sum);
    } else if (element instanceof Node.Draw) {
      sizes.merge("renderSteps", 1, Integer::sum);
      sizes.merge(element instanceof Node.Stroke ? "strokers" : "backgrounds", 1, Integer::sum);
    }
  }
}
