package dev.pathvm.formats;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.internal.FloatText;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;

/** Writes meshes as binary glTF 2.0 ({@code .glb}). Safe to call from any thread. */
public final class Gltf {
  private static final int MAGIC = 0x46546c67;
  private static final int JSON_CHUNK = 0x4e4f534a;
  private static final int BINARY_CHUNK = 0x004e4942;
  private static final String ASSET = "\"asset\":{\"version\":\"2.0\",\"generator\":\"PathVM\"}";

  /**
   * The step in z from a layer to the next, as a share of the longer side. It is some thousand
   * times a float's precision, so that depth tests and rays tell the layers apart.
   */
  private static final double LAYER_STEP = 2e-4;

  /** The most that all layers together rise, as the same share. */
  private static final double THICKEST = 0.02;

  private Gltf() {}

  /** Returns a file in which a unit of the mesh is a metre. */
  public static byte[] encode(Mesh mesh) {
    return encode(mesh, 1);
  }

  /**
   * Returns a file with one unlit, alpha-blended primitive, whose triangles are in painting order.
   * Each layer lies a little nearer to +z than the one before, for renderers that do not keep that
   * order. Colours are converted to linear light, as glTF requires.
   *
   * @param metres the length of a unit of the mesh
   */
  public static byte[] encode(Mesh mesh, double metres) {
    float scale = (float) metres;
    if (!(scale > 0 && Float.isFinite(scale))) {
      throw new IllegalArgumentException("a unit cannot be " + metres + " metres");
    }
    int vertices = mesh.vertexCount();
    if (mesh.indexCount() == 0) {
      return bytes(start("{" + ASSET + ",\"scene\":0,\"scenes\":[{}]}", 0));
    }
    Box box = new Box();
    for (int i = 0; i < vertices; i++) {
      box.add(mesh.positions()[2 * i], mesh.positions()[2 * i + 1]);
    }
    int layers = mesh.layerCount();
    double step = Math.max(box.width(), box.height()) * Math.min(LAYER_STEP, THICKEST / layers);
    int length = Math.toIntExact(28L * vertices + 4L * mesh.indexCount());
    // The node mirrors y, because glTF's points up. Positions stay in the canvas's own units.
    ByteBuffer out =
        start(
            String.format(
                Locale.ROOT,
                """
      {%s,"extensionsUsed":["KHR_materials_unlit"],"scene":0,"scenes":[{"nodes":[0]}],\
      "nodes":[{"mesh":0,"scale":[%s,-%<s,%<s]}],\
      "meshes":[{"primitives":[{"attributes":{"POSITION":0,"COLOR_0":1},"indices":2,"material":0}]}],\
      "materials":[{"alphaMode":"BLEND","doubleSided":true,"pbrMetallicRoughness":{"metallicFactor":0},\
      "extensions":{"KHR_materials_unlit":{}}}],\
      "accessors":[{"bufferView":0,"componentType":5126,"count":%d,"type":"VEC3","min":[%s,%s,0],"max":[%s,%s,%s]},\
      {"bufferView":1,"componentType":5126,"count":%d,"type":"VEC4"},\
      {"bufferView":2,"componentType":5125,"count":%d,"type":"SCALAR"}],\
      "bufferViews":[{"buffer":0,"byteLength":%d,"target":34962},\
      {"buffer":0,"byteOffset":%d,"byteLength":%d,"target":34962},\
      {"buffer":0,"byteOffset":%d,"byteLength":%d,"target":34963}],"buffers":[{"byteLength":%d}]}""",
                ASSET,
                FloatText.of(scale),
                vertices,
                exact(box.left),
                exact(box.top),
                exact(box.right),
                exact(box.bottom),
                exact((float) ((layers - 1) * step)),
                vertices,
                mesh.indexCount(),
                12 * vertices,
                12 * vertices,
                16 * vertices,
                28 * vertices,
                4 * mesh.indexCount(),
                length),
            length);
    for (int layer = 0, i = 0; layer < layers; layer++) {
      float z = (float) (layer * step);
      for (; i < mesh.layerEnd(layer); i++) {
        out.putFloat(mesh.positions()[2 * i]).putFloat(mesh.positions()[2 * i + 1]).putFloat(z);
      }
    }
    float[] linear = linearLevels();
    for (int i = 0; i < vertices; i++) {
      int argb = mesh.colours()[i];
      out.putFloat(linear[(argb >> 16) & 255])
          .putFloat(linear[(argb >> 8) & 255])
          .putFloat(linear[argb & 255])
          .putFloat((argb >>> 24) / 255f);
    }
    out.asIntBuffer().put(mesh.indices(), 0, mesh.indexCount());
    return bytes(out);
  }

  private static byte[] bytes(ByteBuffer file) {
    byte[] bytes = new byte[file.capacity()];
    file.get(0, bytes);
    return bytes;
  }

  /** Every digit, since readers compare bounds with the positions in double precision. */
  private static String exact(double value) {
    return new BigDecimal(value).toString();
  }

  private static float[] linearLevels() {
    float[] linear = new float[256];
    for (int level = 0; level < 256; level++) {
      double encoded = level / 255.0;
      linear[level] =
          (float)
              (encoded <= 0.04045
                  ? encoded / 12.92
                  : StrictMath.pow((encoded + 0.055) / 1.055, 2.4));
    }
    return linear;
  }

  /** Writes all but the binary data, for which it leaves room. */
  private static ByteBuffer start(String document, int length) {
    byte[] json = (document + " ".repeat(-document.length() & 3)).getBytes(US_ASCII);
    int total = 20 + json.length + (length > 0 ? 8 + length : 0);
    ByteBuffer out = ByteBuffer.allocate(total).order(ByteOrder.LITTLE_ENDIAN);
    out.putInt(MAGIC).putInt(2).putInt(total).putInt(json.length).putInt(JSON_CHUNK).put(json);
    return length > 0 ? out.putInt(length).putInt(BINARY_CHUNK) : out;
  }
}
