package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.language.internal.Models;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.pvm.PvmReader;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two points that are named as FMT names a colour's halves. */
class ColourHalvesTest {
  @ParameterizedTest
  @CsvSource({"rg, ba", "red-green, blue-alpha"})
  void areOneColourAndKeepTheirArguments(String first, String second) {
    ParametricShape shape =
        ParametricShape.parse(
            "size 9, 9\nparam `c-"
                + first
                + "` = (1, 0.5) in (0, 0)..(2, 2)\nparam `c-"
                + second
                + "` = (0, 1)\nparam n = 1 in 0..2\noutput o = `c-"
                + second
                + "` * n");
    Model model = Shapes.model(shape);
    Model printed = Shapes.model(ParametricShape.parse(Models.print(model, Limits.DEFAULT)));
    for (Model each : List.of(model, printed, PvmReader.read(shape.toPvm(), Limits.DEFAULT))) {
      List<Declaration.Parameter> parameters = each.declared(Declaration.Parameter.class);
      assertThat(parameters)
          .extracting(p -> p.name() + " " + p.type())
          .containsExactly("size POINT", "c COLOUR", "n NUMBER");
      assertThat(parameters.get(1).arguments())
          .extracting(address -> each.code().arguments().get(address))
          .containsExactly(
              new Argument("c-" + first, 1, 0.5f, 0, 2, 0, 2), model.code().arguments().get(2));
    }
  }

  @Test
  void stayApartIfAHandleMovesOne() {
    ParametricShape shape =
        ParametricShape.parse(
            "param `c-rg` = (1, 0)\nparam `c-ba` = (0, 1)\nhandle h = `c-rg` moves `c-rg`");
    assertThat(Shapes.model(shape).declared(Declaration.Parameter.class))
        .extracting(Declaration.Parameter::name)
        .containsExactly("c-rg", "c-ba");
  }
}
