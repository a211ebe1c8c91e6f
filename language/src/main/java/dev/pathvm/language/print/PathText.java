package dev.pathvm.language.print;

import dev.pathvm.language.value.Words;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Command.Verb;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.scene.Typeface;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** Writes paths and texts as definitions, and returns their names. */
final class PathText {
  private static final String ENDLESS = LiteralText.number(Float.POSITIVE_INFINITY);

  private final ValueText values;
  private final Definitions definitions;
  private final Limits limits;

  PathText(ValueText values, Definitions definitions, Limits limits) {
    this.values = values;
    this.definitions = definitions;
    this.limits = limits;
  }

  String name(Path path) {
    return definitions.once(path, () -> define(path));
  }

  private String define(Path path) {
    if (path instanceof Path.Outline outline) {
      return outline(outline);
    } else if (path instanceof Path.Switched switched) {
      return block(
          "path ",
          "if " + values.gate(switched.gate()) + " { add " + whole(switched.path()) + " }\n");
    } else if (path instanceof Path.Compound compound) {
      StringBuilder lines = new StringBuilder();
      for (Path.Compound.Member member : compound.members()) {
        lines.append(member.hole() ? "hole " : "add ").append(whole(member.path())).append('\n');
      }
      return block("path ", lines.toString());
    }
    return definitions.let("shape", expression(path));
  }

  /**
   * A path inside another. Joining it keeps its own members from being merged with their
   * neighbours.
   */
  private String whole(Path path) {
    return path instanceof Path.Compound
            || path instanceof Path.Combined
            || path instanceof Path.Switched
        ? LiteralText.call("join", name(path))
        : name(path);
  }

  private String block(String word, String lines) {
    return definitions.define(word, "shape", Definitions.braces(lines));
  }

  private String expression(Path path) {
    if (path instanceof Path.Joined joined) {
      return LiteralText.call("join", joined.paths().stream().map(this::name).toList());
    } else if (path instanceof Path.Combined combined) {
      List<String> operands =
          new ArrayList<>(combined.operands().stream().map(this::whole).toList());
      if (combined.rule() != FillRule.NON_ZERO) {
        operands.add(LiteralText.word(combined.rule()));
      }
      return LiteralText.call(Words.of(combined.operator()), operands);
    } else if (path instanceof Path.Grown grown) {
      return LiteralText.call("grow", name(grown.path()), values.x(grown.distance()));
    } else if (path instanceof Path.Trimmed trimmed) {
      String offset = trimmed.offset() == Element.NONE ? "" : ", " + values.x(trimmed.offset());
      return LiteralText.call(
          "trim",
          name(trimmed.path()),
          values.x(trimmed.range()),
          values.y(trimmed.range()) + offset);
    } else if (path instanceof Path.Transformed moved) {
      return LiteralText.call("transformed", name(moved.path()), matrix(moved.matrix()));
    }
    return lettering((Text) path);
  }

  String matrix(Matrix matrix) {
    return values.point(matrix.across())
        + ", "
        + values.point(matrix.down())
        + ", "
        + values.point(matrix.offset());
  }

  /** One contour that is closed at its end is a {@code path}; any other spells out its closes. */
  private String outline(Path.Outline outline) {
    List<Command> commands = new ArrayList<>();
    for (Command command : outline.commands()) {
      int gate = command.gate();
      boolean off =
          gate != Element.NONE && values.isConstant(gate) && !(values.graph.defaultX(gate) > 0.5);
      if (!off
          && commands.isEmpty()
          && (command.verb() == Verb.QUADRATIC || command.verb() == Verb.CUBIC)) {
        commands.add(Command.move(command.a()).gated(gate));
      }
      if (!off && (!commands.isEmpty() || command.verb() != Verb.CLOSE)) {
        commands.add(command);
      }
    }
    int last = commands.size() - 1;
    boolean closed =
        last > 0
            && commands.get(last).equals(Command.CLOSE)
            && commands.subList(1, last).stream().noneMatch(command -> command.verb() == Verb.MOVE);
    StringBuilder lines = new StringBuilder();
    for (int from = 0, end = closed ? last : last + 1; from < end; ) {
      int gate = commands.get(from).gate();
      StringBuilder run = new StringBuilder();
      for (; from < end && commands.get(from).gate() == gate; from++) {
        run.append(command(commands.get(from))).append('\n');
      }
      lines.append(
          gate == Element.NONE
              ? run
              : "if " + values.gate(gate) + Definitions.braces(run.toString()) + "\n");
    }
    return block(closed ? "path " : "open path ", lines.toString());
  }

  private String command(Command c) {
    return switch (c.verb()) {
      case MOVE -> "move " + values.point(c.a());
      case LINE -> "line " + values.point(c.a());
      case QUADRATIC -> "quad " + values.point(c.a()) + ", " + values.point(c.b());
      case CUBIC ->
          "cubic " + values.point(c.a()) + ", " + values.point(c.b()) + ", " + values.point(c.c());
      case CLOSE -> "close";
      case ARC -> {
        boolean round = values.x(c.c()).equals(values.y(c.c()));
        yield (round ? "arc " : "spiral ")
            + values.point(c.a())
            + " radius "
            + values.x(c.c())
            + (round ? "" : ".." + values.y(c.c()))
            + " angle "
            + values.x(c.b())
            + ".."
            + values.y(c.b());
      }
    };
  }

  private String lettering(Text text) {
    String width = text.width() == Element.NONE ? ENDLESS : values.x(text.width());
    return "text \""
        + inQuotes(text.value())
        + "\" at "
        + values.point(text.at())
        + values.clause("size", text.size())
        + font(text.typeface())
        + (text.align() == Text.Align.LEFT ? "" : " align " + Words.of(text.align()))
        + values.clause("spacing", text.spacing())
        + values.clause("leading", text.leading())
        + (text.wrap() ? " wrap " + width : "")
        + (!text.shrink()
            ? ""
            : " fit "
                + (text.height() == Element.NONE
                    ? width
                    : "(" + width + ", " + values.x(text.height()) + ")"));
  }

  @SuppressWarnings("ReferenceEquality") // The stand-ins are equal but for their identity.
  private String font(Typeface face) {
    if (face == Embedded.REGULAR || face == Embedded.BOLD) {
      return face == Embedded.BOLD ? " bold" : "";
    }
    return " font "
        + definitions.once(face, () -> definitions.let("font", Embedded.font(face, limits)));
  }

  private String inQuotes(TextValue value) {
    if (value instanceof TextValue.Literal literal) {
      return LiteralText.characters(literal.text());
    } else if (value instanceof TextValue.Formatted number) {
      return "{"
          + plain(values.x(number.number()))
          + (number.decimals() < 0 ? "" : ":" + number.decimals())
          + "}";
    } else if (value instanceof TextValue.Parameter parameter) {
      return "{" + plain(LiteralText.name(parameter.name())) + "}";
    }
    return "{" + definitions.once(value, () -> definitions.let("words", composed(value))) + "}";
  }

  /** A name in backticks may hold quotes and braces, so it cannot stand inside a string. */
  private String plain(String expression) {
    return expression.indexOf('`') < 0 ? expression : definitions.let("v", expression);
  }

  private String composed(TextValue value) {
    if (value instanceof TextValue.Joined joined) {
      return joined.parts().stream()
          .map(this::inQuotes)
          .collect(Collectors.joining("", "\"", "\""));
    }
    TextValue.Chosen chosen = (TextValue.Chosen) value;
    List<String> options =
        chosen.options().stream().map(option -> "\"" + inQuotes(option) + "\"").toList();
    return options.isEmpty() || values.isConstant(chosen.index())
        ? option(options, values.graph.defaultX(chosen.index()))
        : LiteralText.list(options) + "[" + values.x(chosen.index()) + "]";
  }

  /** The option that a number picks. */
  static String option(List<String> options, float index) {
    return options.isEmpty()
        ? "\"\""
        : options.get(Math.max(0, Math.min(options.size() - 1, Math.round(index))));
  }
}
