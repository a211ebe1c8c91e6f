package dev.pathvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.language.print.Printer;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShapePlayerTest {
  private static final String SOURCE =
      """
      size 100, 100
      param lift = 0 in -1..1
      param wide = 10 in 0..100
      param health = 1 in 0..1
      param tint = #ff000000
      param mood = "calm" in ["calm", "cross"]
      param lit = false
      param say = "hi"
      clip walk = 0..1
      clip step = 0.5
      clip flinch = 2..2.5
      part panel {
        fill rectangle((0, 0), (80, 80)) with tint
        part knob { fill rectangle((0, 0), (50, 50)) with black }
      }
      part lid { fill rectangle((40, 40), (20, 20)) with black }

      state idle
      state hover { lift = 1; wide = wide * 2 }
      state pressed { lift = -1 }
      transition to pressed on press knob over 1 with linear
      transition to hover on hover panel over 0.5 with spring(0.4)
      transition to idle on leave panel over 1 with bezier(0.2, 0, 0.3, 1)

      state walking in body loops walk
      state hurt in body plays flinch
      transition to hurt on "hit"
      transition hurt to walking on end

      state well in skin
      state ill in skin { tint = #0000ff; mood = "cross"; lit = true; say = "ow" }
      transition well to ill when health < 0.3 over 2 with linear
      transition ill to well on click lid when health > 0.5
      """;

  private final ParametricShape shape = ParametricShape.parse(SOURCE);
  private final ShapeInstance instance = shape.newInstance();
  private final ShapePlayer player = new ShapePlayer(instance);
  private final List<String> heard = new ArrayList<>();

  ShapePlayerTest() {
    player.setListener(
        new ShapePlayer.Listener() {
          @Override
          public void ended(String clip) {
            heard.add("end " + clip);
          }

          @Override
          public void marker(String name) {
            heard.add(name);
          }

          @Override
          public void clicked(Part part) {
            heard.add("click " + part);
          }
        });
  }

  private float value(String name) {
    return instance.x(shape.parameter(name));
  }

  @Test
  void thePointerHoversPressesAndClicksTheTopmostPart() {
    player.pointer(10, 10, false);
    assertThat(player.state()).isEqualTo("hover");
    player.pointer(10, 10, true);
    player.advance(0.25);
    assertThat(value("lift")).isEqualTo(-0.25f);
    player.pointer(10, 10, false);
    player.pointer(45, 45, false);
    assertThat(player.state()).as("under the lid").isEqualTo("idle");
    player.pointer(45, 45, true);
    player.pointer(10, 10, true);
    assertThat(player.state()).as("dragged in").isEqualTo("hover");
    player.pointer(10, 10, false);
    player.pointer(10, 10, true);
    player.pointerLeft();
    assertThat(heard).containsExactly("click knob");
  }

  @Test
  void anInterruptedSpringKeepsItsPlaceAndSpeed() {
    player.pointer(10, 10, true);
    player.advance(0.499);
    float before = value("lift");
    player.advance(0.001);
    float at = value("lift");
    player.pointer(10, 10, false);
    assertThat(value("lift")).isEqualTo(at);
    player.advance(0.00001);
    assertThat((value("lift") - at) / 0.00001).isCloseTo((at - before) / 0.001, within(0.02));
  }

  @Test
  void aSpringFollowsItsEquationWhateverTheSteps() {
    player.pointer(10, 10, false);
    double omega = 2 * Math.PI / 0.5;
    double x = 0;
    double speed = 0;
    for (int i = 0; i < 300_000; i++) {
      speed += 1e-6 * (omega * omega * (1 - x) - 2 * 0.6 * omega * speed);
      x += 1e-6 * speed;
    }
    player.advance(0.1);
    player.advance(0.2);
    assertThat((double) value("lift")).isCloseTo(x, within(1e-4));
  }

  @Test
  void aStateWorksFromTheValuesAtRestAndGoesBackToThem() {
    instance.set(shape.parameter("wide"), 30);
    for (int visit = 0; visit < 3; visit++) {
      player.pointer(10, 10, false);
      player.advance(5);
      assertThat(value("wide")).isEqualTo(60);
      player.pointerLeft();
      player.advance(0.1);
    }
    player.advance(1);
    assertThat(value("wide")).isEqualTo(30);
  }

  @Test
  void clipsReportMarkersAndEndsAndHandOnTheRestOfAStep() {
    player.advance(1.25);
    assertThat(player.fire("hit")).isTrue();
    player.advance(1.25);
    assertThat(heard).containsExactly("step", "end walk", "end flinch", "step");
    assertThat(value("time")).isEqualTo(0.75f);
    player.advance(1e12);
    assertThat(value("time")).isEqualTo(0.75f);
  }

  @Test
  void aConditionSetsEveryTypeAndAColourFadesInWithoutItsOldHue() {
    instance.set(shape.parameter("health"), 0.1f);
    player.advance(1);
    assertThat(instance.colour(shape.parameter("tint"))).isEqualTo(0x800000ff);
    assertThat(instance.text(shape.parameter("mood"))).isEqualTo("cross");
    assertThat(instance.text(shape.parameter("say"))).isEqualTo("ow");
    assertThat(instance.isOn(shape.parameter("lit"))).isTrue();
    for (float health : new float[] {0.4f, 1}) {
      instance.set(shape.parameter("health"), health);
      player.pointer(55, 55, true);
      player.pointer(55, 55, false);
      assertThat(player.isIn("well")).isEqualTo(health > 0.5);
    }
    assertThat(instance.text(shape.parameter("say"))).isEqualTo("hi");
  }

  @Test
  void presetsAreAppliedAndBlendedTo() {
    String json =
        "\uFEFF{\"a\": {\"health\": 0, \"size\": [50, 60], \"tint\": \"#00ff00\", \"helth\": 1},\r\n"
            + "\"b\": {\"wide\": \"180deg\", \"size.y\": 7, \"mood\": \"cross\", \"lit\": true}}";
    Map<String, Preset> presets = Preset.read(json.getBytes(UTF_8), "p.json");
    Preset first = requireNonNull(presets.get("a"));
    player.blendTo(first, 2, "linear");
    player.advance(1);
    assertThat(value("health")).isEqualTo(0.5f);
    assertThat(first.unknown(shape)).singleElement().asString().contains("helth");
    requireNonNull(presets.get("b")).applyTo(instance);
    assertThat(List.of(value("wide"), value("size"), value("mood"), value("lit")))
        .containsExactly((float) Math.PI, 75f, 1f, 1f);
    assertThatThrownBy(() -> Preset.read("{\"a\":\n {\"b\": }}".getBytes(UTF_8), "p.json"))
        .hasMessageContainingAll("p.json", "line 2, column 8");
  }

  @Test
  void statesSurviveStoringAndPrinting() {
    ParametricShape stored = ParametricShape.read(shape.toPvm(), Path.of("a.pvm"), Limits.DEFAULT);
    ParametricShape printed =
        ParametricShape.parse(Printer.print(Shapes.model(stored), Limits.DEFAULT));
    ShapePlayer copy = new ShapePlayer(printed.newInstance());
    for (ShapePlayer each : List.of(player, copy)) {
      each.instance().set(each.instance().shape().parameter("health"), 0);
      each.pointer(10, 10, false);
      each.fire("hit");
      each.advance(0.7);
    }
    for (String name : List.of("lift", "wide", "time", "mood", "lit", "tint-ba")) {
      assertThat(copy.instance().x(printed.parameter(name))).as(name).isEqualTo(value(name));
    }
  }

  @Test
  void aWarmPlayerAllocatesNothing() {
    ShapePlayer quiet = new ShapePlayer(shape.withEngine(Engine.INTERPRETER).newInstance());
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 4; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      for (int i = 0; i < 200; i++) {
        quiet.pointer(i % 90, i % 90, i % 7 < 3);
        quiet.fire("hit");
        quiet.advance(i % 5 * 0.3);
      }
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "state x { lyft = 1 } | lift",
        "state x { lift = #f00 } | number",
        "state x in other { lift = 1 } | another layer",
        "state x in body plays wolk | walk",
        "state idle | already exists",
        "transition to hovr | hover",
        "transition to idle on click nob | knob",
        "transition well to idle | layer",
        "transition to idle over 1 with ease_ot | ease_out",
        "transition to idle with spring(1) | bounce",
        "transition to idle over -1 | 0 seconds"
      })
  void aMistakeIsPlacedAndExplained(String line, String hint) {
    assertThatThrownBy(() -> ParametricShape.parse(SOURCE + line))
        .hasMessageContainingAll(":" + (SOURCE.lines().count() + 1) + ":", hint);
  }
}
