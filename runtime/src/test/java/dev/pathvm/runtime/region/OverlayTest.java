package dev.pathvm.runtime.region;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Path.Combined.Operator;
import java.awt.geom.Path2D;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.PrecisionModel;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.UnaryUnionNG;
import org.locationtech.jts.operation.polygonize.Polygonizer;

class OverlayTest {
  private static final GeometryFactory JTS = new GeometryFactory();
  private static final PrecisionModel GRID = new PrecisionModel(1e9);

  private final Work work = new Work();
  private final Overlay overlay = new Overlay(work);
  private final Polygons out = new Polygons(work);

  @Test
  void squaresThatShareAnEdgeBecomeOneRectangle() {
    overlay.add(box(0, 0, 10, 10), false, false);
    overlay.add(box(20, 0, 10, 10), false, false);
    overlay.combine(Operator.UNION, out);
    assertThat(Arrays.copyOf(out.xy, 2 * out.points)).containsExactly(0, 0, 20, 0, 20, 10, 0, 10);
  }

  @Test
  void squaresThatShareACornerStayApart() {
    overlay.add(box(0, 0, 10, 10), false, false);
    overlay.add(box(10, 10, 20, 20), false, false);
    overlay.combine(Operator.UNION, out);
    assertThat(Arrays.copyOf(out.ends, out.loops)).containsExactly(4, 8);
  }

  @Test
  void aHoleCutsWhereverItLiesAndAnIslandComesBack() {
    overlay.add(box(40, 0, 45, 5), false, true);
    overlay.add(box(0, 0, 50, 50), false, false);
    overlay.add(box(10, 10, 30, 30), false, true);
    overlay.add(box(15, 15, 20, 20), false, false);
    overlay.add(box(60, 0, 70, 10), false, true);
    overlay.cut(out);
    assertThat(area(out)).isEqualTo(2500 - 25 - 400 + 25);
  }

  @Test
  void fingerJointsThatWereTurnedInFloatsLeaveNoSlivers() {
    for (int degrees = 0; degrees < 360; degrees++) {
      double angle = Math.toRadians(degrees);
      overlay.clear();
      overlay.add(turned(box(0, 0, 110, 50), angle), false, false);
      for (int finger = 0; finger < 5; finger++) {
        overlay.add(turned(box(10 + 20 * finger, 0, 20 + 20 * finger, 5), angle), false, true);
        overlay.add(turned(box(10 + 20 * finger, 50, 20 + 20 * finger, 55), angle), false, false);
      }
      overlay.cut(out);
      assertThat(out.loops).as("at %d°", degrees).isEqualTo(1);
      assertThat(out.points).as("at %d°", degrees).isEqualTo(44);
    }
  }

  @Test
  void manyOperandsFitTheLimitAndAllocateNothingOnceWarm() {
    var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
    for (int i = 0; i < 10_000; i++) {
      overlay.add(box(i, i % 2, i + 1.5, 5 + i % 2), false, false);
    }
    overlay.combine(Operator.UNION, out);
    long before = threads.getCurrentThreadAllocatedBytes();
    overlay.combine(Operator.UNION, out);
    assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(1000);
    assertThat(out.loops).isEqualTo(1);
  }

  @Property(tries = 300, seed = "13")
  void agreesWithJts(@ForAll long seed) {
    Random random = new Random(seed);
    work.begin(Limits.DEFAULT, 0);
    overlay.clear();
    int style = random.nextInt(4);
    double angle =
        random.nextBoolean()
            ? 0
            : random.nextInt(4) * Math.PI / 2 + (random.nextBoolean() ? 0 : random.nextDouble());
    boolean evenOdd = random.nextBoolean();
    Operator operator = List.of(Operator.values()).get(random.nextInt(4));
    List<Polygons> operands = new ArrayList<>();
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      Polygons operand = randomOperand(random, style);
      overlay.add(spun(operand, angle), evenOdd, false);
      operands.add(operand);
    }
    Geometry expected = region(operands, evenOdd, operator);
    overlay.combine(operator, out);
    assertThat(area(out)).isCloseTo(expected.getArea(), within(2e-3));
    assertThat(length(out)).isCloseTo(expected.getLength(), within(0.02));
    Geometry actual = region(List.of(spun(out, -angle)), false, Operator.UNION);
    assertThat(OverlayNG.overlay(actual, expected, OverlayNG.SYMDIFFERENCE, GRID).getArea())
        .isLessThan(2e-3);

    double[] pieces = {0};
    overlay.decompose(
        operator, (top, a, b, bottom, c, d) -> pieces[0] += (bottom - top) * (b - a + d - c) / 2);
    assertThat(pieces[0]).isCloseTo(expected.getArea(), within(2e-3));
  }

  /** On a small grid, so that much coincides; anywhere; rectangles; or rings that seldom touch. */
  private Polygons randomOperand(Random random, int style) {
    if (style == 2) {
      return box(random.nextInt(6), random.nextInt(6), random.nextInt(6), random.nextInt(6));
    }
    Polygons operand = new Polygons(work);
    for (int loop = random.nextInt(2); loop < 2; loop++) {
      int corners = 3 + random.nextInt(8);
      double radius = 1 + 20 * random.nextDouble();
      double step = (random.nextBoolean() ? 1 : -1) * Math.PI / corners;
      for (int i = 0; i < (style == 3 ? 2 * corners : corners); i++) {
        switch (style) {
          case 0 -> operand.add(random.nextInt(6), random.nextInt(6));
          case 1 -> operand.add(20 * random.nextDouble(), 20 * random.nextDouble());
          default -> operand.add(radius * Math.cos(i * step), radius * Math.sin(i * step));
        }
      }
      operand.close();
    }
    return operand;
  }

  /** JTS cuts the plane into faces, and AWT says which operands each lies in. */
  static Geometry region(List<Polygons> operands, boolean evenOdd, Operator operator) {
    List<Geometry> rings = new ArrayList<>(List.of(JTS.createLineString()));
    List<Path2D> paths = new ArrayList<>();
    for (Polygons operand : operands) {
      Path2D path = new Path2D.Double(evenOdd ? Path2D.WIND_EVEN_ODD : Path2D.WIND_NON_ZERO);
      for (int loop = 0; loop < operand.loops; loop++) {
        rings.add(ring(operand, loop, path));
      }
      paths.add(path);
    }
    Polygonizer faces = new Polygonizer();
    faces.add(
        OverlayNG.overlay(JTS.buildGeometry(rings), JTS.createLineString(), OverlayNG.UNION, GRID));
    List<Geometry> kept = new ArrayList<>();
    for (Object face : faces.getPolygons()) {
      var inner = ((Geometry) face).getInteriorPoint();
      long count = paths.stream().filter(path -> path.contains(inner.getX(), inner.getY())).count();
      if (switch (operator) {
        case UNION -> count > 0;
        case DIFFERENCE -> count == 1 && paths.get(0).contains(inner.getX(), inner.getY());
        case INTERSECTION -> count == paths.size();
        case EXCLUSION -> count % 2 == 1;
      }) {
        kept.add((Geometry) face);
      }
    }
    return kept.isEmpty() ? JTS.createPolygon() : UnaryUnionNG.union(kept, JTS, GRID);
  }

  private static Geometry ring(Polygons polygons, int loop, Path2D path) {
    int first = polygons.start(loop);
    int count = polygons.ends[loop] - first;
    Coordinate[] ring = new Coordinate[count + 1];
    path.moveTo(polygons.xy[2 * first], polygons.xy[2 * first + 1]);
    for (int i = 0; i <= count; i++) {
      int point = first + i % count;
      ring[i] = new Coordinate(polygons.xy[2 * point], polygons.xy[2 * point + 1]);
      path.lineTo(ring[i].x, ring[i].y);
    }
    return JTS.createLineString(ring);
  }

  private Polygons box(double left, double top, double right, double bottom) {
    Polygons box = new Polygons(work);
    box.add(left, top);
    box.add(right, top);
    box.add(right, bottom);
    box.add(left, bottom);
    box.close();
    return box;
  }

  private Polygons turned(Polygons polygons, double angle) {
    Polygons result = spun(polygons, angle);
    for (int i = 0; i < 2 * result.points; i++) {
      result.xy[i] = (float) result.xy[i] + 100f;
    }
    return result;
  }

  private Polygons spun(Polygons polygons, double angle) {
    Polygons result = new Polygons(work);
    for (int loop = 0; loop < polygons.loops; loop++) {
      for (int i = polygons.start(loop); i < polygons.ends[loop]; i++) {
        double x = polygons.xy[2 * i];
        double y = polygons.xy[2 * i + 1];
        result.add(
            x * Math.cos(angle) - y * Math.sin(angle), x * Math.sin(angle) + y * Math.cos(angle));
      }
      result.close();
    }
    return result;
  }

  /** Signed, so that it also checks the directions. */
  static double area(Polygons polygons) {
    double[] xy = polygons.xy;
    double sum = 0;
    for (int loop = 0; loop < polygons.loops; loop++) {
      for (int b = polygons.start(loop), a = polygons.ends[loop] - 1;
          b < polygons.ends[loop];
          a = b++) {
        sum += xy[2 * a] * xy[2 * b + 1] - xy[2 * b] * xy[2 * a + 1];
      }
    }
    return sum / 2;
  }

  static double length(Polygons polygons) {
    double[] xy = polygons.xy;
    double sum = 0;
    for (int loop = 0; loop < polygons.loops; loop++) {
      for (int b = polygons.start(loop), a = polygons.ends[loop] - 1;
          b < polygons.ends[loop];
          a = b++) {
        sum += Math.hypot(xy[2 * a] - xy[2 * b], xy[2 * a + 1] - xy[2 * b + 1]);
      }
    }
    return sum;
  }
}
