package dev.pathvm.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** A source recolours art that has neither ids nor parameters. */
class PlacedColoursTest {
  private static final String SVG =
      "<svg xmlns='http://www.w3.org/2000/svg' width='9' height='9'><rect width='5' height='5' fill='#123456'/><rect width='2' height='2' fill='#abcdef'/></svg>";

  private static String place(String bindings) {
    ParametricShape shape =
        ParametricShape.of(
            ShapeLanguage.compile(
                "place \"a.svg\" { " + bindings + " }",
                Path.of("main.shape"),
                Limits.DEFAULT,
                file -> SVG.getBytes(UTF_8)),
            Limits.DEFAULT);
    return Models.print(Shapes.model(shape), Limits.DEFAULT);
  }

  @Test
  void oneColourChangesAndTheOtherStays() {
    assertThat(place("colour0 = #fe0102")).contains("#fe0102", "#abcdef").doesNotContain("#123456");
  }

  @Test
  void aWrongNameIsToldOfTheColours() {
    assertThatThrownBy(() -> place("ink = #f00")).hasMessageContaining("colour1");
  }
}
