package dev.pathvm.formats.pack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.formats.IconPackBuilder;
import dev.pathvm.formats.Looks;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.pack.IconProgram.Op;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class PackTest {
  private static IconProgram program(Random random) {
    Supplier<Float> coordinate =
        () ->
            switch (random.nextInt(3)) {
              case 0 -> (float) (random.nextInt(128) - 64);
              case 1 -> random.nextInt(16_384) / 64f - 128;
              default -> Float.intBitsToFloat(Float.floatToIntBits(random.nextFloat() * 500) & ~3);
            };
    List<Op> ops = new ArrayList<>();
    for (int code :
        List.of(
            IconProgram.COLOUR,
            IconProgram.BEGIN,
            IconProgram.LINES,
            IconProgram.MOVE,
            IconProgram.CUBICS,
            IconProgram.PALETTE_COLOUR,
            IconProgram.BEGIN,
            IconProgram.QUADRATICS)) {
      int floats =
          code < IconProgram.BEGIN
              ? 0
              : code == IconProgram.CUBICS ? 6 : code == IconProgram.QUADRATICS ? 4 : 2;
      for (int i = code < IconProgram.LINES ? 0 : random.nextInt(random.nextInt(9) == 0 ? 40 : 3);
          i >= 0;
          i--) {
        ops.add(
            new Op(
                code,
                code == IconProgram.COLOUR ? random.nextInt() : 0,
                Stream.generate(coordinate).limit(floats).toList()));
      }
    }
    return new IconProgram(List.of(0f, 0f, 48f, 200.5f), ops);
  }

  private static byte[] pack(IconProgram program) {
    return PackCodec.write(
        new Pack(
            List.of(
                new Pack.Palette(0, List.of(0x80112233)),
                new Pack.Unknown(7, ByteBuffer.wrap(new byte[3])),
                new Pack.Icon("é", List.of(new Pack.Variant(24, 24, program.encode(0), 0))))));
  }

  @Property(seed = "1")
  void packsSurviveARoundTrip(@ForAll long seed) {
    IconProgram program = program(new Random(seed));
    byte[] bytes = pack(program);
    Pack read = PackCodec.verified(bytes, Limits.DEFAULT);
    assertThat(PackCodec.write(read)).isEqualTo(bytes);
    assertThat(
            IconProgram.decode(
                "é", read.all(Pack.Icon.class).get(0).variants().get(0), 1, Limits.DEFAULT))
        .isEqualTo(program);
  }

  @Property(seed = "2", tries = 300)
  void damageIsRefusedInOurOwnWords(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = pack(program(random));
    byte[] cut = Arrays.copyOf(bytes, 4 + random.nextInt(bytes.length - 4));
    assertThatThrownBy(() -> PackCodec.read(cut))
        .isInstanceOf(PathVmException.class)
        .hasMessageStartingWith("byte ");
    bytes[4 + random.nextInt(bytes.length - 4)] = (byte) random.nextInt();
    Looks.assertReadOrRefused(bytes);
  }

  @Test
  void coordinatesTakeTheShortestFormWithinTheTolerance() {
    IconProgram program =
        new IconProgram(
            List.of(0f, 0f, 7f, 7.5f), List.of(new Op(IconProgram.MOVE, 0, List.of(7.004f, 300f))));
    assertThat(HexFormat.of().formatHex(program.encode(0.005f).array()))
        .isEqualTo("81818f8287" + "718f00009643" + "00");
  }

  @Test
  void openingOneIconDoesNotDecodeTheOthers() {
    Pack.Variant good =
        new Pack.Variant(8, 8, new IconProgram(List.of(0f, 0f, 8f, 8f), List.of()).encode(0), 0);
    Pack.Variant bad =
        new Pack.Variant(
            8,
            8,
            new IconProgram(
                    List.of(0f, 0f, 8f, 8f),
                    List.of(new Op(IconProgram.PALETTE_COLOUR, 5, List.of())))
                .encode(0),
            0);
    byte[] bytes =
        PackCodec.write(
            new Pack(
                IntStream.range(0, 7000)
                    .<Pack.Segment>mapToObj(
                        i -> new Pack.Icon("i" + i, List.of(i == 6999 ? good : bad)))
                    .toList()));
    assertThat(
            Looks.area(new ShapeReader().withItem("i6999").read(bytes, Looks.NAME).newInstance()))
        .isZero();
    assertThatThrownBy(() -> new ShapeReader().withItem("i0").read(bytes, Looks.NAME))
        .hasMessage(
            "test: byte 33: icon 'i0', variant 8x8: colour 5 is past the end of the palette, which has 0");
  }

  @Test
  void aBuiltPackHasVariantsThemesAndNoOverlaps() {
    String cross =
        "size 20, 20; fill path { add rectangle((0, 8), (20, 4)); add rectangle((8, 0), (4, 20)) } with #102030";
    IconPackBuilder builder =
        new IconPackBuilder(
            loss -> {
              throw new AssertionError(loss);
            });
    builder.add(
        "plus",
        10,
        10,
        ParametricShape.parse("size 20, 20; stroke circle((10, 10), 6) width 4 with #10203080")
            .newInstance());
    builder.add("plus", 40, 40, ParametricShape.parse(cross).newInstance());
    builder.addTheme(Map.of(0xff102030, 0xffffffff));
    byte[] bytes = builder.encode();
    ShapeInstance large =
        new ShapeReader().withIconSize(80, 40).read(bytes, Looks.NAME).newInstance();
    assertThat(Looks.area(large)).isEqualTo(144 * 8);
    large.setColour(large.shape().parameter("colour1"), 0xff00ff00);
    assertThat(Looks.at(large, 40, 20)).isEqualTo("#00ff00");
    ShapeInstance small =
        new ShapeReader().withIconSize(39, 39).withPalette(1).read(bytes, Looks.NAME).newInstance();
    assertThat(List.of(Looks.at(small, 19, 7), Looks.at(small, 19, 19)))
        .containsExactly("#ffffff80", "#00000000");
  }
}
