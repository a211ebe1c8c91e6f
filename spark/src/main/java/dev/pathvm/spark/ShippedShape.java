package dev.pathvm.spark;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import java.io.Serializable;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** A shape as a {@code .pvm} file, made on the driver and sent to executors. */
final class ShippedShape implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int MOST_KEPT = 32;

  /** This JVM's shapes, least recently used first. */
  private static final Map<List<Object>, ParametricShape> LOADED =
      new LinkedHashMap<>(16, 0.75f, true);

  private final byte[] file;
  private final Map<Limit, Long> limits = new EnumMap<>(Limit.class);

  /**
   * @param characters those that its text parameters must show, if a column gives any
   */
  ShippedShape(ParametricShape shape, String characters) {
    file =
        characters.isEmpty() ? shape.toPvm() : shape.toPvm("latin,greek,cyrillic,=" + characters);
    Stream.of(Limit.values()).forEach(limit -> limits.put(limit, shape.limits().get(limit)));
  }

  /** The shape, which all tasks of an executor share, with its compiled code. */
  ParametricShape shape() {
    synchronized (LOADED) {
      ParametricShape shape =
          LOADED.computeIfAbsent(List.of(ByteBuffer.wrap(file), limits), key -> load());
      if (LOADED.size() > MOST_KEPT) {
        LOADED.remove(LOADED.keySet().iterator().next());
      }
      return shape;
    }
  }

  private ParametricShape load() {
    Limits given = Limits.DEFAULT;
    for (Map.Entry<Limit, Long> limit : limits.entrySet()) {
      given = given.with(limit.getKey(), limit.getValue());
    }
    // The file is our own, and may be larger than the one that the shape was read from.
    long room = Math.max(given.get(Limit.FILE_BYTES), file.length);
    return ParametricShape.read(file, Path.of("shape.pvm"), given.with(Limit.FILE_BYTES, room));
  }
}
