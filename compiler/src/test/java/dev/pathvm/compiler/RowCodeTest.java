package dev.pathvm.compiler;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.testing.RandomPrograms;
import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import dev.pathvm.vm.code.Interpreter;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.CodeSizeEvaluator;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.util.CheckClassAdapter;
import org.objectweb.asm.util.TraceClassVisitor;

class RowCodeTest {
  /** Both lanes of every address that an output or a drawing table names. */
  private static int[] slotsReadLater(Program program) {
    BitSet slots = new BitSet();
    Consumer<int[]> mark =
        addresses -> Arrays.stream(addresses).forEach(a -> slots.set(2 * a, 2 * a + 2));
    Drawing drawing = program.drawing();
    mark.accept(program.outputs().stream().mapToInt(Program.Output::address).toArray());
    drawing.steps().forEach(step -> mark.accept(drawing.segment(step).addresses()));
    drawing.triangles().forEach(triangle -> mark.accept(triangle.addresses()));
    drawing.strokers().forEach(stroker -> mark.accept(stroker.addresses()));
    return slots.stream().toArray();
  }

  private static RowCode compile(Program program, Consumer<byte[]> observer) {
    return RowCode.compile(program, slotsReadLater(program), observer);
  }

  /** Whether compiled code and the interpreter agree on a run of parameter values. */
  private static boolean agrees(Program program, RowCode code, long seed) {
    Random random = new Random(seed);
    float[] expected = Interpreter.defaults(program);
    float[] actual = Arrays.copyOf(expected, code.length());
    int[] slots = slotsReadLater(program);
    Interpreter interpreter = new Interpreter(program);
    for (int row = 0; row < 18; row++) {
      for (int slot = 0; slot < 2 * program.arguments().size(); slot++) {
        // In the later rows most lanes stay as they are, so that work is skipped.
        if (!program.arguments().get(slot / 2).name().isEmpty()
            && (row < 9 || random.nextInt(5) == 0)) {
          expected[slot] =
              RandomPrograms.value(random, row < 9 ? (2 - row % 3) * 20 : row / 15 * 40);
          actual[slot] = expected[slot];
        }
      }
      interpreter.run(expected);
      code.run(actual);
      if (Arrays.stream(slots).anyMatch(slot -> Float.compare(expected[slot], actual[slot]) != 0)) {
        return false;
      }
    }
    return true;
  }

  private static void check(byte[] bytes) {
    ClassNode checked = new ClassNode();
    // The JVM verifies the flow of data itself, when the class is defined.
    new ClassReader(bytes).accept(new CheckClassAdapter(checked, false), 0);
    for (MethodNode method : checked.methods) {
      CodeSizeEvaluator size = new CodeSizeEvaluator(null);
      method.accept(size);
      assertThat(size.getMaxSize()).isLessThan(8000);
    }
  }

  @Property(seed = "1", tries = 1500)
  void smallProgramsMatchTheInterpreter(@ForAll long seed, @ForAll @IntRange(max = 40) int size) {
    Program program = RandomPrograms.of(seed, size);
    assertThat(agrees(program, compile(program, bytes -> {}), seed)).isTrue();
  }

  @Property(seed = "2", tries = 50)
  void programsOfManyMethodsMatchAndAreWellFormed(
      @ForAll long seed, @ForAll @IntRange(min = 200, max = 1500) int size) {
    Program program = RandomPrograms.of(seed, size);
    assertThat(agrees(program, compile(program, RowCodeTest::check), seed)).isTrue();
  }

  @Property(seed = "3", tries = 2)
  void programsOfManyClassesMatch(@ForAll long seed) {
    Program program = RandomPrograms.of(seed, 40_000);
    List<byte[]> classes = new ArrayList<>();
    assertThat(agrees(program, compile(program, classes::add), seed)).isTrue();
    assertThat(classes).hasSizeGreaterThan(2).allSatisfy(RowCodeTest::check);
  }

  @Property(seed = "4", tries = 120)
  void repetitiveProgramsMatch(@ForAll long seed, @ForAll @IntRange(min = 3, max = 30) int block) {
    Program program = RandomPrograms.repetitive(seed, block, (seed % 2 == 0 ? 4000 : 500) / block);
    assertThat(agrees(program, compile(program, RowCodeTest::check), seed)).isTrue();
  }

  /** Parts with a parameter each, long enough to have methods of their own. */
  private static Program parts(int count, int length) {
    ProgramBuilder b = new ProgramBuilder();
    for (int part = 0; part < count; part++) {
      Value p = b.point("p" + part, 1, 2);
      Value sum = p;
      for (int i = 0; i < length; i++) {
        Value scaled = p.times(i + 2.5f);
        sum = sum.plus(part % 2 == 0 ? scaled : scaled.cartesian());
      }
      b.output("o" + part, sum);
    }
    return b.build();
  }

  @Property(seed = "6", tries = 12)
  void separatePartsMatchAsFewParametersChange(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 40) int count,
      @ForAll @IntRange(min = 20, max = 300) int length) {
    Program program = parts(count, length);
    assertThat(agrees(program, compile(program, RowCodeTest::check), seed)).isTrue();
  }

  @Test
  void whatNoChangeReachesIsLeftAlone() {
    Program program = parts(5, 400);
    RowCode code = compile(program, bytes -> {});
    float[] values = Arrays.copyOf(Interpreter.defaults(program), code.length());
    code.run(values);
    int first = 2 * program.outputs().get(0).address();
    int last = 2 * program.outputs().get(4).address();
    float before = values[first];
    values[last] = 123;
    values[2 * program.arguments().stream().map(Program.Argument::name).toList().indexOf("p0")] = 2;
    code.run(values);
    assertThat(values[first]).isEqualTo(2 * before);
    assertThat(values[last]).isEqualTo(123);
    code.runAfresh(values);
    assertThat(values[last]).isEqualTo(Interpreter.defaults(program)[last]);
  }

  @Test
  void aLongRepetitionBecomesALoop() {
    ProgramBuilder b = new ProgramBuilder();
    Value p = b.point("p", 1, 2);
    for (int i = 0; i < 5000; i++) {
      b.output("o" + i, p.times(i + 2.5f).plus(b.constant(i * i + 1, 7)));
    }
    Program program = b.build();
    AtomicInteger size = new AtomicInteger();
    assertThat(agrees(program, compile(program, bytes -> size.addAndGet(bytes.length)), 1))
        .isTrue();
    assertThat(size).hasValueLessThan(5000);
  }

  /** Stretches of one formula, each with a length and a gain of its own, and odd ones between. */
  private static Program interrupted(long seed, int stretches) {
    Random random = new Random(seed);
    ProgramBuilder b = new ProgramBuilder();
    Value p = b.point("p", 1, 2);
    Value sum = p;
    int outputs = 0;
    for (int stretch = 0; stretch < stretches; stretch++) {
      Value gain = b.constant(RandomPrograms.value(random, 5), random.nextFloat());
      for (int left = 100 + random.nextInt(40); left > 0; left--) {
        Value point = p.plus(b.constant(random.nextFloat(), random.nextFloat())).times(gain);
        b.output("o" + outputs++, point.dividedBy(p));
        sum = sum.plus(point.swap());
      }
      b.output("o" + outputs++, random.nextBoolean() ? sum.times(sum) : sum.dividedBy(p).minus(p));
      sum = p.times(stretch + 2.5f);
    }
    return b.build();
  }

  @Property(seed = "5", tries = 5)
  void interruptedRepetitionsMatch(@ForAll long seed) {
    Program program = interrupted(seed, 100);
    assertThat(agrees(program, compile(program, RowCodeTest::check), seed)).isTrue();
  }

  @Test
  void interruptedRepetitionsShareTheirCode() {
    assertThat(codeSize(800)).isLessThan(2 * codeSize(200));
  }

  private static int codeSize(int stretches) {
    ProgramBuilder b = new ProgramBuilder();
    Value p = b.point("p", 1, 2);
    for (int i = 0; i < 200 * stretches; i++) {
      Value point = p.times(i + 2.5f).plus(b.constant(i + 0.25f, 7));
      b.output("o" + i, i % 200 == 0 ? point.dividedBy(p) : point);
    }
    AtomicInteger size = new AtomicInteger();
    compile(b.build(), bytes -> size.addAndGet(bytes.length));
    return size.get();
  }

  /** No size beyond this one changes what the compiler does. */
  @Test
  void aProgramTooLargeForASecondVersionMatches() {
    Program program = RandomPrograms.of(4, RowCode.LARGEST_SPECIALISED * 4 / 5);
    assertThat(program.valueCount()).isGreaterThan(RowCode.LARGEST_SPECIALISED);
    assertThat(agrees(program, compile(program, bytes -> {}), 4)).isTrue();
  }

  @Test
  void anEmitterThatTakesClampForMaxIsCaught() {
    BiConsumer<LaneOp, MethodVisitor> wrong =
        (op, code) -> {
          if (op == LaneOp.RAISE) {
            code.visitMethodInsn(Opcodes.INVOKESTATIC, "java/lang/Math", "max", "(FF)F", false);
          } else {
            op.emit(code);
          }
        };
    assertThat(IntStream.range(0, 100).mapToObj(seed -> RandomPrograms.of(seed, 40)))
        .anyMatch(
            program ->
                !agrees(
                    program, new RowCode(program, slotsReadLater(program), wrong, bytes -> {}), 1));
  }

  @Test
  void theCodeForASmallProgramIsAsApproved() throws IOException {
    ProgramBuilder b = new ProgramBuilder();
    Value p = b.point("p", 1, 2);
    Value folded = b.constant(1, 2).plus(b.constant(2, 2));
    p.polar(); // Dead.
    b.output("a", p.swap().dividedBy(folded));
    b.output("b", p.cartesian().plus(p.cartesian()));
    StringWriter listing = new StringWriter();
    compile(
        b.build(),
        bytes -> new ClassReader(bytes).accept(new TraceClassVisitor(new PrintWriter(listing)), 0));
    assertThat(listing.toString())
        .isEqualTo(Files.readString(Path.of("src/test/resources/small-program.txt")));
  }
}
