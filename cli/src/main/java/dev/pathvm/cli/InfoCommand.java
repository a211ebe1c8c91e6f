package dev.pathvm.cli;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.formats.Format;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.scene.Declaration;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Lists a shape's parameters, outputs, parts, clips, states, handles and table sizes.",
    footer = {
      "%nExamples:",
      "  pathvm info examples/shapes/gear.shape --json",
      "  pathvm info office:"
    })
final class InfoCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(
      paramLabel = "FILE",
      description = "The shape; office: lists Office's presets.")
  Path file = Path.of("");

  @Option(names = "--json", description = "Prints JSON.")
  boolean json;

  @Mixin LoadOptions loading = new LoadOptions();

  InfoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    byte[] bytes = loading.read(file);
    ShapeReader reader = loading.reader(terminal::warn);
    ShapeReader.Contents contents = reader.contents(bytes, file);
    String items = new InfoText().contents(contents);
    if (bytes.length == 0 && !contents.items().isEmpty()) {
      terminal.print(json ? json(contents, null) : items);
      return 0;
    }
    boolean first = loading.item == null && !contents.items().isEmpty();
    ParametricShape shape =
        (first ? reader.withItem(contents.items().get(0).name()) : reader).read(bytes, file);
    Facts facts = new Facts(shape, Format.of(bytes) == Format.FMT);
    try {
      terminal.print(
          json
              ? json(contents, facts)
              : opening(items, first, facts) + new InfoText().shape(facts));
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
    return 0;
  }

  private static String opening(String items, boolean first, Facts facts) {
    if (items.isEmpty()) {
      return facts.isPlain() ? "" : "It is ";
    }
    return items + (first ? "\nThe first item, as " : "\nThe chosen item, as ");
  }

  private static String json(ShapeReader.Contents contents, @Nullable Facts facts)
      throws IOException {
    Map<Integer, List<String>> palettes = new TreeMap<>();
    contents
        .palettes()
        .forEach(
            (number, colours) ->
                palettes.put(number, colours.stream().map(ColourText::of).toList()));
    return Json.pretty(
        json -> {
          json.writeStartObject();
          list(
              json,
              "items",
              contents.items(),
              i -> Map.of("name", i.name(), "sizes", i.sizes(), "glyphs", i.glyphs()));
          field(json, "palettes", palettes);
          if (facts != null) {
            shape(json, facts);
          }
          json.writeEndObject();
        });
  }

  private static void shape(JsonGenerator json, Facts facts) throws IOException {
    json.writeNumberField("layout", facts.layout());
    Json.parameters(json, facts.shape);
    field(json, "outputs", facts.shape.outputs().stream().map(Output::name).toList());
    list(
        json,
        "typedOutputs",
        facts.shape.typedOutputs(),
        o -> Map.of("name", o.name(), "type", Json.name(o.type())));
    list(json, "parts", facts.parts(), p -> Map.of("name", p.name(), "bounds", p.bounds()));
    list(
        json,
        "clips",
        facts.model.declared(Declaration.Clip.class),
        c -> Map.of("name", c.name(), "from", c.from(), "to", c.to()));
    list(
        json,
        "states",
        facts.model.declared(Declaration.State.class),
        s -> Map.of("name", s.name(), "layer", s.layer()));
    list(
        json,
        "handles",
        facts.model.declared(Declaration.Handle.class),
        h -> Map.of("name", h.name(), "parameters", h.parameters()));
    if (facts.millimetres().isPresent()) {
      field(json, "unitMillimetres", facts.millimetres().get());
    }
    Optional<TimeSpan> time = TimeSpan.whole(facts.shape);
    if (time.isPresent()) {
      field(json, "seconds", (float) (time.get().to() - time.get().from()));
      field(json, "framesPerSecond", (float) time.get().rate());
    }
    field(json, "tables", facts.tables());
  }

  private static <T> void list(
      JsonGenerator json, String name, List<T> items, Function<T, Map<String, Object>> members)
      throws IOException {
    field(json, name, items.stream().map(members).map(TreeMap::new).toList());
  }

  private static void field(JsonGenerator json, String name, Object value) throws IOException {
    json.writeFieldName(name);
    JsonTree.write(json, value);
  }
}
