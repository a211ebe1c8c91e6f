package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.testing.RandomPrograms;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class MeshTest {
  /** Samples lie just off the pixels' centres, so that none falls exactly on an edge. */
  private static final double X = 0.5013;

  private static final double Y = 0.4971;

  /** The premultiplied colour at each sample of 100 by 100. No layer may cover one twice. */
  static int[] sample(Mesh mesh) {
    int[] pixels = new int[100 * 100];
    BitSet covered = new BitSet();
    float[] p = mesh.positions();
    for (int t = 0, layer = 0; t < mesh.indexCount(); t += 3) {
      int[] v = Arrays.copyOfRange(mesh.indices(), t, t + 3);
      if (v[0] >= mesh.layerEnd(layer)) {
        layer++;
        covered.clear();
      }
      Box box = new Box();
      Arrays.stream(v).forEach(i -> box.add(p[2 * i], p[2 * i + 1]));
      for (int y = (int) Math.max(0, box.top); y <= Math.min(99, box.bottom); y++) {
        for (int x = (int) Math.max(0, box.left); x <= Math.min(99, box.right); x++) {
          double[] w = new double[3];
          for (int k = 0; k < 3; k++) {
            int a = 2 * v[(k + 1) % 3];
            int b = 2 * v[(k + 2) % 3];
            w[k] =
                (p[a] - x - X) * ((double) p[b + 1] - y - Y)
                    - (p[a + 1] - y - Y) * ((double) p[b] - x - X);
          }
          if (w[0] > 0 && w[1] > 0 && w[2] > 0) {
            assertThat(covered.get(y * 100 + x)).as("%d, %d is covered twice", x, y).isFalse();
            covered.set(y * 100 + x);
            pixels[y * 100 + x] =
                Argb.over(Argb.premultiply(mix(mesh.colours(), v, w)), pixels[y * 100 + x]);
          }
        }
      }
    }
    return pixels;
  }

  private static int mix(int[] colours, int[] v, double[] w) {
    return IntStream.of(0, 8, 16, 24)
        .map(
            shift ->
                (int)
                        Math.round(
                            IntStream.range(0, 3)
                                    .mapToDouble(k -> w[k] * ((colours[v[k]] >> shift) & 255))
                                    .sum()
                                / (w[0] + w[1] + w[2]))
                    << shift)
        .sum();
  }

  private static Mesh mesh(ShapeInstance instance, Placement placement) {
    Mesh mesh = new Mesh();
    new Mesher().append(instance, mesh, placement);
    return mesh;
  }

  private static double area(Mesh mesh) {
    float[] p = mesh.positions();
    int[] v = mesh.indices();
    return IntStream.iterate(0, t -> t < mesh.indexCount(), t -> t + 3)
            .mapToDouble(
                t ->
                    ((double) p[2 * v[t + 1]] - p[2 * v[t]])
                            * (p[2 * v[t + 2] + 1] - p[2 * v[t] + 1])
                        - ((double) p[2 * v[t + 1] + 1] - p[2 * v[t] + 1])
                            * (p[2 * v[t + 2]] - p[2 * v[t]]))
            .sum()
        / 2;
  }

  @Property(seed = "1", tries = 300)
  void meshesAndHitTestsAgreeWithPixels(@ForAll long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    ShapeInstance instance = Scenes.of(random, 1).newInstance();
    Placement placement = Scenes.placement(random);
    int[] drawn = Sketch.draw(instance, placement).pixels();
    int[] sampled = sample(mesh(instance, placement));
    Probe probe = new Probe();
    float[] bounds = new float[4];
    probe.bounds(instance, placement, bounds);
    int wrong = 0;
    for (int y = 1; y < 99; y++) {
      for (int x = 1; x < 99; x++) {
        int at = y * 100 + x;
        wrong +=
            Scenes.distance(drawn[at], sampled[at]) > 6 && Scenes.isSmooth(drawn, x, y) ? 1 : 0;
        wrong +=
            at % 7 == 0
                    && (probe.stepAt(instance, placement, (float) (x + X), (float) (y + Y)) == 0)
                        != (sampled[at] != 0)
                ? 1
                : 0;
        wrong +=
            drawn[at] != 0
                    && (x + 1 < bounds[0] || y + 1 < bounds[1] || x > bounds[2] || y > bounds[3])
                ? 1
                : 0;
      }
    }
    // A sliver far thinner than a pixel can hold a sample and still not show.
    assertThat(wrong).isLessThanOrEqualTo(1);
  }

  @Test
  void aSmallConcaveShapeFarFromTheOrigin() {
    Sketch s = new Sketch();
    s.fill(
        s.polygon(47_000, 61_000, 47_004, 61_000, 47_004, 61_003, 47_002, 61_001, 47_000, 61_003));
    assertThat(area(mesh(s.instance(), new Placement()))).isEqualTo(8);
  }

  @Test
  void repeatedAndCollinearPoints() {
    Sketch s = new Sketch();
    s.fill(
        s.polygon(
            0, 0, 0, 0, 5, 0, 10, 0, 20, 0, 10, 0, 10, 5, 10, 5, 10, 10, 5, 10, 0, 10, 0, 5, 0, 0));
    assertThat(area(mesh(s.instance(), new Placement()))).isEqualTo(100);
  }

  @Test
  void aStrokeFarWiderThanItsPath() {
    Sketch s = new Sketch();
    s.stroke(s.polygon(48, 48, 53, 48, 53, 51, 48, 51), 100, 0, 0);
    Mesh mesh = mesh(s.instance(), new Placement());
    assertThat(area(mesh)).isCloseTo(15 + 16 * 50 + Math.PI * 2500, withinPercentage(0.2));
    assertThat(sample(mesh)[50 * 100 + 50]).isEqualTo(0xff000000);
  }

  @Test
  void aTangleOfRandomPointsCoversExactlyWhereItWinds() {
    Sketch s = new Sketch();
    double[] xy = new Random(1).doubles(5000, 0, 100).map(v -> (float) v).toArray();
    int[] sampled = sample(mesh(s.fill(s.polygon(xy)).instance(), new Placement()));
    Path2D.Double oracle = new Path2D.Double();
    oracle.moveTo(xy[0], xy[1]);
    IntStream.range(1, 2500).forEach(i -> oracle.lineTo(xy[2 * i], xy[2 * i + 1]));
    assertThat(
            IntStream.range(0, 10_000)
                .filter(
                    i ->
                        oracle.contains(i % 100 + X, Math.floorDiv(i, 100) + Y)
                            != (sampled[i] != 0)))
        .hasSizeLessThan(3);
  }

  @Property(seed = "2", tries = 30)
  void chunksHoldTheSameTrianglesInOrder(
      @ForAll long seed,
      @ForAll @IntRange(min = 3, max = 90) int vertices,
      @ForAll @IntRange(min = 3, max = 200) int indices) {
    Mesh mesh = mesh(Scenes.of(new Random(seed), 3).newInstance(), new Placement());
    MeshChunk chunk = new MeshChunk(vertices, indices);
    for (int first = 0; first < mesh.indexCount(); first += chunk.indexCount()) {
      assertThat(chunk.fill(mesh, first))
          .isEqualTo(first + chunk.indexCount())
          .isGreaterThan(first);
      for (int i = 0; i < chunk.indexCount(); i++) {
        int source = mesh.indices()[first + i];
        assertThat(chunk.positions()[2 * chunk.indices()[i] + 1])
            .isEqualTo(mesh.positions()[2 * source + 1]);
        assertThat(chunk.colours()[chunk.indices()[i]]).isEqualTo(mesh.colours()[source]);
      }
    }
  }

  @Property(seed = "3", tries = 400)
  void anyProgramIsMeshedOrRefusedByName(@ForAll long seed) {
    ShapeInstance instance =
        ParametricShape.of(
                RandomPrograms.of(seed, 12), Limits.DEFAULT.with(Limit.FRAME_WORK, 2_000_000))
            .newInstance();
    Mesh mesh = new Mesh();
    try {
      new Mesher()
          .append(
              instance,
              mesh,
              seed % 2 == 0 ? new Placement() : new Placement().clip(-50, -50, 100, 100));
      assertThat(
              IntStream.range(0, 2 * mesh.vertexCount())
                  .allMatch(i -> Float.isFinite(mesh.positions()[i])))
          .isTrue();
    } catch (LimitException e) {
      assertThat(mesh.indexCount()).isZero();
    }
  }

  @Test
  @Timeout(60)
  void dashesGoOnAfterAnAstronomicalDetour() {
    Sketch s = new Sketch();
    s.stroke(s.polygon(-50, -50, -50, 1e35, -50, 50, 150, 50, 150, -50), 10, 3, 1e-38);
    assertThat(area(mesh(s.instance(), new Placement().clip(0, 0, 100, 100))))
        .isCloseTo(1000, within(1.0));
  }
}
