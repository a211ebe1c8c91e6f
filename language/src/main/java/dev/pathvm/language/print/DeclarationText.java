package dev.pathvm.language.print;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.value.Words;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Declaration;
import java.util.List;
import java.util.stream.Collectors;

/** Writes declarations. */
final class DeclarationText {
  private final ModelBuilder builder;
  private final ValueText values;
  private final StateText states;

  DeclarationText(ModelBuilder builder, ValueText values) {
    this.builder = builder;
    this.values = values;
    states = new StateText(values);
  }

  /**
   * Writes a parameter, and tells the values how its lanes are read.
   *
   * @param image the default of an image
   */
  String parameter(Declaration.Parameter parameter, String image) {
    String name = LiteralText.name(parameter.name());
    states.types.put(parameter.name(), parameter.type());
    Declaration.Notes notes = parameter.notes();
    String rest =
        (parameter.step() > 0 && parameter.type().pairs() == 1
                ? " step " + LiteralText.number(parameter.step())
                : "")
            + note("label", notes.label())
            + note("description", notes.description())
            + note("group", notes.group());
    if (parameter.type().pairs() == 0) {
      return "param "
          + name
          + " = "
          + (parameter.type() == Declaration.Type.TEXT
              ? LiteralText.string(parameter.text())
              : image)
          + rest;
    }
    int node = parameter.arguments().get(0);
    Argument a = requireNonNull(builder.argumentOf(node));
    if (parameter.type() == Declaration.Type.COLOUR && rest.isEmpty() && needsHalves(parameter)) {
      return half(node) + "\n" + half(parameter.arguments().get(1));
    }
    String definition =
        switch (parameter.type()) {
          case POINT -> point(name, node, a);
          case COLOUR -> colour(name, node, parameter.arguments().get(1));
          case SWITCH -> {
            values.nameLanes(node, "(if " + name + " then 1 else 0)");
            yield " = " + (a.x() > 0.5);
          }
          case CHOICE -> {
            values.nameLanes(node, "index(" + name + ")");
            List<String> options = parameter.choices().stream().map(LiteralText::string).toList();
            yield " = " + PathText.option(options, a.x()) + " in " + LiteralText.list(options);
          }
          default -> number(name, node, a, parameter.type());
        };
    boolean canvas =
        name.equals("size")
            && parameter.type() == Declaration.Type.POINT
            && !hasRange(a)
            && a.x() > 0
            && a.y() > 0;
    return canvas && rest.isEmpty()
        ? "size " + LiteralText.number(a.x()) + ", " + LiteralText.number(a.y())
        : "param " + name + definition + rest;
  }

  /** Whether a colour's arguments have other names or ranges than {@code param} would give. */
  private boolean needsHalves(Declaration.Parameter colour) {
    List<Argument> halves =
        colour.arguments().stream().map(node -> requireNonNull(builder.argumentOf(node))).toList();
    return !halves.get(0).name().equals(colour.name() + "-rg")
        || halves.stream()
            .anyMatch(a -> a.minX() != 0 || a.maxX() != 1 || a.minY() != 0 || a.maxY() != 1);
  }

  private String half(int node) {
    Argument argument = requireNonNull(builder.argumentOf(node));
    String name = LiteralText.name(argument.name());
    return "param " + name + point(name, node, argument);
  }

  private static String note(String word, String text) {
    return text.isEmpty() ? "" : " " + word + " " + LiteralText.string(text);
  }

  private static boolean hasRange(Argument a) {
    return a.minX() < a.maxX() || a.minY() < a.maxY();
  }

  private String number(String name, int node, Argument a, Declaration.Type type) {
    values.nameLanes(node, name);
    boolean ranged = a.minX() < a.maxX();
    boolean usual =
        type == Declaration.Type.NUMBER
            && ranged
            && a.x() >= a.minX()
            && a.x() <= a.maxX()
            && !name.equals("size");
    return (usual ? "" : ": " + Words.of(type))
        + " = "
        + LiteralText.number(a.x())
        + (ranged
            ? " in " + LiteralText.number(a.minX()) + ".." + LiteralText.number(a.maxX())
            : "");
  }

  private String point(String name, int node, Argument a) {
    values.nameLanes(node, name + ".x", name + ".y");
    boolean alongX = a.minX() < a.maxX();
    boolean alongY = a.minY() < a.maxY();
    String low = LiteralText.point(alongX ? a.minX() : a.x(), alongY ? a.minY() : a.y());
    String high = LiteralText.point(alongX ? a.maxX() : a.x(), alongY ? a.maxY() : a.y());
    return " = "
        + LiteralText.point(a.x(), a.y())
        + (hasRange(a) ? " in " + low + ".." + high : "");
  }

  private String colour(String name, int redGreen, int blueAlpha) {
    Graph graph = builder.graph;
    values.nameLanes(redGreen, name + ".r", name + ".g");
    values.nameLanes(blueAlpha, name + ".b", name + ".a");
    return " = "
        + LiteralText.colour(
            graph.defaultX(redGreen),
            graph.defaultY(redGreen),
            graph.defaultX(blueAlpha),
            graph.defaultY(blueAlpha));
  }

  /** Writes any declaration but a parameter. */
  String other(Declaration declaration) {
    if (declaration instanceof Declaration.Output output) {
      int node = output.addresses().get(0);
      return "output "
          + LiteralText.name(output.name())
          + switch (output.type()) {
            case POINT -> " = " + values.point(node);
            case COLOUR -> " = " + values.colour(node, output.addresses().get(1));
            case NUMBER -> " = " + values.x(node);
            default -> ": " + Words.of(output.type()) + " = " + values.x(node);
          };
    } else if (declaration instanceof Declaration.Handle handle) {
      String moved =
          handle.parameters().stream().map(LiteralText::name).collect(Collectors.joining(", "));
      return "handle "
          + LiteralText.name(handle.name())
          + " = "
          + values.point(handle.point())
          + " moves "
          + moved;
    } else if (declaration instanceof Declaration.Clip clip) {
      return "clip "
          + LiteralText.name(clip.name())
          + " = "
          + LiteralText.number(clip.from())
          + (clip.to() > clip.from() ? ".." + LiteralText.number(clip.to()) : "");
    } else if (declaration instanceof Declaration.State state) {
      return states.state(state);
    } else if (declaration instanceof Declaration.Transition transition) {
      return states.transition(transition);
    } else if (declaration instanceof Declaration.FrameRate rate) {
      return "rate " + LiteralText.number(rate.perSecond());
    }
    return "unit " + LiteralText.number(((Declaration.Unit) declaration).millimetres()) + " mm";
  }
}
