package dev.pathvm.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.testing.RandomPrograms;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.internal.TextEncoding;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShapeLanguageTest {
  @Test
  void anErrorShowsItsLineWithACaretAndASuggestion() {
    assertThatThrownBy(() -> ShapeLanguage.compile("let größe = 1\r\n\tlet b = 2 * große\r\n"))
        .hasMessage(
            """
            shape:2:14: nothing is named 'große'
             2 |   let b = 2 * große
               |               ^^^^^
             help: did you mean 'größe'?""");
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "windows-1252"})
  void everyEncodingReadsAlike(String name) {
    Charset charset = Charset.forName(name);
    String text = "param größe = 2 in 0..5\r\noutput é = größe\r\n";
    assertThat(
            TextEncoding.decode(
                ((name.startsWith("UTF") ? "\ufeff" : "") + text).getBytes(charset)))
        .isEqualTo(text);
    if (!name.equals("UTF-32LE")) {
      assertThat(TextEncoding.decode(text.getBytes(charset))).isEqualTo(text);
    }
  }

  static List<String> excesses() {
    String doubling =
        IntStream.range(0, 60)
            .mapToObj(i -> "fn f" + (i + 1) + "(x) = f" + i + "(f" + i + "(x))\n")
            .collect(Collectors.joining());
    String calls =
        IntStream.range(0, 5000)
            .mapToObj(i -> "fn f" + (i + 1) + "(x) = f" + i + "(x)\n")
            .collect(Collectors.joining());
    return List.of(
        "let a = " + "(".repeat(100_000),
        "let a = " + "-".repeat(100_000) + "1",
        "let a = (1, 2)" + ".x".repeat(100_000),
        "if true {".repeat(100_000),
        "for k in 0..1e30 {}",
        "for i in 0..9999 { for j in 0..9999 { for k in 0..9999 {} } }",
        "var p = circle((0, 0), 1)\nfor k in 0..60 { p = path { add p; add p } }",
        "var p = circle((0, 0), 1)\nfor k in 0..60 { p = union(grow(p, 1), p) }",
        "var p = circle((0, 0), 1)\nfor k in 0..9000 { p = grow(p, 1) }\nfill p with black",
        "param n = 0 in 0..1\nvar t = \"a\"\nfor k in 0..60 { t = if n > k then t else t }",
        "let a = " + "\"{".repeat(9000) + "1" + "}\"".repeat(9000),
        "var t = \"{time}\"\nfor k in 0..90000 { t = t + \"a\" }",
        "clip (path {".repeat(9000) + "}) { }".repeat(9000),
        "fn f0(x) = x\n" + doubling + "let a = f60(1)",
        "fn f0(x) = x\n" + calls + "let a = f5000(1)");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("excesses")
  void excessIsRefusedByName(String text) {
    Limits small = Limits.DEFAULT.with(Limit.INSTRUCTIONS, 100_000).with(Limit.PATH_STEPS, 100_000);
    assertThatThrownBy(() -> ShapeLanguage.compile(text, Path.of("big.shape"), small))
        .isInstanceOf(LimitException.class)
        .hasMessageStartingWith("big.shape:");
  }

  @Test
  void loopsWithinLoopsAreRefusedAtTheOuterOneAfterItsFirstTurn() {
    String text =
        "let n = 1900\nfor i in 0..n {\n  for j in 0..n - 1 { fill circle((i, j), 1) with black }\n}";
    assertThatThrownBy(() -> ShapeLanguage.compile(text, Path.of("big.shape"), Limits.DEFAULT))
        .isInstanceOf(LimitException.class)
        .hasMessageStartingWith("big.shape:2:5: unrolling this loop");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "if i == 0 { heavy() }",
        "sum = sum + (if i == 0 then total(1000) else 0)",
        "for j in 0..max(0, 1 - i) { heavy() }",
        "for j in 0..left { heavy() }\nleft = 0",
        "let n = max(0, 1 - i)\nfor j in 0..n { heavy() }"
      })
  void aCostlyFirstTurnAloneIsNotRefused(String body) {
    String text =
        """
      let n = 1
      var sum = 0
      var left = 1
      fn heavy() { for k in 0..1000 { sum = sum + 1 } }
      fn total(count) {
        var found = 0
        for k in 0..1000 { found = found + count / 1000 }
        return found
      }
      for i in 0..1000 {
      BODY
      }
      output o = sum
      """
            .replace("BODY", body);
    Limits small = Limits.DEFAULT.with(Limit.INSTRUCTIONS, 20_000);
    Program program = ShapeLanguage.compile(text, Path.of("a.shape"), small).program();
    assertThat(Outputs.of(program))
        .isEqualTo(Outputs.of(ShapeLanguage.compile("output o = 1000").program()));
  }

  @Test
  void aLongSumIsNotDeep() {
    assertThat(Outputs.function("a" + " + a".repeat(50_000)).applyAsDouble(1, 0)).isEqualTo(50_001);
  }

  @Property(seed = "1", tries = 300)
  void anyProgramBecomesTextWithTheSameOutputs(
      @ForAll long seed, @ForAll @IntRange(max = 80) int size) {
    Program program = RandomPrograms.of(seed, size);
    Program again =
        ShapeLanguage.compile(ShapeLanguage.decompile(program, Limits.DEFAULT)).program();
    assertThat(Outputs.of(again)).isEqualTo(Outputs.of(program));
    assertThat(Outputs.of(again, 1.25f)).isEqualTo(Outputs.of(program, 1.25f));
  }

  @Property(seed = "2")
  void eitherLayoutGivesTheSameOutputs(@ForAll long seed) {
    Program program = RandomPrograms.of(seed, 60);
    for (Layout layout : Layout.values()) {
      Program converted = Fmt.read(Fmt.write(program.inLayout(layout, Limits.DEFAULT)));
      assertThat(converted.layout()).isEqualTo(layout);
      assertThat(Outputs.of(converted, 0.75f)).isEqualTo(Outputs.of(program, 0.75f));
    }
  }

  @Test
  void awkwardNamesSurviveAsText() {
    ProgramBuilder b = new ProgramBuilder();
    List<String> names = List.of("if", "a b", "v0", "x`\\\n", "e\u0301", "polar", "time", "a.x");
    names.forEach(name -> b.output(name, b.point(name, 1, 2).cartesian()));
    Program again =
        ShapeLanguage.compile(ShapeLanguage.decompile(b.build(), Limits.DEFAULT)).program();
    assertThat(again.arguments()).extracting(Program.Argument::name).containsAll(names);
    assertThat(Outputs.of(again)).isEqualTo(Outputs.of(b.build()));
  }

  @Test
  void anImporterSuppliesImportsByTheirResolvedNames() {
    Map<Path, String> assets =
        Map.of(
            Path.of("art", "parts", "a.shape"), "import \"../b{.shape\"\nlet a = b + 1",
            Path.of("art", "b{.shape"), "let b = 2");
    Importer importer = file -> assets.get(file).getBytes(StandardCharsets.UTF_8);
    String text = "import \"parts/a.shape\"\noutput a";
    Program program =
        ShapeLanguage.compile(text, Path.of("art", "main.shape"), Limits.DEFAULT, importer)
            .program();
    assertThat(Outputs.of(program).get("a")).containsExactly(3f, 0f);
  }
}
