package dev.pathvm.cli.playground;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.cli.Json;
import dev.pathvm.runtime.Damage;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.internal.IntList;
import dev.pathvm.vm.scene.Node;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The pixels that a page shows. All pages share one, so that memory does not grow with tabs and
 * edits; a page that does not hold the last frame gets a whole one.
 */
final class Screen {
  static final int LONGEST_SIDE = 4096;

  /** Fewer equal pixels than this are sent as they are. */
  private static final int SHORTEST_RUN = 4;

  private static final int MOST_THREADS = 4;

  /**
   * What a page must change to show a frame.
   *
   * @param patches each its x, y, width and height
   * @param runs the patches' pixels in turn, row by row
   */
  record Update(long frame, List<List<Integer>> patches, IntList runs, long drawNanos) {
    /** The length of a JSON header, the header, and runs of RGBA pixels; all little-endian. */
    Reply reply(Json.Content members) throws IOException {
      byte[] header =
          Reply.json(
              json -> {
                members.write(json);
                Reply.write(
                    json,
                    Map.of("frame", frame, "patches", patches, "drawMicros", drawNanos / 1000.0));
              });
      int padding = -header.length & 3;
      ByteBuffer body =
          ByteBuffer.allocate(4 + header.length + padding + 4 * runs.size())
              .order(ByteOrder.LITTLE_ENDIAN);
      body.putInt(header.length + padding)
          .put(header)
          .put(" ".repeat(padding).getBytes(UTF_8))
          .asIntBuffer()
          .put(runs.toArray());
      return new Reply(Reply.BYTES, body.array());
    }
  }

  /** The browser needs a processor too. */
  private final Renderer renderer =
      new Renderer(
          Math.max(1, Math.min(MOST_THREADS, Runtime.getRuntime().availableProcessors() - 1)));

  private Raster raster = new Raster(1, 1);

  /** A page from an earlier run of the server must not seem to hold one of this run's frames. */
  private long frame = 1000 * System.currentTimeMillis();

  /**
   * Repaints what has changed, and sends only that if the request's {@code since} is the last
   * frame.
   */
  synchronized Update redraw(ShapeInstance instance, Request request) {
    boolean continues = request.has("since") && request.number("since") == (double) frame;
    Placement placement = begin(request);
    long start = System.nanoTime();
    Damage damage = renderer.redraw(instance, raster, placement);
    long nanos = System.nanoTime() - start;
    return update(
        continues
            ? IntStream.range(0, damage.count())
                .mapToObj(i -> List.of(damage.x(i), damage.y(i), damage.width(i), damage.height(i)))
                .toList()
            : whole(),
        nanos);
  }

  /** Draws a node over an instance's values, and sends all of it. */
  synchronized Update draw(ShapeInstance instance, Node node, Request request) {
    Placement placement = begin(request);
    long start = System.nanoTime();
    raster.clear();
    Shapes.draw(instance, node, renderer, raster, placement);
    return update(whole(), System.nanoTime() - start);
  }

  private Placement begin(Request request) {
    double width = request.number("width");
    double height = request.number("height");
    if (!(Math.min(width, height) >= 1 && Math.max(width, height) <= LONGEST_SIDE)) {
      throw new Refusal(422, "a frame's sides are from 1 to " + LONGEST_SIDE);
    }
    // From here on the raster may change, even if drawing fails.
    frame++;
    if (raster.width() != (int) width || raster.height() != (int) height) {
      int count = ((int) width) * ((int) height);
      int[] pixels = raster.pixels().length < count ? new int[count] : raster.pixels();
      raster = new Raster(pixels, 0, (int) width, (int) width, (int) height);
    }
    double scale = request.number("scale");
    return new Placement().translate(request.number("x"), request.number("y")).scale(scale, scale);
  }

  private List<List<Integer>> whole() {
    return List.of(List.of(0, 0, raster.width(), raster.height()));
  }

  private Update update(List<List<Integer>> patches, long nanos) {
    IntList runs = new IntList();
    for (List<Integer> patch : patches) {
      for (int row = 0; row < patch.get(3); row++) {
        int from = (patch.get(1) + row) * raster.stride() + patch.get(0);
        pack(raster.pixels(), from, from + patch.get(2), runs);
      }
    }
    return new Update(frame, patches, runs, nanos);
  }

  /**
   * Vector art is mostly runs of one colour, and a browser is slow to take in megabytes. A count
   * above zero repeats the next pixel, and one below zero takes so many as they are.
   */
  private static void pack(int[] pixels, int from, int to, IntList runs) {
    int loose = from;
    for (int at = from; at <= to; ) {
      int end = at + 1;
      while (end < to && pixels[end] == pixels[at]) {
        end++;
      }
      if (end - at >= SHORTEST_RUN || at == to) {
        if (loose < at) {
          runs.add(loose - at);
        }
        while (loose < at) {
          runs.add(abgr(pixels[loose++]));
        }
        if (at < to) {
          runs.add(end - at);
          runs.add(abgr(pixels[at]));
        }
        loose = end;
      }
      at = end;
    }
  }

  private static int abgr(int pixel) {
    return Integer.reverseBytes(Integer.rotateLeft(Argb.straighten(pixel), 8));
  }
}
