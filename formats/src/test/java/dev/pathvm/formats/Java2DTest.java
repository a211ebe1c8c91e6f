package dev.pathvm.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.Shape;
import java.awt.image.BufferedImage;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import org.junit.jupiter.api.Test;

class Java2DTest {
  private final ShapeInstance instance =
      ParametricShape.parse(
              "size 20, 20; fill circle((10, 10), 8) with #ff000080; stroke line((1, 1), (5, 1)) with black")
          .newInstance();

  @Test
  void anImageSharesItsRastersPixels() {
    Raster raster = new Raster(new int[5 + 30 * 20], 5, 30, 20, 20);
    BufferedImage image = Java2D.image(raster);
    new Renderer().draw(instance, raster);
    assertThat(
            List.of((image.getRGB(2, 10) >>> 16) & 255, image.getRGB(10, 10), image.getRGB(19, 19)))
        .containsExactly(255, 0x80ff0000, 0);
    assertThat(Java2D.image(instance).getType()).isEqualTo(BufferedImage.TYPE_INT_ARGB_PRE);
  }

  @Test
  void pathsKeepTheirForm() {
    List<Shape> paths = Java2D.paths(instance);
    assertThat(paths.get(0).contains(10 + 7.99 * Math.cos(1), 10 + 7.99 * Math.sin(1))).isTrue();
    assertThat(paths.get(0).contains(10 + 8.01 * Math.cos(1), 10 + 8.01 * Math.sin(1))).isFalse();
    assertThat(paths.get(1).getBounds2D().getWidth()).isEqualTo(4);
  }

  @Test
  void aGlbHoldsItsJsonAndItsBuffersWithLinearColours() {
    Mesh mesh = new Mesh();
    new Mesher()
        .append(
            ParametricShape.parse("fill rectangle((1, 2), (3, 4)) with #ff800033").newInstance(),
            mesh);
    ByteBuffer glb = ByteBuffer.wrap(Gltf.encode(mesh)).order(ByteOrder.LITTLE_ENDIAN);
    assertThat(glb.getInt(8)).isEqualTo(glb.limit());
    assertThat(new String(glb.array(), 20, glb.getInt(12), US_ASCII))
        .contains("\"count\":4,\"type\":\"VEC3\",\"min\":[1,2,0],\"max\":[4,6,0]");
    float[] colour = new float[4];
    glb.position(28 + glb.getInt(12) + 4 * 12).asFloatBuffer().get(colour);
    assertThat(colour).containsExactly(new float[] {1, 0.2159f, 0, 0.2f}, within(1e-4f));
  }
}
