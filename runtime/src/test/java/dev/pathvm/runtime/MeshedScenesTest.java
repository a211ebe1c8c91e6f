package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.testing.RandomScenes;
import dev.pathvm.testing.RandomScenes.Feature;
import dev.pathvm.vm.Limits;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshedScenesTest {
  private static final Set<Feature> CARRIED =
      EnumSet.of(
          Feature.PENS,
          Feature.REGIONS,
          Feature.GRADIENTS,
          Feature.TRIANGLES,
          Feature.CLIPS,
          Feature.OPACITY);

  private static ShapeInstance scene(Random random) {
    return Shapes.of(RandomScenes.of(random, CARRIED), Limits.DEFAULT).newInstance();
  }

  @Property(seed = "13", tries = 150)
  void aCompleteMeshLooksLikeThePixels(@ForAll long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    ShapeInstance instance = scene(random);
    Placement placement = Scenes.placement(random);
    Mesh mesh = new Mesh();
    new Mesher().append(instance, mesh, placement);
    if (mesh.omits(Mesh.Omission.GROUP_OPACITY)) {
      return;
    }
    int[] drawn = Sketch.draw(instance, placement).pixels();
    int[] sampled = MeshTest.sample(mesh);
    long wrong =
        IntStream.range(100, 9900)
            .filter(
                at -> at % 100 > 0 && at % 100 < 99 && Scenes.distance(drawn[at], sampled[at]) > 6)
            .filter(at -> Scenes.isSmooth(drawn, at % 100, at / 100))
            .count();
    assertThat(mesh.isComplete()).isTrue();
    // A sliver far thinner than a pixel can hold a sample and still not show.
    assertThat(wrong).isLessThanOrEqualTo(2);
  }

  @Property(seed = "14", tries = 60)
  void keptPartsAreThoseOfAFreshMesh(@ForAll long seed) {
    Random random = new Random(seed * 0x9e3779b97f4a7c15L);
    ShapeInstance instance = scene(random);
    Parameter t = instance.shape().parameter("t");
    Mesher mesher = new Mesher();
    Placement placement = new Placement();
    for (int frame = 0; frame < 12; frame++) {
      switch (random.nextInt(8)) {
        case 0 -> instance.set(t, random.nextFloat());
        case 1 -> placement.translate(random.nextInt(30), 0);
        case 2 -> placement.opacity(random.nextFloat());
        case 3 -> placement.clip(-200, -200, 250 + random.nextInt(300), 500);
        default -> {}
      }
      Mesh kept = new Mesh();
      mesher.append(instance, kept, placement);
      Mesh fresh = new Mesh();
      ShapeInstance twin = instance.shape().newInstance();
      twin.set(t, instance.x(t));
      new Mesher().append(twin, fresh, placement);
      assertThat(Arrays.copyOf(kept.positions(), 2 * kept.vertexCount()))
          .isEqualTo(Arrays.copyOf(fresh.positions(), 2 * fresh.vertexCount()));
      assertThat(Arrays.copyOf(kept.colours(), kept.vertexCount()))
          .isEqualTo(Arrays.copyOf(fresh.colours(), fresh.vertexCount()));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      blur 3 { %s }                                      | FILTER
      blend multiply { %s }                              | BLEND
      mask { %1$s } over { %1$s }                        | MASK
      opacity 0.5 { %1$s; %1$s }                         | GROUP_OPACITY
      opacity 0.5 { %s; fill circle((80, 80), 9) with #f00 } |
      clip circle((9, 9), 20) { %s }                     |
      """)
  void whatTrianglesCannotCarryIsReported(String source, Mesh.@Nullable Omission expected) {
    Mesh mesh = new Mesh();
    new Mesher()
        .append(
            ParametricShape.parse(source.formatted("fill circle((20, 20), 9) with #f00"))
                .newInstance(),
            mesh);
    assertThat(mesh.indexCount()).isPositive();
    assertThat(Arrays.stream(Mesh.Omission.values()).filter(mesh::omits))
        .containsExactlyElementsOf(Stream.ofNullable(expected).toList());
    mesh.clear();
    assertThat(mesh.isComplete()).isTrue();
  }
}
