package dev.pathvm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.runtime.Preset;
import java.util.Map;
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

/** Reading presets: ten times as many should take ten times as long. */
@State(Scope.Thread)
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 10)
@Measurement(iterations = 10)
@Fork(1)
public class PresetsScalingBenchmark {
  @Param({"10000", "100000"})
  public int presets;

  private byte[] json;

  @Setup
  public void write() {
    json =
        IntStream.range(0, presets)
            .mapToObj(
                i -> "\"p" + i + "\": {\"n\": " + i + ", \"at\": [1, 2], \"ink\": \"#123456\"}")
            .collect(Collectors.joining(",\n", "{", "}"))
            .getBytes(UTF_8);
  }

  @Benchmark
  public Map<String, Preset> read() {
    return Preset.read(json, "many.json");
  }
}
