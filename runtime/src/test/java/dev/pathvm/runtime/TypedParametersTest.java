package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.vm.PathVmException;
import org.junit.jupiter.api.Test;

class TypedParametersTest {
  private static final ParametricShape CARD =
      ParametricShape.parse(
          """
      param name = "Ada"
      param rarity = "rare" in ["common", "rare", "epic"]
      param framed = true
      param level = 7 in 1..9 step 1
      output ink = if rarity == "epic" then #ff000080 else #00f
      output strong = framed and level > 5
      """);

  private final ShapeInstance card = CARD.newInstance();

  @Test
  void releasedCallsSeeOnlyWhatTheMachineHolds() {
    assertThat(CARD.parameters())
        .extracting(Parameter::kind)
        .containsOnly(Parameter.Kind.NUMBER)
        .hasSize(3);
    assertThat(CARD.outputs())
        .extracting(Output::name)
        .containsExactly("ink-rg", "ink-ba", "strong");
    assertThat(CARD.allParameters())
        .extracting(Parameter::type)
        .containsExactly(ValueType.TEXT, ValueType.CHOICE, ValueType.SWITCH, ValueType.NUMBER);
    assertThat(CARD.typedOutputs())
        .extracting(Output::type)
        .containsExactly(ValueType.COLOUR, ValueType.SWITCH);
  }

  @Test
  void valuesKeepTheirTypes() {
    card.setText(CARD.parameter("rarity"), "EPIC");
    card.setText(CARD.parameter("name"), "{level}");
    assertThat(card.colour(CARD.output("ink"))).isEqualTo(0x80ff0000);
    assertThat(card.text(CARD.parameter("rarity"))).isEqualTo("epic");
    assertThat(card.text(CARD.parameter("name"))).isEqualTo("{level}");
    assertThat(card.isOn(CARD.output("strong"))).isTrue();
    card.setSwitch(CARD.parameter("framed"), false);
    assertThat(card.isOn(CARD.output("strong"))).isFalse();
    card.reset();
    assertThat(card.text(CARD.parameter("name"))).isEqualTo("Ada");
    assertThat(card.isOn(CARD.parameter("framed"))).isTrue();
  }

  @Test
  void aWrongValueOrTypeIsNamed() {
    assertThatThrownBy(() -> card.setText(CARD.parameter("rarity"), "mythic"))
        .isInstanceOf(PathVmException.class)
        .hasMessageContaining("'common', 'rare', 'epic'");
    assertThatThrownBy(() -> card.set(CARD.parameter("name"), 1))
        .hasMessage("'name' is a text, not a number or a point");
    assertThatThrownBy(() -> card.setText(CARD.parameter("level"), "7"))
        .hasMessage("'level' is a number, not a text");
  }
}
