package dev.pathvm.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A scene with blocks, through each format that can be read again. */
class ShapeWriterTest {
  private final List<String> losses = new ArrayList<>();

  private static ShapeInstance parse(String body) {
    return ParametricShape.parse("size 60, 60\nparam r = 9 in 0..30\n" + body).newInstance();
  }

  private static ShapeInstance read(byte[] bytes) {
    return new ShapeReader().read(bytes, Looks.NAME).newInstance();
  }

  private byte[] pack(ShapeInstance instance, String... names) {
    IconPackBuilder pack = new IconPackBuilder(losses::add);
    Arrays.stream(names).forEach(name -> pack.add(name, 60, 60, instance));
    return pack.encode();
  }

  private static void assertAlike(ShapeInstance actual, ShapeInstance wanted) {
    int[] a = Looks.draw(actual).pixels();
    int[] b = Looks.draw(wanted).pixels();
    IntUnaryOperator error =
        i ->
            IntStream.of(0, 8, 16, 24)
                .map(s -> Math.abs((a[i] >>> s & 255) - (b[i] >>> s & 255)))
                .sum();
    assertThat(Looks.area(wanted)).isGreaterThan(100);
    assertThat(IntStream.range(0, b.length).map(error).average().orElseThrow()).isLessThan(1.5);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "clip circle((30, 30), r) { rotate 0.3 { fill rectangle((20, 0), (90, 30)) with #f00 } }",
        "opacity 0.5 { stroke polygon((30, 30), r, 5) width 6 joins mitre with #00f }",
        "fill path { add circle((24, 30), r); add circle((36, 30), r) } rule evenodd with #080",
        "scale (1, 0.5) { stroke arc((30, 50), r, 0, 4) width 8 dash 9 gap 3 with #000 }",
        "fill circle((30, 1e6), 1e6 - r) with #000"
      })
  void everyFormatKeepsThePictureAtItsPresentValues(String body) {
    ShapeInstance instance = parse(body);
    instance.set(instance.shape().parameter("r"), 20);
    assertAlike(read(ShapeWriter.pvm(instance)), instance);
    assertAlike(ParametricShape.parse(ShapeWriter.source(instance)).newInstance(), instance);
    assertAlike(read(Fmt.write(ShapeWriter.program(instance, loss -> {}))), instance);
    assertAlike(read(Rvg.encode(instance, losses::add)), instance);
    assertAlike(read(pack(instance, "icon")), instance);
    assertThat(losses).isEmpty();
  }

  @Test
  void aGradientIsKeptByRvgAndAveragedByAPack() {
    ShapeInstance ramp =
        parse("fill rectangle((0, 0), (60, 30)) with linear((0, 0), (60, 0), #f00, #00f)");
    assertAlike(read(Rvg.encode(ramp)), ramp);
    assertThat(Looks.at(read(pack(ramp, "icon")), 2, 2)).matches("#(7f|80)00(7f|80)");
    assertThat(losses).singleElement().asString().contains("average");
  }

  @Test
  void effectsAreNamedAsLost() {
    ShapeInstance soft = parse("blur 2 { fill circle((30, 30), r) with black }");
    Rvg.encode(soft, losses::add);
    pack(soft, "icon");
    ShapeWriter.program(soft, losses::add);
    assertThat(losses).hasSize(3).allMatch(loss -> loss.contains("has no blur"));
  }

  @Test
  void roundJoinsBecomeOutlinesInRvg() {
    byte[] bytes = Rvg.encode(parse("stroke rectangle((9, 9), (30, 30)) width 8 with black"));
    assertThat(RvgCodec.read(bytes, Limits.DEFAULT).graphics().get(0).entries())
        .singleElement()
        .satisfies(entry -> assertThat(entry.properties()).extracting("tag").containsExactly(1));
  }

  @Test
  void aJavaCallerIsToldOfTheMethodThatChoosesAnItem() {
    byte[] two = pack(parse("fill circle((30, 30), r) with black"), "a", "b");
    assertThatThrownBy(() -> read(two)).hasMessageEndingWith("choose one with withItem");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS) // A path cannot have a colon there.
  void aPresetLoadsByItsName() throws IOException {
    assertAlike(
        new ShapeReader().load(Path.of("office:star5")).newInstance(),
        new ShapeReader().preset("star5").newInstance());
  }
}
