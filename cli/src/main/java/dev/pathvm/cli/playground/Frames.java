package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.cli.Json;
import dev.pathvm.cli.JsonTree;
import dev.pathvm.cli.PictureOptions;
import dev.pathvm.cli.Presets;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.internal.IntList;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;

/** Draws one version of a shape for the page. */
final class Frames {
  static final int LONGEST_SIDE = 4096;

  /** Fewer equal pixels than this are sent as they are. */
  private static final int SHORTEST_RUN = 4;

  /** Warnings need a whole run of the interpreter, which would slow a larger shape's frames. */
  private static final int MOST_VALUES_CHECKED = 20_000;

  private final ShapeInstance instance;
  private final List<Lane> lanes;
  private final Renderer renderer = new Renderer();

  Frames(ParametricShape shape) {
    instance = shape.newInstance();
    lanes = Lane.all(shape);
  }

  /** Each lane is set once, so that outlines survive where nothing has changed. */
  private void bind(Map<String, Object> values) {
    Map<Lane, Float> given = Presets.lanes(values, instance.shape(), unknown -> {});
    lanes.forEach(lane -> lane.set(instance, given.getOrDefault(lane, lane.defaultValue())));
  }

  synchronized byte[] export(Map<String, Object> values, String format) {
    bind(values);
    Canvas canvas = Canvas.of(instance);
    if (format.equals("png") && Math.max(canvas.width(), canvas.height()) > LONGEST_SIDE) {
      throw new Refusal(
          422,
          "the playground exports at most " + LONGEST_SIDE + " pixels on a side; use the command");
    }
    return new PictureOptions().encode(instance, format);
  }

  /** The length of a JSON header, the header, and runs of RGBA pixels; all little-endian. */
  synchronized Reply frame(Request request, AtomicReference<int[]> spare) throws IOException {
    double width = request.number("width");
    double height = request.number("height");
    if (!(Math.min(width, height) >= 1 && Math.max(width, height) <= LONGEST_SIDE)) {
      throw new Refusal(422, "a frame's sides are from 1 to " + LONGEST_SIDE);
    }
    int count = ((int) width) * ((int) height);
    int[] pixels = spare.getAndSet(new int[0]);
    Raster raster =
        new Raster(
            pixels.length < count ? new int[count] : pixels,
            0,
            (int) width,
            (int) width,
            (int) height);
    double scale = request.number("scale");
    Placement placement =
        new Placement().translate(request.number("x"), request.number("y")).scale(scale, scale);
    bind(request.values());
    long start = System.nanoTime();
    instance.evaluate();
    long evaluated = System.nanoTime();
    raster.clear();
    renderer.draw(instance, raster, placement);
    byte[] header = header(evaluated - start, System.nanoTime() - evaluated);
    IntList runs = pack(raster.pixels(), count);
    spare.set(raster.pixels());
    int padding = -header.length & 3;
    ByteBuffer body =
        ByteBuffer.allocate(4 + header.length + padding + 4 * runs.size())
            .order(ByteOrder.LITTLE_ENDIAN);
    body.putInt(header.length + padding)
        .put(header)
        .put(" ".repeat(padding).getBytes(UTF_8))
        .asIntBuffer()
        .put(runs.toArray());
    return new Reply("application/octet-stream", body);
  }

  private byte[] header(long evaluateNanos, long drawNanos) throws IOException {
    boolean small = instance.shape().program().valueCount() <= MOST_VALUES_CHECKED;
    return Reply.json(
        json -> {
          json.writeStringField(
              "engine", instance.shape().engineInUse() == Engine.JIT ? "JIT" : "Interpreter");
          json.writeNumberField("evaluateMicros", (double) evaluateNanos / 1000);
          json.writeNumberField("drawMicros", (double) drawNanos / 1000);
          json.writeFieldName("outputs");
          Json.outputs(json, instance);
          json.writeFieldName("warnings");
          JsonTree.write(json, small ? instance.warnings().stream().limit(3).toList() : List.of());
        });
  }

  /** Vector art is mostly runs of one colour, and a browser is slow to take in megabytes. */
  private static IntList pack(int[] pixels, int count) {
    IntList runs = new IntList();
    int loose = 0;
    for (int at = 0; at <= count; ) {
      int end = at + 1;
      while (end < count && pixels[end] == pixels[at]) {
        end++;
      }
      if (end - at >= SHORTEST_RUN || at == count) {
        if (loose < at) {
          runs.add(loose - at);
        }
        while (loose < at) {
          runs.add(abgr(pixels[loose++]));
        }
        if (at < count) {
          runs.add(end - at);
          runs.add(abgr(pixels[at]));
        }
        loose = end;
      }
      at = end;
    }
    return runs;
  }

  private static int abgr(int pixel) {
    return Integer.reverseBytes(Integer.rotateLeft(Argb.straighten(pixel), 8));
  }
}
