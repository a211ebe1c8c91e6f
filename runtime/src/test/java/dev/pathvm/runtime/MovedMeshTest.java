package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class MovedMeshTest {
  private static final ParametricShape SHAPE =
      ParametricShape.parse(
          """
          param a = 10 in 0..20
          param b = 10 in 0..20
          fill circle((0, 0), 30) with #123
          fill rectangle((0, 0), (a, 5)) with #f00
          if b > 10 { blur 2 { fill circle((40, 0), b) with #0f0 } }
          fill circle((300, 0), 9) with linear((290, 0), (310, 0), black, white)
          """);

  @Test
  void aMeshThatMovesChangesAndLeavesTheClipIsAFreshOne() {
    ShapeInstance kept = SHAPE.newInstance();
    Mesher mesher = new Mesher();
    Random random = new Random(1);
    for (int frame = 0; frame < 200; frame++) {
      ShapeInstance fresh = SHAPE.newInstance();
      Placement placement = new Placement().translate(400 * random.nextDouble() - 50, 100.3);
      if (frame % 70 < 40) {
        placement.clip(0, 0, 500, 200);
      }
      List<List<Object>> results = new ArrayList<>();
      for (ShapeInstance instance : List.of(kept, fresh)) {
        instance.set(SHAPE.parameter("a"), frame % 50 < 30 ? frame % 20 : 5);
        instance.set(SHAPE.parameter("b"), frame / 23 % 2 * 15);
        Mesh mesh = new Mesh();
        mesher.append(SHAPE.newInstance(), mesh);
        mesher.append(instance, mesh, placement);
        results.add(
            List.of(
                Arrays.copyOf(mesh.positions(), 2 * mesh.vertexCount()),
                Arrays.copyOf(mesh.colours(), mesh.vertexCount()),
                Arrays.copyOf(mesh.indices(), mesh.indexCount()),
                IntStream.range(0, mesh.layerCount()).map(mesh::layerEnd).toArray(),
                mesh.isComplete()));
      }
      assertThat(results.get(0)).as("frame %d", frame).containsExactlyElementsOf(results.get(1));
    }
  }
}
