package dev.pathvm.benchmarks;

import dev.pathvm.language.Compilation;
import dev.pathvm.language.ShapeLanguage;
import dev.pathvm.language.internal.Models;
import dev.pathvm.vm.Limits;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Compiling a source that has 100, 1,000 and 10,000 of one thing, and printing it again. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class SourceScalingBenchmark {
  private static final byte[] DOT =
      "param r = 1 in 0..9\npart dot { fill circle((0, 0), r) with black }"
          .getBytes(StandardCharsets.UTF_8);

  @Param({"blocks", "holes", "labels", "keyframes", "placements"})
  public String thing = "blocks";

  @Param({"100", "1000", "10000"})
  public int count = 100;

  private String text = "param n = 1 in 0..9\n";
  private Compilation compiled = compile();

  @Setup
  public void write() {
    text +=
        switch (thing) {
          case "blocks" ->
              lines("opacity (n / #) { part p# { fill circle((#, n), 1) with black } }");
          case "holes" ->
              "fill path {\n" + lines("if n < # { hole circle((#, n), 1) }") + "} with black";
          case "labels" -> lines("text \"#: {n * #:1}\" at (0, #) size 9 with black");
          case "keyframes" -> "output o = keyframes(n,\n" + lines("sin(#) at #,") + ")";
          default -> lines("place \"dot.shape\" at (#, 0) as d# { r = n + #; move dot by (n, 0) }");
        };
    compiled = compile();
  }

  private String lines(String line) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(i -> line.replace("#", Integer.toString(i)) + "\n")
        .collect(Collectors.joining());
  }

  @Benchmark
  public final Compilation compile() {
    return ShapeLanguage.compile(text, Path.of("many.shape"), Limits.DEFAULT, file -> DOT);
  }

  @Benchmark
  public String print() {
    return Models.print(Models.of(compiled), Limits.DEFAULT);
  }
}
