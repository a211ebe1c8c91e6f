package dev.pathvm.cli;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.table.CellWords;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What {@code info} prints for people. */
final class InfoText {
  private final StringBuilder text = new StringBuilder();

  String contents(ShapeReader.Contents contents) {
    section(
        "Items",
        contents.items().stream()
            .map(
                item ->
                    List.of(
                        item.name(),
                        Stream.concat(item.sizes().stream(), item.glyphs().stream())
                            .collect(Collectors.joining(" ")))));
    section(
        "Palettes",
        contents.palettes().entrySet().stream()
            .map(
                palette ->
                    List.of(
                        palette.getKey().toString(),
                        palette.getValue().stream()
                            .map(ColourText::of)
                            .collect(Collectors.joining(" ")))));
    return text.toString().stripLeading();
  }

  String shape(Facts facts) {
    text.append(facts.isPlain() ? "FMT layout " + facts.layout() : "a scene");
    facts
        .millimetres()
        .ifPresent(unit -> text.append(", in units of ").append(FloatText.of(unit)).append(" mm"));
    TimeSpan.whole(facts.shape)
        .ifPresent(
            time ->
                text.append(", ")
                    .append(FloatText.of((float) (time.to() - time.from())))
                    .append(" s long at ")
                    .append(FloatText.of((float) time.rate()))
                    .append(" frames a second"));
    text.append('\n');
    always(
        "Parameters",
        facts.shape.allParameters().stream()
            .map(p -> List.of(p.name(), Json.name(p.type()), defaultOf(p), span(p), notes(p)))
            .toList());
    always(
        "Outputs",
        facts.shape.typedOutputs().stream()
            .map(output -> List.of(output.name(), facts.isPlain() ? "" : Json.name(output.type())))
            .toList());
    section(
        "Parts", facts.parts().stream().map(part -> List.of(part.name(), bounds(part.bounds()))));
    section(
        "Clips",
        facts.model.declared(Declaration.Clip.class).stream()
            .map(
                clip ->
                    List.of(
                        clip.name(),
                        FloatText.of(clip.from())
                            + (clip.from() == clip.to() ? "" : ".." + FloatText.of(clip.to()))
                            + " s")));
    section(
        "States",
        facts.model.declared(Declaration.State.class).stream()
            .map(state -> List.of(state.name(), state.layer())));
    section(
        "Handles",
        facts.model.declared(Declaration.Handle.class).stream()
            .map(
                handle ->
                    List.of(handle.name(), "moves " + String.join(", ", handle.parameters()))));
    text.append("\nTables\n");
    facts
        .tables()
        .forEach(
            (name, size) -> text.append(String.format(Locale.ROOT, "  %-12s %8d\n", name, size)));
    return text.toString();
  }

  private void always(String title, List<List<String>> rows) {
    section(title, rows.isEmpty() ? Stream.of(List.of("none")) : rows.stream());
  }

  /** Lines up the cells, but lets a very long one run over. */
  private void section(String title, Stream<List<String>> cells) {
    List<List<String>> rows =
        cells.map(row -> row.stream().map(Names::printable).toList()).toList();
    if (rows.isEmpty()) {
      return;
    }
    int[] widths = new int[rows.get(0).size()];
    Arrays.setAll(
        widths,
        i ->
            rows.stream()
                .mapToInt(row -> row.get(i).length())
                .filter(length -> length <= 32)
                .max()
                .orElse(0));
    text.append('\n').append(title).append('\n');
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < widths.length; i++) {
        line.append("  ")
            .append(row.get(i))
            .append(" ".repeat(Math.max(0, widths[i] - row.get(i).length())));
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
  }

  private static String defaultOf(Parameter parameter) {
    return switch (parameter.type()) {
      case POINT -> FloatText.of(parameter.defaultX()) + "," + FloatText.of(parameter.defaultY());
      case COLOUR -> ColourText.of(parameter.defaultColour());
      case SWITCH -> Boolean.toString(CellWords.isOn(parameter.defaultX()));
      case CHOICE -> parameter.defaultText();
      case TEXT -> Names.quote(parameter.defaultText());
      case IMAGE -> "";
      default -> number(parameter, parameter.defaultX());
    };
  }

  private static String span(Parameter parameter) {
    return switch (parameter.type()) {
      case POINT ->
          Stream.concat(
                  parameter.rangeX().map(range -> "x in " + Lane.text(range)).stream(),
                  parameter.rangeY().map(range -> "y in " + Lane.text(range)).stream())
              .collect(Collectors.joining("  "));
      case CHOICE -> "in " + String.join(", ", parameter.choices());
      case NUMBER, ANGLE ->
          parameter
                  .rangeX()
                  .map(
                      range ->
                          "in "
                              + number(parameter, range.min())
                              + ".."
                              + number(parameter, range.max()))
                  .orElse("")
              + (parameter.step() > 0 ? " step " + number(parameter, parameter.step()) : "");
      default -> "";
    };
  }

  /** An angle is in degrees, as {@code --set} also takes it. */
  private static String number(Parameter parameter, float value) {
    return parameter.type() == ValueType.ANGLE
        ? rounded(Math.toDegrees(value)) + "deg"
        : FloatText.of(value);
  }

  private static String rounded(double value) {
    return FloatText.of((float) (Math.rint(value * 1000) / 1000 + 0));
  }

  private static String notes(Parameter parameter) {
    return Stream.of(
            parameter.group(),
            parameter.label().equals(parameter.name()) ? "" : parameter.label(),
            parameter.description())
        .filter(note -> !note.isEmpty())
        .collect(Collectors.joining(": "));
  }

  private static String bounds(List<Float> box) {
    return box.isEmpty()
        ? "draws nothing"
        : rounded(box.get(0))
            + ","
            + rounded(box.get(1))
            + " to "
            + rounded(box.get(2))
            + ","
            + rounded(box.get(3));
  }
}
