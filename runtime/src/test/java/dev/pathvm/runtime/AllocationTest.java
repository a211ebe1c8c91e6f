package dev.pathvm.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.testing.RandomScenes;
import dev.pathvm.vm.Limits;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class AllocationTest {
  private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  @ParameterizedTest
  @EnumSource(names = {"INTERPRETER", "JIT"})
  void aWarmFrameAllocatesNothing(Engine engine) {
    ParametricShape shape = Scenes.of(new Random(3), 12).withEngine(engine);
    Parameter moved = shape.parameter("a");
    ShapeInstance instance = shape.newInstance();
    Raster raster = new Raster(100, 100);
    ByteBuffer texture = ByteBuffer.allocate(4 * 100 * 100);
    Renderer renderer = new Renderer();
    Mesher mesher = new Mesher();
    Mesh mesh = new Mesh();
    MeshChunk chunk = new MeshChunk(300, 900);
    Probe probe = new Probe();
    Placement placement = new Placement();
    float[] bounds = new float[4];
    long least = Long.MAX_VALUE;
    // The JVM itself allocates on this thread now and then, while it links and compiles.
    for (int round = 0; round < 20 && least > 0; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int frame = 0; frame < 10; frame++) {
        instance.set(moved, frame, -frame);
        placement.reset().rotate(0.01 * frame).clip(0, 0, 90, 90).opacity(frame < 5 ? 1 : 0.5f);
        raster.clear();
        renderer.draw(instance, raster, placement);
        raster.copyRgba(texture, Raster.Alpha.STRAIGHT);
        mesh.clear();
        mesher.append(instance, mesh, placement);
        chunk.fill(mesh, 0);
        probe.stepAt(instance, placement, 50, 50);
        probe.bounds(instance, placement, bounds);
      }
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
  void norDoLayersFiltersRedrawsOrThreads(int seed) {
    ParametricShape shape =
        Shapes.of(RandomScenes.of(ScenePropertiesTest.random(seed)), Limits.DEFAULT)
            .withEngine(Engine.INTERPRETER);
    Parameter moved = shape.parameter("a");
    Parameter share = shape.parameter("t");
    ShapeInstance instance = shape.newInstance();
    Raster raster = new Raster(150, 150);
    Renderer renderer = new Renderer(1 + seed % 2);
    Placement placement = new Placement().scale(1.5, 1.5);
    Probe probe = new Probe();
    float[] bounds = new float[4];
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 20 && least > 0; round++) {
      long before = THREADS.getCurrentThreadAllocatedBytes();
      for (int frame = 0; frame < 6; frame++) {
        instance.set(moved, frame, -frame);
        instance.set(share, frame / 5f);
        renderer.redraw(instance, raster, placement);
        probe.partAt(instance, placement, 70, 70);
        probe.bounds(instance, placement, bounds);
      }
      renderer.draw(instance, raster, placement);
      least = Math.min(least, THREADS.getCurrentThreadAllocatedBytes() - before);
    }
    assertThat(least).isZero();
  }
}
