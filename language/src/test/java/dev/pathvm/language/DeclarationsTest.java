package dev.pathvm.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.language.internal.Models;
import dev.pathvm.language.library.Builtins;
import dev.pathvm.language.library.Prelude;
import dev.pathvm.language.library.Reference;
import dev.pathvm.language.syntax.Parser;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.build.Easings;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Origin;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What declarations put into a model, and that the printer writes it all back. */
class DeclarationsTest {
  private static final String ALL =
      """
      size 2.5in, 3.5in
      param level = 7 in 1..9 step 1 label "Level" description "How \\"strong\\"\\n{{it}} is" group "Stats"
      param turn = 30deg in 0..360deg
      param lean: angle = 0 in -1..1
      param free: number = 5
      param p = (5, 0) in (0, 0)..(10, 0)
      param ink = #123456
      param framed = true
      param rarity = "rare" in ["common", "rare", "epic"]
      param name = ""
      param art = image()
      rate 24
      clip walk = 0..1.5
      clip `hit!` = 2
      translate (1, 2) { handle tip = p moves p, turn }
      output shown = framed and rarity == "rare"
      output ink
      output heading: angle = turn + lean
      """;

  private static void check(Model model) {
    List<Declaration.Parameter> parameters = model.declared(Declaration.Parameter.class);
    assertThat(parameters)
        .extracting(Declaration.Parameter::type)
        .containsExactly(
            Declaration.Type.POINT,
            Declaration.Type.NUMBER,
            Declaration.Type.ANGLE,
            Declaration.Type.ANGLE,
            Declaration.Type.NUMBER,
            Declaration.Type.POINT,
            Declaration.Type.COLOUR,
            Declaration.Type.SWITCH,
            Declaration.Type.CHOICE,
            Declaration.Type.TEXT,
            Declaration.Type.IMAGE);
    assertThat(parameters.get(1).step()).isEqualTo(1);
    assertThat(parameters.get(1).notes())
        .isEqualTo(new Declaration.Notes("Level", "How \"strong\"\n{it} is", "Stats"));
    assertThat(parameters.get(8).choices()).containsExactly("common", "rare", "epic");
    assertThat(model.code().arguments())
        .contains(new Argument("rarity", 1, 0, 0, 2, 0, 0), new Argument("p", 5, 0, 0, 10, 0, 0));
    assertThat(model.declarations())
        .contains(
            new Declaration.Unit(25.4f),
            new Declaration.FrameRate(24),
            new Declaration.Clip("walk", 0, 1.5f),
            new Declaration.Clip("hit!", 2, 2));
    Declaration.Handle handle = model.declared(Declaration.Handle.class).get(0);
    assertThat(handle.parameters()).containsExactly("p", "turn");
    assertThat(Outputs.pair(Outputs.values(model.code()), handle.point())).containsExactly(6f, 2f);
    assertThat(model.declared(Declaration.Output.class))
        .extracting(Declaration.Output::type)
        .containsExactly(Declaration.Type.SWITCH, Declaration.Type.COLOUR, Declaration.Type.ANGLE);
    assertThat(Outputs.of(model).get("shown")).containsExactly(1f, 0f);
  }

  @Test
  void everyKindIsDeclaredAndSurvivesPrinting() {
    Model model = Outputs.model(ALL);
    check(model);
    check(Outputs.model(Models.print(model, Limits.DEFAULT)));
  }

  @Test
  void aHandleMovesOnlyParameters() {
    assertThatThrownBy(
            () -> Outputs.model("handle tip = (0, 0) moves trun\nparam turn = 0 in 0..1"))
        .hasMessageStartingWith("shape:1:27: no parameter named 'trun'; did you mean 'turn'?");
  }

  @Test
  void aValueMadeInsideABuiltInNamesIt() {
    Model model = Outputs.model("param a = 0 in 0..1\noutput r = 2 * sqrt(a - 1)");
    float[] values = Outputs.values(model.code());
    int first =
        IntStream.range(0, values.length)
                .filter(i -> Float.isNaN(values[i]))
                .findFirst()
                .orElseThrow()
            / 2;
    Origin origin = model.origin(first - model.code().arguments().size());
    assertThat(origin.function() + " at " + origin.place()).isEqualTo("sqrt at shape:2:16");
  }

  @Test
  void theReferenceHasJustTheBuiltInNames() {
    Map<Reference.Kind, Set<String>> listed =
        Reference.ENTRIES.stream()
            .collect(
                Collectors.groupingBy(
                    Reference.Entry::kind,
                    Collectors.mapping(Reference.Entry::name, Collectors.toSet())));
    assertThat(listed.get(Reference.Kind.STATEMENT))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(Parser.KEYWORDS.stream(), Parser.SOFT_KEYWORDS.stream()).toList());
    assertThat(listed.get(Reference.Kind.FUNCTION))
        .containsExactlyInAnyOrderElementsOf(
            Stream.concat(
                    Builtins.functionNames().stream(),
                    Prelude.STATEMENTS.stream()
                        .filter(Stmt.Fn.class::isInstance)
                        .map(s -> s.at().text()))
                .toList());
    assertThat(listed.get(Reference.Kind.VALUE)).containsAll(Easings.NAMES);
    assertThat(
            Outputs.of(
                    Outputs.model(
                        "output n = count([" + String.join(", ", Builtins.valueNames()) + "])"))
                .get("n"))
        .startsWith((float) Builtins.valueNames().size());
  }
}
