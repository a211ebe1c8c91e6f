package dev.pathvm.fonts;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.text.Typesetter;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Rewriter;
import dev.pathvm.vm.scene.Text;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TypesettingTest {
  private record Placed(double left, double right, double y, double size, String characters) {}

  private static ShapeInstance instance(String value, String clauses) {
    ShapeInstance instance =
        ParametricShape.parse(
                "size 300, 100\nparam name = \"\"\ntext name at (100, 30) size 20 "
                    + clauses
                    + " with black")
            .newInstance();
    instance.setText(instance.shape().parameter("name"), value);
    return instance;
  }

  private static List<Placed> set(String value, String clauses) {
    ShapeInstance instance = instance(value, clauses);
    List<Placed> placed = new ArrayList<>();
    new Rewriter(Limits.DEFAULT) {
      @Override
      protected Element rewrite(Element element) {
        if (element instanceof Text text) {
          new Typesetter(new Work())
              .glyphs(
                  text,
                  Shapes.bindings(instance),
                  (font, glyph, x, y, size, characters) ->
                      placed.add(
                          new Placed(x, x + font.advance(glyph) * size, y, size, characters)));
        }
        return super.rewrite(element);
      }
    }.node(Shapes.model(instance.shape()).scene());
    return placed;
  }

  private static Collection<String> lines(String value, String clauses) {
    return set(value, clauses).stream()
        .collect(
            Collectors.groupingBy(
                Placed::y,
                TreeMap::new,
                Collectors.mapping(Placed::characters, Collectors.joining())))
        .values();
  }

  private static int[] pixels(ShapeInstance instance) {
    Raster raster = new Raster(300, 100);
    new Renderer().draw(instance, raster);
    return raster.pixels();
  }

  @Test
  void breaksLines() {
    assertThat(lines("a\r\nb\nc", "")).containsExactly("a", "b", "c");
    assertThat(lines("one two  three well-known", "wrap 80"))
        .containsExactly("one two", "three", "well-", "known");
    assertThat(lines("吾輩は猫。名前", "wrap 80")).containsExactly("吾輩は", "猫。名前");
    assertThat(lines("mmm", "wrap 1")).containsExactly("m", "m", "m");
  }

  @Test
  void alignsSpacedLettersWithoutTheLastSpace() {
    List<Placed> placed = set("HH", "align centre spacing 10");
    assertThat(placed.get(0).right).isCloseTo(95, within(1e-4));
    assertThat(placed.get(1).left).isCloseTo(105, within(1e-4));
  }

  @Test
  void shrinksOnlyWhatDoesNotFit() {
    assertThat(set("Al", "fit 100")).allMatch(glyph -> glyph.size == 20);
    assertThat(
            set("Maximiliana Wolfeschlegelstein", "fit 100").stream()
                .mapToDouble(Placed::right)
                .max()
                .orElseThrow())
        .isCloseTo(200, within(1e-3));
    List<Placed> block = set("some words ".repeat(20), "wrap 100 fit (100, 60)");
    assertThat(block)
        .allMatch(glyph -> glyph.right <= 200.001 && glyph.y + glyph.size <= 90)
        .anyMatch(glyph -> glyph.y > 70);
  }

  @Test
  void neverInterpretsAParameter() {
    assertThat(lines("{1 + 1} {{ \\n", "")).containsExactly("{1 + 1} {{ \\n");
  }

  @Test
  void warnsOfWhatItCannotShow() {
    assertThat(instance("Ada\t\u200B محمد", "").warnings()).isEmpty();
    assertThat(instance("a\uDBFF\uDFFD", "").warnings())
        .singleElement()
        .asString()
        .contains("U+10FFFD");
    assertThat(instance("ශ්‍රී", "").warnings())
        .singleElement()
        .asString()
        .startsWith("Sinhala text is not shaped");
    ShapeInstance twice =
        ParametricShape.parse(
                "size 9, 9\nparam a = \"\"\ntext \"{a}{a}\" at (0, 9) size 9 with black")
            .newInstance();
    twice.setText(twice.shape().parameter("a"), "a".repeat(Text.LONGEST));
    assertThat(twice.warnings()).containsExactly("a text is cut off after 65536 characters");
  }

  @ParameterizedTest
  @ValueSource(strings = {"AVATAR office Жук", "Zoe\u0308", "فاطمة الزهراء 12", "प्रिया शर्मा"})
  void aStoredShapeDrawsNewValuesAsItsSourceDoes(String value) {
    ShapeInstance source = instance(value, "align centre");
    byte[] pvm = source.shape().toPvm("ascii,cyrillic,arabic,devanagari,=ë");
    ShapeInstance stored =
        ParametricShape.read(pvm, java.nio.file.Path.of("a.pvm"), Limits.DEFAULT).newInstance();
    stored.setText(stored.shape().parameter("name"), value);
    assertThat(stored.warnings()).isEmpty();
    assertThat(Arrays.stream(pixels(source)).filter(pixel -> pixel != 0).count()).isGreaterThan(50);
    assertThat(Arrays.mismatch(pixels(stored), pixels(source))).isEqualTo(-1);
  }
}
