package dev.pathvm.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.ParametricShape;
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

/**
 * Reading SVG files of 100, 1,000 and 10,000 items of each kind. The time should grow as the file
 * does.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 2, time = 1)
@Fork(value = 1, jvmArgs = "-Xmx1g")
public class SvgBenchmark {
  /** What a file repeats. Each {@code @} becomes the item's number. */
  public enum Content {
    PATHS(
        "<path id='p@' d='M@ 9c1 2 3 4 5 6s7 8 9 9a5 6 7 0 1 8 9q1 2 3 4z' fill='#08f' stroke='red' stroke-dasharray='2 1' transform='rotate(@)'/>"),
    RULES(
        "<style>g>.c@:not(a){--w:@;fill:hsl(@ 50% 50%);stroke-width:calc(var(--w)*1px)}</style><g><rect class='c@' x='@' width='9' height='9'/></g>"),
    USES(
        "<symbol id='s@' viewBox='0 0 9 9'><circle r='@' fill='context-fill'/></symbol><use href='#s@' width='9' height='9'/>"
            + "<marker id='m@' orient='auto'><use href='#s@'/></marker><polyline points='0 0 @ 9 9 @' marker-mid='url(#m@)'/>"),
    PAINTS(
        "<radialGradient id='g@' fx='.3'><stop stop-color='red'/><stop offset='1' stop-opacity='.@'/></radialGradient>"
            + "<pattern id='p@' width='.5' height='.5'><circle r='9' fill='url(#g@)'/></pattern><rect x='@' width='40' height='40' fill='url(#p@)'/>"),
    EFFECTS(
        "<filter id='f@'><feOffset dx='@' in='SourceAlpha'/><feGaussianBlur stdDeviation='2'/><feBlend in='SourceGraphic'/></filter>"
            + "<clipPath id='c@'><circle r='30'/></clipPath><mask id='m@'><circle r='@' fill='#ccc'/></mask>"
            + "<rect width='40' height='40' filter='url(#f@)' clip-path='url(#c@)' mask='url(#m@)' opacity='.5'/>"),
    TEXTS(
        "<path id='p@' d='M0 @q40 40 90 0'/><text y='@'>Label @<textPath href='#p@' font-weight='bold'>No</textPath></text>");

    private final String item;

    Content(String item) {
      this.item = item;
    }

    public byte[] document(int items) {
      return IntStream.rangeClosed(1, items)
          .mapToObj(i -> item.replace("@", Integer.toString(i)))
          .collect(
              Collectors.joining(
                  "\n", "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 100 100'>", "</svg>"))
          .getBytes(UTF_8);
    }
  }

  @Param public Content content = Content.PATHS;

  @Param({"100", "1000", "10000"})
  public int items = 100;

  private final ShapeReader reader = new ShapeReader();
  private byte[] file = new byte[0];

  @Setup
  public void write() {
    file = content.document(items);
  }

  @Benchmark
  public ParametricShape read() {
    return reader.read(file, Path.of("items.svg"));
  }
}
