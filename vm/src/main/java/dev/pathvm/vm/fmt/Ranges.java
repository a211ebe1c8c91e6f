package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Operation;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.scene.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/**
 * Bounds on each lane of each node, for finite parameters, by interval arithmetic. A choice between
 * values goes by way of infinities, so each lane is bounded for both cases of one truth.
 */
final class Ranges {
  /** A lane while a truth holds, and while it does not. */
  private record Cases(int truth, LaneBounds yes, LaneBounds no) {
    LaneBounds either() {
      return yes.or(no);
    }
  }

  private final Graph graph;
  private final Identities identities;
  private final List<Cases> lanes = new ArrayList<>();

  Ranges(Graph graph, Identities identities) {
    this.graph = graph;
    this.identities = identities;
  }

  LaneBounds of(int node, int lane) {
    while (lanes.size() < 2 * node + 2) {
      lanes.add(derive(lanes.size() / 2, lanes.size() % 2));
    }
    return lanes.get(2 * node + lane).either();
  }

  boolean isZero(int node) {
    LaneBounds both = of(node, 0).or(of(node, 1));
    return both.low() == 0 && both.high() == 0;
  }

  boolean mayBeNan(int node) {
    return of(node, 0).nan() || of(node, 1).nan();
  }

  boolean mayBeInfinite(int node) {
    return of(node, 0).hasInfinity() || of(node, 1).hasInfinity();
  }

  boolean isFinite(int node) {
    return !mayBeNan(node) && !mayBeInfinite(node);
  }

  /** Takes note of a node that was built so as not to be NaN, in a way that no interval shows. */
  void excludeNan(int node) {
    if (mayBeNan(node)) {
      for (int lane = 2 * node; lane < 2 * node + 2; lane++) {
        Cases cases = lanes.get(lane);
        lanes.set(lane, new Cases(cases.truth, cases.yes.withoutNan(), cases.no.withoutNan()));
      }
    }
  }

  /** Whether one node is never above another in either lane, where both are numbers. */
  boolean isAtMost(int low, int high) {
    return low == high
        || isBelow(low, high)
        || (graph.operation(low) == Operation.MULTIPLY
            && graph.operation(high) == Operation.MULTIPLY
            && graph.operand(low, 0) == graph.operand(high, 0)
            && isBelow(graph.number(0), graph.operand(low, 0))
            && isBelow(graph.operand(low, 1), graph.operand(high, 1)));
  }

  private boolean isBelow(int low, int high) {
    return of(low, 0).high() <= of(high, 0).low() && of(low, 1).high() <= of(high, 1).low();
  }

  private Cases derive(int node, int lane) {
    if (graph.isLanes(node)) {
      return lanes.get(graph.operand(node, 1 + lane));
    }
    Operation operation = graph.operation(node);
    if (operation == null) {
      float value = lane == 0 ? graph.defaultX(node) : graph.defaultY(node);
      LaneBounds always = graph.isConstant(node) ? LaneBounds.of(value) : LaneBounds.FINITE;
      return new Cases(Element.NONE, always, always);
    }
    if (identities.isTruth(node)) {
      return new Cases(node, LaneBounds.of(1 - lane), LaneBounds.of(lane));
    }
    int truth = deciding(node, lane);
    LaneBounds yes = apply(operation, node, lane, c -> c.truth == truth ? c.yes : c.either());
    return new Cases(
        truth,
        yes,
        truth == Element.NONE
            ? yes
            : apply(operation, node, lane, c -> c.truth == truth ? c.no : c.either()));
  }

  /** The truth of an operand, and best of one that it makes infinite. */
  private int deciding(int node, int lane) {
    int truth = Element.NONE;
    for (int i = 0; i < 3; i++) {
      Cases operand = operand(node, i, lane);
      if (operand.truth != Element.NONE) {
        if (operand.yes.isInfinity() || operand.no.isInfinity()) {
          return operand.truth;
        }
        truth = operand.truth;
      }
    }
    return truth;
  }

  private LaneBounds apply(
      Operation operation, int node, int lane, Function<Cases, LaneBounds> given) {
    LaneBounds a = given.apply(operand(node, 0, lane));
    LaneBounds b = given.apply(operand(node, 1, lane));
    // Of the last operand: the weights, or the only one of an operation on a point.
    LaneBounds x = given.apply(operand(node, 2, 0));
    LaneBounds y = given.apply(operand(node, 2, 1));
    return switch (operation) {
      case ADD -> a.plus(b);
      case SUBTRACT -> a.plus(b.negated());
      case MULTIPLY -> graph.operand(node, 0) == graph.operand(node, 1) ? a.squared() : a.times(b);
      case DIVIDE -> a.over(b);
      case ADJUSTED -> a.times(x).plus(b.times(y));
      case CLAMP ->
          (isMagnitude(node) ? a.atLeast(b).positive() : a.atLeast(b)).atMost(lane == 0 ? x : y);
      case POLAR -> lane == 0 ? x.angle(y) : x.length(y);
      case CARTESIAN -> x.sineOrCosine().times(y);
      default -> LaneBounds.ANYTHING;
    };
  }

  private Cases operand(int node, int index, int lane) {
    return lanes.get(2 * graph.operand(node, index) + lane);
  }

  /** Whether a clamp holds a value to at least its own negative. */
  private boolean isMagnitude(int clamp) {
    int bound = graph.operand(clamp, 1);
    return graph.operation(bound) == Operation.MULTIPLY
        && graph.operand(bound, 0) == graph.operand(clamp, 0)
        && graph.isNumber(graph.operand(bound, 1), -1);
  }
}
