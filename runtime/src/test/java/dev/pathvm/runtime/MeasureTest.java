package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.operation.buffer.BufferOp;

class MeasureTest {
  private final Measure measure = new Measure();

  private Measure part(String source) {
    ParametricShape shape = ParametricShape.parse(source);
    return measure.of(shape.newInstance(), shape.part("p"));
  }

  @Test
  void aWasherIsMeasuredAtAnySize() {
    for (double r : new double[] {0.001, 1, 50_000}) {
      part(
          "part p { fill path { add circle((0, 0), 2 * %1$f); hole circle((0, 0), %1$f) } with #f00 }"
              .formatted(r));
      assertThat(measure.area()).isCloseTo(3 * Math.PI * r * r, withinPercentage(0.01));
      assertThat(measure.length()).isCloseTo(6 * Math.PI * r, withinPercentage(0.01));
      assertThat(measure.left()).isCloseTo(-2 * r, withinPercentage(0.01));
    }
  }

  @Test
  void overlapsCountOnceAndClipsCut() {
    part(
        """
        fill rectangle((50, 50), (9, 9)) with #f00
        clip rectangle((0, 0), (12, 99)) { part p {
          fill rectangle((0, 0), (10, 10)) with #f00
          fill rectangle((5, 5), (10, 10)) with #00f
          fill rectangle((0, 30), (10, 10)) with transparent
        } }""");
    assertThat(List.of(measure.area(), measure.length(), measure.right(), measure.bottom()))
        .containsExactly(145.0, 54.0, 12.0, 15.0);
  }

  @Test
  void aStrokeCountsWithItsWidth() {
    assertThat(part("part p { stroke circle((0, 0), 10) width 2 with #f00 }").area())
        .isCloseTo(40 * Math.PI, withinPercentage(0.01));
  }

  @Test
  void nothingHasNoBounds() {
    assertThat(part("param r = 0 in 0..1\npart p { fill circle((0, 0), r) with #f00 }").area())
        .isZero();
    assertThat(measure.left()).isNaN();
  }

  @Test
  void itAllocatesNothingOnceWarm() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    ShapeInstance instance =
        ParametricShape.parse("fill circle((0, 0), 9) with #f00; fill circle((9, 0), 9) with #f00")
            .newInstance();
    measure.of(instance).of(instance);
    long before = threads.getCurrentThreadAllocatedBytes();
    measure.of(instance);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
  }

  @Property(seed = "13", tries = 60)
  void growAgreesWithJts(@ForAll long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    int corners = 5 + random.nextInt(12);
    Coordinate[] ring = new Coordinate[corners + 1];
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < corners; i++) {
      double radius = 20 + random.nextInt(80);
      double angle = 2 * Math.PI * i / corners;
      ring[i] =
          new Coordinate(Math.rint(radius * Math.cos(angle)), Math.rint(radius * Math.sin(angle)));
      path.append(i == 0 ? "move (" : "; line (")
          .append(ring[i].x)
          .append(", ")
          .append(ring[i].y)
          .append(')');
    }
    ring[corners] = ring[0];
    int distance = random.nextInt(40) - 15;
    Geometry expected = BufferOp.bufferOp(new GeometryFactory().createPolygon(ring), distance, 128);
    part("part p { fill grow(path { " + path + " }, " + distance + ") with #f00 }");
    assertThat(measure.area())
        .isCloseTo(expected.getArea(), within(0.05 + 2e-4 * expected.getArea()));
    assertThat(measure.length())
        .isCloseTo(expected.getLength(), within(0.05 + 1e-3 * expected.getLength()));
  }
}
