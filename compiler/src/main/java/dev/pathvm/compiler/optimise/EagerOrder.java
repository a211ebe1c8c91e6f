package dev.pathvm.compiler.optimise;

import dev.pathvm.vm.internal.IntList;
import java.util.BitSet;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * Orders nodes so that each is used soon after it is made. Values then die young, and a long chain,
 * such as a running sum, overlaps with the work that feeds it instead of waiting for all of it.
 * Users are visited breadth first, so that independent chains interleave and hide each other's
 * latency.
 */
public final class EagerOrder {
  /** A node with more users than this is shared, and starting them all would keep many alive. */
  private static final int FEW_USERS = 6;

  private final LaneGraph graph;
  private final Buckets users;
  private final BitSet done = new BitSet();
  private final IntList pending = new IntList();

  public EagerOrder(ScalarProgram scalar) {
    graph = scalar.graph;
    users = new Buckets(graph.size());
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (graph.op(node).operands == 0) {
        done.set(node);
      } else if (scalar.isLive(node)) {
        users.add(graph.left(node), node);
        users.add(graph.right(node), node);
      }
    }
  }

  public boolean isDone(int node) {
    return done.get(node);
  }

  /** Marks a node as made elsewhere. */
  public void provide(int node) {
    done.set(node);
  }

  /** Visits {@code node} unless that has happened, then the allowed nodes that waited for it. */
  public void visit(int node, IntPredicate allowed, IntConsumer visitor) {
    pending.add(node);
    for (int head = 0; head < pending.size(); head++) {
      int next = pending.get(head);
      if (!done.get(next)
          && done.get(graph.left(next))
          && done.get(graph.right(next))
          && allowed.test(next)) {
        done.set(next);
        visitor.accept(next);
        if (users.size(next) <= FEW_USERS) {
          users.forEach(next, pending::add);
        }
      }
    }
    pending.clear();
  }
}
