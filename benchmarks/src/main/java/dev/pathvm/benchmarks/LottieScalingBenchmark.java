package dev.pathvm.benchmarks;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.ParametricShape;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.IntFunction;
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

/** Reading a Lottie file that has 100, 1,000 and 10,000 of one thing. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class LottieScalingBenchmark {
  private static final String DOT = "{'ty':'el','s':{'k':[9,9]}},{'ty':'fl','c':{'k':[1,0,0]}}";

  @Param({"parents", "keyframes", "vertices", "copies"})
  public String thing = "parents";

  @Param({"100", "1000", "10000"})
  public int count = 100;

  private byte[] file = new byte[0];

  @Setup
  public void write() {
    String layers =
        switch (thing) {
          case "parents" ->
              each(
                  i ->
                      "{'ty':4,'ind':"
                          + i
                          + ",'parent':"
                          + (i + 1)
                          + ",'ks':{'r':{'k':[{'t':0,'s':[0]},{'t':9,'s':["
                          + i
                          + "]}]}},'shapes':["
                          + DOT
                          + "]}");
          case "keyframes" ->
              "{'ty':4,'shapes':["
                  + DOT
                  + "],'ks':{'p':{'k':["
                  + each(i -> "{'t':" + i + ",'s':[" + i + ",0],'to':[0,1],'o':{'x':0.3,'y':0}}")
                  + "]}}}";
          case "vertices" ->
              "{'ty':4,'shapes':[{'ty':'sh','ks':{'k':[{'t':0,'s':[{'v':["
                  + each(i -> "[" + i + ",0]")
                  + "]}]},{'t':9,'s':[{'v':["
                  + each(i -> "[0," + i + "]")
                  + "]}]}]}},"
                  + DOT
                  + "]}";
          default ->
              "{'ty':4,'shapes':["
                  + DOT
                  + ",{'ty':'rp','c':{'k':"
                  + count
                  + "},'tr':{'r':{'k':1}}}]}";
        };
    file =
        ("{'w':99,'h':99,'fr':30,'op':" + count + ",'layers':[" + layers + "]}")
            .replace('\'', '"')
            .getBytes(StandardCharsets.UTF_8);
  }

  private String each(IntFunction<String> item) {
    return IntStream.range(0, count).mapToObj(item).collect(Collectors.joining(","));
  }

  @Benchmark
  public ParametricShape read() {
    return new ShapeReader().read(file, Path.of("scaled.json"));
  }
}
