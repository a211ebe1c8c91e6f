package dev.pathvm.benchmarks;

import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontService;
import dev.pathvm.vm.text.ShapedText;
import dev.pathvm.vm.text.Shaping;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Shaping ten times as many characters should take ten times as long. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(1)
public class TextScalingBenchmark {
  @Param({"office ", "سلام عليكم ", "कर्त्तव्य "})
  public String word = "";

  @Param({"600", "6000", "60000"})
  public int characters;

  @Benchmark
  public ShapedText shape() {
    FontService service = FontService.require();
    List<Font> fonts = service.standard(false);
    return service.shape(fonts, word.repeat(characters / word.length()), Shaping.STANDARD);
  }
}
