package dev.pathvm.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.compiler.RowCode;
import dev.pathvm.testing.RandomPrograms;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import java.nio.file.Path;
import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(120)
class TieringTest {
  private final Program program = RandomPrograms.of(5, 300);

  @Test
  void threadsGetEqualResultsWhileAShapeMovesToCompiledCode() throws Exception {
    ParametricShape shape = ParametricShape.of(program);
    ParametricShape reference = shape.withEngine(Engine.INTERPRETER);
    assertThat(shape.engineInUse()).isEqualTo(Engine.INTERPRETER);
    Callable<Boolean> user =
        () -> {
          ShapeInstance actual = shape.newInstance();
          ShapeInstance expected = reference.newInstance();
          boolean equal = true;
          for (int row = 0, after = 0; after < 100 && shape.whyInterpreted().isEmpty(); row++) {
            after += shape.engineInUse() == Engine.JIT ? 1 : 0;
            actual.set(shape.parameter("p0"), row * 0.01f, 1);
            expected.set(shape.parameter("p0"), row * 0.01f, 1);
            equal &=
                shape.outputs().stream()
                    .allMatch(o -> Float.compare(actual.x(o), expected.x(o)) == 0);
          }
          return equal;
        };
    ExecutorService pool = Executors.newFixedThreadPool(4);
    for (Future<Boolean> result : pool.invokeAll(Collections.nCopies(4, user))) {
      assertThat(result.get()).isTrue();
    }
    pool.shutdown();
    assertThat(shape.engineInUse()).isEqualTo(Engine.JIT);
    assertThat(reference.engineInUse()).isEqualTo(Engine.INTERPRETER);
  }

  @Test
  void whereClassesCannotBeDefinedAutoSaysWhyAndJitFails() {
    Supplier<RowCode> forbidden =
        () -> {
          throw new UnsupportedOperationException("no class definition");
        };
    float[] values = Interpreter.defaults(program);
    Tiering auto = new Tiering(program, values, Engine.AUTO, forbidden);
    while (auto.obstacle().isEmpty()) {
      auto.run(values.clone());
    }
    assertThat(auto.obstacle().get()).contains("no class definition");
    assertThat(auto.run(values.clone())).isEqualTo(values);
    assertThatThrownBy(() -> new Tiering(program, values, Engine.JIT, forbidden))
        .hasMessageContaining("JIT engine cannot run");
  }

  @Test
  void tenThousandDroppedShapesFitASmallMetaspaceAndTheJvmExits() throws Exception {
    Process child =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:MaxMetaspaceSize=12m",
                "-Xmx48m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Churn.class.getName())
            .redirectErrorStream(true)
            .start();
    assertThat(new String(child.getInputStream().readAllBytes(), UTF_8)).endsWith("10000 compiled");
    assertThat(child.waitFor()).isZero();
  }

  /** Compiles, runs and drops shapes. Kept, their classes would need several times the space. */
  static final class Churn {
    public static void main(String[] args) {
      int compiled = 0;
      for (int seed = 0; seed < 10_000; seed++) {
        ParametricShape shape =
            ParametricShape.of(RandomPrograms.of(seed, 40)).withEngine(Engine.JIT);
        ShapeInstance instance = shape.newInstance();
        instance.set(shape.parameter("p0"), 0.5f + seed);
        instance.evaluate();
        compiled += shape.engineInUse() == Engine.JIT ? 1 : 0;
      }
      System.out.print(compiled + " compiled");
    }
  }
}
