package dev.pathvm.language.print;

import dev.pathvm.language.value.Words;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.Inliner;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Fields;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Typeface;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Writes a model as {@code .shape} text: parameters, values, definitions, the scene, and outputs.
 */
public final class Printer {
  /** Blocks any deeper go into a function, to stay within the limit on a text's nesting. */
  private static final int DEEPEST = 24;

  private final Limits limits;
  private final ModelBuilder builder;
  private final List<Declaration> declarations;
  private final Node scene;
  private final Definitions definitions;
  private final ValueText values;
  private final PathText paths;
  private final PaintText paints;
  private final FilterText filters;
  private final StringBuilder out = new StringBuilder();
  private final IdentityHashMap<Element, Integer> uses = new IdentityHashMap<>();

  /** The default of each image parameter. */
  private final Map<String, Bitmap> images = new HashMap<>();

  /** Copying the model into a graph folds its constants, traces its lanes and undoes layout 2. */
  private Printer(Model model, Limits limits) {
    this.limits = limits;
    builder = new ModelBuilder(limits);
    Map<Integer, Integer> bound = new HashMap<>();
    Set<String> taken = new HashSet<>();
    for (Declaration.Parameter parameter : model.declared(Declaration.Parameter.class)) {
      taken.add(parameter.name());
      parameter
          .arguments()
          .forEach(
              address ->
                  bound.put(address, builder.argument(model.code().arguments().get(address))));
    }
    Inliner inliner =
        new Inliner(builder, model, bound) {
          @Override
          protected Element rewrite(Element element) {
            return element instanceof Typeface ? element : super.rewrite(element);
          }
        };
    declarations =
        model.declarations().stream().map(d -> inliner.element(Declaration.class, d)).toList();
    scene = inliner.node(model.scene());
    definitions = new Definitions(taken);
    values = new ValueText(builder.graph, definitions, switches());
    paths = new PathText(values, definitions, limits);
    paints = new PaintText(values, definitions, paths, node -> statements(node, 0), limits);
    filters =
        new FilterText(
            values, definitions, List.of(builtIn("source_alpha", taken), builtIn("source", taken)));
  }

  public static String print(Model model, Limits limits) {
    return new Printer(Embedded.withStoredFonts(model, limits), limits).text();
  }

  /** The name of each switch, by the node of the truth that it is on. */
  private Map<Integer, String> switches() {
    Map<Integer, String> names = new HashMap<>();
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Parameter parameter
          && parameter.type() == Declaration.Type.SWITCH) {
        int number = builder.graph.x(parameter.arguments().get(0));
        names.put(
            builder.maths.less(builder.number(0.5), number), LiteralText.name(parameter.name()));
      }
    }
    return names;
  }

  /** A name for a built-in value, which a parameter may hide. */
  private String builtIn(String name, Set<String> taken) {
    if (!taken.contains(name)) {
      return name;
    }
    String alias = definitions.fresh(name);
    out.append("let ").append(alias).append(" = ").append(name).append('\n');
    return alias;
  }

  private String text() {
    Census census = new Census();
    declarations.forEach(declaration -> declaration.map(census));
    census.node(scene);
    DeclarationText declared = new DeclarationText(builder, values);
    for (Declaration declaration : declarations) {
      if (declaration instanceof Declaration.Parameter parameter) {
        out.append(
                declared.parameter(
                    parameter,
                    Embedded.image(images.getOrDefault(parameter.name(), Bitmap.EMPTY), limits)))
            .append('\n');
      }
    }
    values.define();
    section(definitions.text);
    String drawing = statements(scene, 0);
    section(definitions.text);
    section(new StringBuilder(drawing));
    StringBuilder rest = new StringBuilder();
    declarations.stream()
        .filter(d -> !(d instanceof Declaration.Parameter))
        .forEach(d -> rest.append(declared.other(d)).append('\n'));
    section(rest);
    return out.length() == 0 ? "path nothing { }\n" : out.toString();
  }

  /** Moves lines to the end of the text, after a blank one. */
  private void section(StringBuilder lines) {
    out.append(out.length() > 0 && lines.length() > 0 ? "\n" : "").append(lines);
    lines.setLength(0);
  }

  private String statements(Node node, int depth) {
    boolean shared =
        uses.getOrDefault(node, 0) > 1 && !(node instanceof Node.Draw) && !Node.EMPTY.equals(node);
    if (shared || (depth > DEEPEST && node instanceof Node.Block)) {
      return definitions.once(
              node,
              () -> definitions.define("fn ", "draw", "()" + Definitions.braces(spelt(node, 0))))
          + "()\n";
    }
    return spelt(node, depth);
  }

  private String spelt(Node node, int depth) {
    if (node instanceof Node.Group group) {
      StringBuilder lines = new StringBuilder();
      group.children().forEach(child -> lines.append(statements(child, depth)));
      return lines.toString();
    } else if (node instanceof Node.Fill fill) {
      return "fill " + region(fill.path(), fill.rule()) + " with " + paints.of(fill.paint()) + "\n";
    } else if (node instanceof Node.Stroke stroke) {
      return "stroke "
          + paths.name(stroke.path())
          + paints.pen(stroke.pen())
          + " with "
          + paints.of(stroke.paint())
          + "\n";
    } else if (node instanceof Node.TouchArea area) {
      return "touch " + region(area.path(), area.rule()) + "\n";
    }
    Node.Block block = (Node.Block) node;
    return heading(block, depth)
        + Definitions.braces(statements(block.content(), depth + 1))
        + "\n";
  }

  private String region(Path path, FillRule rule) {
    return paths.name(path) + (rule == FillRule.NON_ZERO ? "" : " rule " + Words.of(rule));
  }

  private String heading(Node.Block block, int depth) {
    if (block instanceof Node.Switched switched) {
      return "if " + values.gate(switched.gate());
    } else if (block instanceof Node.Transformed moved) {
      return "transform " + paths.matrix(moved.matrix());
    } else if (block instanceof Node.Part part) {
      return "part "
          + (LiteralText.name(part.name()).equals(part.name())
              ? part.name()
              : LiteralText.string(part.name()));
    } else if (block instanceof Node.Clip clip) {
      return "clip " + region(clip.path(), clip.rule());
    } else if (block instanceof Node.Opacity opacity) {
      int amount = opacity.amount();
      return "opacity "
          + (values.isConstant(amount) && builder.graph.defaultX(amount) > 1
              ? "1"
              : values.x(amount));
    } else if (block instanceof Node.Blend blend) {
      return "blend " + Words.of(blend.mode());
    } else if (block instanceof Node.Mask mask) {
      return "mask"
          + (mask.channel() == Node.Mask.Channel.LUMINANCE ? " luminance" : "")
          + (mask.inverted() ? " inverted" : "")
          + Definitions.braces(statements(mask.mask(), depth + 1))
          + " over";
    }
    return filters.heading((Node.Filter) block);
  }

  /** Counts the uses of values and elements, and finds the images' defaults. */
  private final class Census implements Fields {
    @Override
    public int number(int node) {
      return pair(node);
    }

    @Override
    public int pair(int node) {
      // A field may be written lane by lane, so what it reads always gets a name.
      values.use(node, 2);
      return node;
    }

    @Override
    public <T extends Element> T element(Class<T> type, T child) {
      if (uses.merge(child, 1, Integer::sum) == 1) {
        if (child instanceof Paint.Image image && !image.parameter().isEmpty()) {
          images.putIfAbsent(image.parameter(), image.bitmap());
        }
        child.map(this);
      }
      return child;
    }
  }
}
