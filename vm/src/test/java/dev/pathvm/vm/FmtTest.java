package dev.pathvm.vm;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.testing.RandomPrograms;
import dev.pathvm.vm.code.Interpreter;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class FmtTest {
  /** One parameter "ab", one swap, one output "c", and no drawing, with names as given. */
  private static byte[] tiny(int operation, int operand, String names) {
    ByteBuffer out = ByteBuffer.allocate(104 + names.length());
    out.put("RWY0".getBytes(US_ASCII))
        .putInt(1)
        .putInt(2)
        .putFloat(3)
        .putFloat(4)
        .put(new byte[16]);
    out.putInt(1).putInt(operation).putInt(operand).putInt(0).putInt(0);
    out.putInt(1).putInt(1).putInt(1).put(new byte[36]);
    return out.put(names.getBytes(StandardCharsets.ISO_8859_1)).array();
  }

  @Test
  void readsNamesWithAndWithoutTerminatorsAndWritesNone() {
    Program bare = Fmt.read(tiny(9, 0, "abc"));
    assertThat(bare.arguments()).containsExactly(new Program.Argument("ab", 3, 4, 0, 0, 0, 0));
    assertThat(bare.instructions())
        .containsExactly(new Program.Instruction(Operation.SWAP, 0, 0, 0));
    assertThat(bare.outputs()).containsExactly(new Program.Output("c", 1));
    assertThat(Fmt.read(tiny(9, 0, "ab\0c\0"))).isEqualTo(bare);
    assertThat(Fmt.write(bare)).isEqualTo(tiny(9, 0, "abc"));
  }

  @Test
  void faultsGiveTheByteTheEntryAndTheCause() {
    assertThatThrownBy(() -> Fmt.read(tiny(12, 0, "abc")))
        .hasMessage("byte 40: instruction 0: layout 1 has no operation 12");
    assertThatThrownBy(() -> Fmt.read(tiny(9, 1, "abc")))
        .hasMessage(
            "byte 40: instruction 0: operand 1 is not below the instruction's own address, 1");
    assertThatThrownBy(() -> Fmt.read(tiny(9, 0, "a\u00ffc")))
        .hasMessage("byte 8: argument 0: its name, at byte 104, is not UTF-8");
    assertThatThrownBy(() -> Fmt.read(tiny(9, 0, "ab")))
        .hasMessage("byte 104: the names need 3 bytes, but 2 remain");
    assertThatThrownBy(() -> Fmt.read("<svg>".getBytes(UTF_8))).hasMessageContaining("RWY0");
  }

  @Test
  void aWrongStepIsPlacedInsideItsPath() {
    ProgramBuilder b = new ProgramBuilder();
    Value p = b.constant(1, 2);
    b.stroke(b.path().line(p, p), p, b.colour(-1));
    b.stroke(b.path().line(p, p).line(p, p), p, b.colour(-1));
    byte[] bytes = Fmt.write(b.build());
    int lastStep = bytes.length - 2 * 12 - 4 - 4 - 8;
    ByteBuffer.wrap(bytes).putInt(lastStep + 4, 7);
    assertThatThrownBy(() -> Fmt.read(bytes))
        .hasMessage("byte " + lastStep + ": path step 2: line 7 does not exist (lines: 3)");
  }

  @Test
  void aHugeCountIsRefusedBeforeAnythingIsAllocated() {
    byte[] bytes = ByteBuffer.allocate(12).putInt(0x52575930).putInt(-1).array();
    assertThatThrownBy(() -> Fmt.read(bytes))
        .hasMessage("byte 4: 4294967295 arguments need 120259084260 bytes, but 4 remain");
  }

  @Test
  void limitsAreNamed() {
    byte[] bytes = Fmt.write(RandomPrograms.of(1, 100));
    for (Limit limit : List.of(Limit.FILE_BYTES, Limit.INSTRUCTIONS, Limit.PATH_STEPS)) {
      assertThatThrownBy(() -> Fmt.read(bytes, Limits.DEFAULT.with(limit, 2)))
          .isInstanceOfSatisfying(LimitException.class, e -> assertThat(e.limit()).isEqualTo(limit))
          .hasMessageContaining(limit.toString());
    }
  }

  @Test
  void aSecondLayoutFileIsNeverMistakenForTheFirst() {
    Drawing nothing = new ProgramBuilder().build().drawing();
    for (int length = 1; length < 40; length++) {
      List<Program.Argument> arguments =
          Stream.of("a".repeat(length), "b", "c")
              .map(name -> new Program.Argument(name, 1, 2))
              .toList();
      Program program = new Program(Layout.TWO, arguments, List.of(), List.of(), nothing);
      assertThat(Fmt.read(Fmt.write(program))).isEqualTo(program);
    }
  }

  @Property(seed = "1")
  void programsSurviveARoundTrip(@ForAll long seed, @ForAll @IntRange(max = 60) int size) {
    Program program = RandomPrograms.of(seed, size);
    byte[] bytes = Fmt.write(program);
    assertThat(Fmt.read(bytes)).isEqualTo(program);
    assertThat(Fmt.write(Fmt.read(bytes))).isEqualTo(bytes);
  }

  @Property(seed = "2", tries = 10)
  void everyTruncationIsRefusedWithAPlace(@ForAll long seed) {
    byte[] bytes = Fmt.write(RandomPrograms.of(seed, 8));
    for (int length = 0; length < bytes.length; length++) {
      byte[] cut = Arrays.copyOf(bytes, length);
      assertThatThrownBy(() -> Fmt.read(cut))
          .isInstanceOf(PathVmException.class)
          .hasMessageStartingWith("byte ");
    }
  }

  @Property(seed = "3", tries = 3000)
  void corruptionEndsInOurExceptionOrAValidProgram(@ForAll long seed) {
    Random random = new Random(seed);
    byte[] bytes = Fmt.write(RandomPrograms.of(seed, 8));
    for (int i = random.nextInt(3); i >= 0; i--) {
      bytes[random.nextInt(bytes.length)] =
          (byte) (random.nextBoolean() ? random.nextInt() : random.nextInt(8));
    }
    try {
      Program program = Fmt.read(bytes);
      assertThat(Interpreter.defaults(program)).hasSize(2 * program.valueCount());
    } catch (PathVmException e) {
      assertThat(e).hasMessageStartingWith("byte ");
    }
  }
}
