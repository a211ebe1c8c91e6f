package dev.pathvm.compiler.row;

import static java.util.Objects.requireNonNull;

import dev.pathvm.compiler.optimise.Buckets;
import dev.pathvm.compiler.optimise.EagerOrder;
import dev.pathvm.compiler.optimise.LaneGraph;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.optimise.ScalarProgram;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;

/**
 * The order of work for one evaluation, and where values live in the array.
 *
 * <p>Sines and cosines are the dearest operations, and a shape has many alike. So all angles that
 * do not depend on each other are computed first, and then turned into sines and cosines by one
 * loop that the JVM vectorises. The rounds of this are called phases.
 */
public final class Schedule {
  /** One small piece of straight-line code. */
  sealed interface Task permits Compute, Store, Turn {}

  /** Computes a node from its operands. */
  record Compute(int node) implements Task {}

  /** Copies a node to a slot. */
  record Store(int node, int slot) implements Task {}

  /** Takes the sine and cosine of the angles from slot {@code at}; see {@link TrigLoops}. */
  record Turn(int at, List<Integer> angles, boolean near) implements Task {}

  final LaneGraph graph;
  final List<Task> tasks = new ArrayList<>();

  /** A slot from which each node can be loaded once it is made, or −1. */
  private final int[] homes;

  private final ScalarProgram scalar;
  private final Buckets stores;
  private int length;

  /**
   * @param written the slots to fill
   * @param length the slots that the program's own values take; scratch space follows them
   */
  public Schedule(ScalarProgram scalar, int[] written, int length) {
    this.scalar = scalar;
    this.graph = scalar.graph;
    this.length = length;
    homes = new int[graph.size()];
    Arrays.setAll(homes, node -> graph.op(node) == LaneOp.INPUT ? graph.slot(node) : -1);
    stores = new Buckets(graph.size());
    for (int slot : written) {
      int node = scalar.node(slot);
      if (graph.op(node).operands > 0) {
        stores.add(node, slot);
      } else if (homes[node] != slot) {
        tasks.add(new Store(node, slot));
      }
    }
    order();
  }

  /** The length of array that the code needs. */
  public int length() {
    return length;
  }

  int home(int node) {
    return homes[node];
  }

  /** Finds a slot for a node that must outlive its method. */
  void ensureHome(int node) {
    if (homes[node] < 0) {
      homes[node] = length++;
    }
  }

  private void order() {
    int[] phases = new int[graph.size()];
    int last = assignPhases(phases);
    Buckets members = new Buckets(last + 1);
    Buckets waves = new Buckets(last + 1);
    for (int node = 0; node < graph.size(); node++) {
      if (scalar.isLive(node) && graph.op(node).operands > 0) {
        (graph.op(node).isSinOrCos() ? waves : members).add(phases[node], node);
      }
    }
    EagerOrder eager = new EagerOrder(scalar);
    BitSet made = new BitSet();
    for (int round = 0; round <= last; round++) {
      int phase = round;
      List<Turn> turns =
          placeAngles(waves, phase, node -> made.get(node) || graph.op(node).operands == 0);
      IntConsumer finish =
          node -> {
            made.set(node);
            stores.forEach(node, slot -> store(node, slot));
          };
      IntPredicate allowed = node -> phases[node] == phase && !graph.op(node).isSinOrCos();
      IntConsumer compute = node -> tasks.add(new Compute(node));
      members.forEach(phase, node -> eager.visit(node, allowed, compute.andThen(finish)));
      tasks.addAll(turns);
      waves.forEach(phase, finish.andThen(eager::provide));
    }
  }

  /** Puts each sine and cosine in the first phase it can be in, and all else in the last. */
  private int assignPhases(int[] phases) {
    int[] depths = new int[graph.size()];
    int last = 0;
    for (int node = 0; node < graph.size(); node++) {
      if (scalar.isLive(node) && graph.op(node).operands > 0) {
        depths[node] =
            Math.max(depths[graph.left(node)], depths[graph.right(node)])
                + (graph.op(node).isSinOrCos() ? 1 : 0);
        last = Math.max(last, depths[node]);
      }
    }
    Arrays.fill(phases, last);
    for (int node = graph.size() - 1; node >= 0; node--) {
      if (scalar.isLive(node) && graph.op(node).operands > 0) {
        if (graph.op(node).isSinOrCos()) {
          phases[node] = depths[node] - 1;
        }
        phases[graph.left(node)] = Math.min(phases[graph.left(node)], phases[node]);
        phases[graph.right(node)] = Math.min(phases[graph.right(node)], phases[node]);
      }
    }
    return last;
  }

  /** Lays out the angles of one phase in blocks, and gives their sines and cosines homes. */
  private List<Turn> placeAngles(Buckets waves, int phase, IntPredicate ready) {
    Map<Integer, List<Integer>> usersByAngle = new LinkedHashMap<>();
    waves.forEach(
        phase,
        node -> usersByAngle.computeIfAbsent(graph.left(node), a -> new ArrayList<>()).add(node));
    List<Integer> angles = List.copyOf(usersByAngle.keySet());
    List<Turn> turns = new ArrayList<>();
    for (int from = 0; from < angles.size(); from += TrigLoops.BLOCK) {
      List<Integer> block = angles.subList(from, Math.min(angles.size(), from + TrigLoops.BLOCK));
      int stride = TrigLoops.stride(block.size());
      int slot = length;
      for (int angle : block) {
        if (ready.test(angle)) {
          tasks.add(new Store(angle, slot));
        } else {
          stores.add(angle, ~slot);
        }
        for (int user : requireNonNull(usersByAngle.get(angle))) {
          homes[user] = slot + (graph.op(user) == LaneOp.SIN ? stride : 2 * stride);
        }
        slot++;
      }
      turns.add(
          new Turn(length, block, block.stream().allMatch(angle -> graph.bounds(angle).isNear())));
      length += 3 * stride;
    }
    return turns;
  }

  /** A complemented slot belongs to an angle; the loop overwrites those, so they are not homes. */
  private void store(int node, int slot) {
    tasks.add(new Store(node, slot < 0 ? ~slot : slot));
    if (slot >= 0 && homes[node] < 0) {
      homes[node] = slot;
    }
  }
}
