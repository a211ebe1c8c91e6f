package dev.pathvm.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description = "Lists a shape's parameters, outputs and table sizes.",
    footer = {"%nExample:", "  pathvm info examples/shapes/gear.shape --json"})
final class InfoCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(paramLabel = "FILE", description = "The shape.")
  Path file = Path.of("");

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  @Mixin LoadOptions loading = new LoadOptions();

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    byte[] bytes = Input.read(file, loading.limits());
    ShapeReader reader = loading.reader(terminal::warn);
    ShapeReader.Contents contents = reader.contents(bytes, file);
    boolean first = loading.item == null && !contents.items().isEmpty();
    ParametricShape shape =
        (first ? reader.withItem(contents.items().get(0).name()) : reader).read(bytes, file);
    terminal.print(
        json
            ? Json.pretty(out -> json(out, shape, contents))
            : text(contents, first) + text(shape));
    return 0;
  }

  private static String text(ShapeReader.Contents contents, boolean first) {
    StringBuilder text = new StringBuilder(contents.items().isEmpty() ? "" : "Items\n");
    for (ShapeReader.Item item : contents.items()) {
      String details =
          Stream.concat(item.sizes().stream(), item.glyphs().stream())
              .collect(Collectors.joining(" "));
      text.append(
          String.format(Locale.ROOT, "  %-24s %s\n", Names.printable(item.name()), details));
    }
    text.append(contents.palettes().isEmpty() ? "" : "\nPalettes\n");
    contents
        .palettes()
        .forEach(
            (number, colours) ->
                text.append("  ")
                    .append(number)
                    .append("  ")
                    .append(String.join(" ", colours(colours)))
                    .append('\n'));
    return text
        + (contents.items().isEmpty()
            ? ""
            : first ? "\nThe first item, as " : "\nThe chosen item, as ");
  }

  private static List<String> colours(List<Integer> palette) {
    return palette.stream().map(ColourText::of).toList();
  }

  private static String text(ParametricShape shape) {
    StringBuilder text =
        new StringBuilder("FMT layout " + shape.program().layout().number() + "\n\nParameters\n");
    int width =
        shape.parameters().stream()
            .mapToInt(p -> Names.printable(p.name()).length())
            .max()
            .orElse(1);
    for (Parameter parameter : shape.parameters()) {
      String line =
          String.format(
              Locale.ROOT,
              "  %-" + width + "s  %-6s  %-12s  %s",
              Names.printable(parameter.name()),
              parameter.kind().name().toLowerCase(Locale.ROOT),
              defaultOf(parameter),
              ranges(parameter));
      text.append(line.stripTrailing()).append('\n');
    }
    text.append(shape.parameters().isEmpty() ? "  none\n" : "").append("\nOutputs\n");
    shape
        .outputs()
        .forEach(output -> text.append("  ").append(Names.printable(output.name())).append('\n'));
    text.append(shape.outputs().isEmpty() ? "  none\n" : "").append("\nTables\n");
    tables(shape.program())
        .forEach(
            (name, size) -> text.append(String.format(Locale.ROOT, "  %-12s %8d\n", name, size)));
    return text.toString();
  }

  private static String defaultOf(Parameter parameter) {
    return switch (parameter.kind()) {
      case NUMBER -> FloatText.of(parameter.defaultX());
      case POINT -> FloatText.of(parameter.defaultX()) + "," + FloatText.of(parameter.defaultY());
      case COLOUR -> ColourText.of(parameter.defaultColour());
    };
  }

  private static String ranges(Parameter parameter) {
    String x = parameter.kind() == Parameter.Kind.NUMBER ? "in " : "x in ";
    return parameter.rangeX().map(range -> x + Lane.text(range) + "  ").orElse("")
        + parameter.rangeY().map(range -> "y in " + Lane.text(range)).orElse("");
  }

  private static void json(JsonGenerator json, ParametricShape shape, ShapeReader.Contents contents)
      throws IOException {
    json.writeStartObject();
    json.writeFieldName("items");
    JsonTree.write(
        json,
        contents.items().stream()
            .map(
                i ->
                    new TreeMap<>(
                        Map.of("name", i.name(), "sizes", i.sizes(), "glyphs", i.glyphs())))
            .toList());
    Map<Integer, List<String>> palettes = new TreeMap<>();
    contents.palettes().forEach((number, colours) -> palettes.put(number, colours(colours)));
    json.writeFieldName("palettes");
    JsonTree.write(json, palettes);
    json.writeNumberField("layout", shape.program().layout().number());
    Json.parameters(json, shape);
    json.writeArrayFieldStart("outputs");
    for (Output output : shape.outputs()) {
      json.writeString(output.name());
    }
    json.writeEndArray();
    json.writeObjectFieldStart("tables");
    for (Map.Entry<String, Integer> table : tables(shape.program()).entrySet()) {
      json.writeNumberField(table.getKey(), table.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static Map<String, Integer> tables(Program program) {
    Drawing drawing = program.drawing();
    Map<String, Integer> sizes = new LinkedHashMap<>();
    sizes.put("arguments", program.arguments().size());
    sizes.put("instructions", program.instructions().size());
    sizes.put("outputs", program.outputs().size());
    sizes.put("triangles", drawing.triangles().size());
    sizes.put("arcs", drawing.arcs().size());
    sizes.put("cubics", drawing.cubics().size());
    sizes.put("quadratics", drawing.quadratics().size());
    sizes.put("lines", drawing.lines().size());
    sizes.put("strokers", drawing.strokers().size());
    sizes.put("paths", drawing.paths().size());
    sizes.put("backgrounds", drawing.backgrounds().size());
    sizes.put("renderSteps", drawing.renderSteps().size());
    return sizes;
  }
}
