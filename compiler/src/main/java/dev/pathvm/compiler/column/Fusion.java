package dev.pathvm.compiler.column;

import dev.pathvm.compiler.column.LoopBuilder.Loop;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Cuts the ordered operations into loops. A value that is made and used up within one loop never
 * reaches memory, and each loop saved is a call and some rows outside the vector lanes saved.
 */
final class Fusion {
  /**
   * HotSpot vectorises only what it unrolls, and unrolls no loop of over 60 nodes. Counting takes
   * about ten of those.
   */
  private static final int LARGEST_LOOP = 48;

  /**
   * A formula used less often than this does not repay the time that HotSpot takes to compile it,
   * and is cut smaller.
   */
  private static final int FEWEST_USES = 8;

  private record Span(int from, int to) {}

  private final ColumnOrder order;

  /** The loop that begins at each place in the order. */
  private final Map<Integer, Loop> loops = new HashMap<>();

  Fusion(ColumnOrder order) {
    this.order = order;
    List<Span> left = List.of(new Span(0, order.size()));
    for (int size = LARGEST_LOOP; !left.isEmpty(); size = size * 2 / 3) {
      left = keepCommon(left, size);
    }
  }

  /** The loop that begins with the operation at this place in the order, if one does. */
  Optional<Loop> startingAt(int place) {
    return Optional.ofNullable(loops.get(place));
  }

  /** Cuts the spans into loops up to a size, and returns those whose formulas are too rare. */
  private List<Span> keepCommon(List<Span> spans, int size) {
    Map<Formula, List<Span>> uses = new LinkedHashMap<>();
    for (Span span : spans) {
      for (int from = span.from(); from < span.to(); ) {
        if (!order.graph.op(order.node(from)).isTrigonometric()) {
          Span piece = new Span(from, bestEnd(from, span.to(), size));
          Loop loop = loop(piece);
          loops.put(from, loop);
          uses.computeIfAbsent(loop.formula(), formula -> new ArrayList<>()).add(piece);
          from = piece.to();
        } else {
          from++;
        }
      }
    }
    List<Span> rare = new ArrayList<>();
    uses.forEach(
        (formula, pieces) -> {
          boolean single = pieces.get(0).to() - pieces.get(0).from() == 1;
          if (single || (pieces.size() >= FEWEST_USES && Kernels.hasRoomFor(formula))) {
            Kernels.of(formula);
          } else {
            rare.addAll(pieces);
          }
        });
    return rare;
  }

  /**
   * Ends a loop where it costs least for each operation. The choice depends only on what follows,
   * so the cuts fall into step with a repetition, and few formulas arise.
   */
  private int bestEnd(int from, int limit, int largest) {
    LoopBuilder loop = new LoopBuilder(order, from);
    int best = from + 1;
    double least = Double.MAX_VALUE;
    for (int i = from; i < limit && loop.leastSize() < largest && loop.extend(); i++) {
      if (loop.size() <= largest && loop.overhead() <= least) {
        least = loop.overhead();
        best = i + 1;
      }
    }
    return best;
  }

  private Loop loop(Span span) {
    LoopBuilder loop = new LoopBuilder(order, span.from());
    for (int i = span.from(); i < span.to(); i++) {
      loop.extend();
    }
    return loop.build();
  }
}
