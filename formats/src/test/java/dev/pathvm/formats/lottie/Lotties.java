package dev.pathvm.formats.lottie;

import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Writes small animations, with ' for ", and looks at their frames. Each has 100 frames at 10 a
 * second.
 */
final class Lotties {
  static final int RED = 0xffff0000;
  static final int BLUE = 0xff0000ff;
  static final String FILL = "{'ty':'fl','c':{'k':[1,0,0]}}";
  static final String STROKE = "{'ty':'st','c':{'k':[0,0,1]},'w':{'k':2},'lc':1}";

  private Lotties() {}

  static byte[] file(String more, String layers) {
    return bytes("{'w':100,'h':100,'fr':10,'ip':0,'op':100," + more + "'layers':[" + layers + "]}");
  }

  static byte[] bytes(String json) {
    return json.replace('\'', '"').getBytes(StandardCharsets.UTF_8);
  }

  static byte[] fixture() {
    try (InputStream in = Lotties.class.getResourceAsStream("/fixtures/badge.json")) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static byte[] zip(Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return bytes.toByteArray();
  }

  /** Any warning is an error. */
  static ParametricShape read(byte[] file) {
    return new ShapeReader().read(file, Path.of("test.json"));
  }

  static ParametricShape layers(String... layers) {
    return read(file("", String.join(",", layers)));
  }

  static String shapeLayer(String more, String... items) {
    return "{'ty':4," + more + "'shapes':[" + String.join(",", items) + "]}";
  }

  static ParametricShape shapes(String... items) {
    return layers(shapeLayer("", items));
  }

  static String box(int left, int top, int right, int bottom) {
    return "{'ty':'sh','ks':" + boxPath(left, top, right, bottom) + "}";
  }

  static String boxPath(int left, int top, int right, int bottom) {
    return "{'k':{'c':true,'v':"
        + List.of(
            List.of(left, top), List.of(right, top), List.of(right, bottom), List.of(left, bottom))
        + "}}";
  }

  static String solid(String more) {
    return "{'ty':1," + more + "'sw':100,'sh':100,'sc':'#ff0000'}";
  }

  static Frame frame(ParametricShape shape, double frame) {
    ShapeInstance instance = shape.newInstance();
    instance.set(shape.parameter("time"), (float) (frame / 10));
    return new Frame(instance);
  }

  /** A drawn frame. */
  static final class Frame {
    final int[] pixels;

    Frame(ShapeInstance instance) {
      Raster raster = new Raster(100, 100);
      new Renderer().draw(instance, raster);
      pixels = raster.pixels();
    }

    int at(int x, int y) {
      return pixels[100 * y + x];
    }

    int alpha(int x, int y) {
      return at(x, y) >>> 24;
    }

    double area() {
      return Arrays.stream(pixels).map(pixel -> pixel >>> 24).sum() / 255.0;
    }

    double[] centre() {
      double[] sum = new double[2];
      for (int i = 0; i < pixels.length; i++) {
        int row = i / 100;
        sum[0] += (i % 100 + 0.5) * (pixels[i] >>> 24) / 255;
        sum[1] += (row + 0.5) * (pixels[i] >>> 24) / 255;
      }
      return new double[] {sum[0] / area(), sum[1] / area()};
    }
  }
}
