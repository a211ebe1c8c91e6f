package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Origin;
import java.util.function.Consumer;

/** What all the steps of one lowering share. */
final class LoweringState {
  /** Making a segment takes about as long as this many units of a frame's work. */
  private static final int WORK_PER_SEGMENT = 4;

  final ModelBuilder builder;
  final Maths maths;
  final Graph graph;
  final Identities identities;
  final Ranges ranges;
  final Picks picks;
  final Losses losses;
  final NodeMatrix identity;

  private long spent;

  LoweringState(Limits limits, Consumer<String> listener) {
    builder = new ModelBuilder(limits);
    maths = builder.maths;
    graph = builder.graph;
    identities = new Identities(maths);
    ranges = new Ranges(graph, identities);
    picks = new Picks(maths, ranges);
    losses = new Losses(listener);
    identity = NodeMatrix.identity(maths, identities);
  }

  /** Says where what is made from now on comes from. */
  void at(Origin origin) {
    graph.origin = origin;
    losses.origin = origin;
  }

  /** Counts work, which sharing can multiply without making any new value. */
  void spend(long segments) {
    spent += WORK_PER_SEGMENT * segments;
    check(Limit.FRAME_WORK, spent);
  }

  void check(Limit limit, long amount) {
    if (amount > builder.limits.get(limit)) {
      builder.limits.check(limit, amount, losses.placed("the picture"));
    }
  }
}
