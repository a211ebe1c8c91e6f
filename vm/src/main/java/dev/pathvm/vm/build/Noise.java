package dev.pathvm.vm.build;

import java.util.List;

/**
 * Seeded random numbers, and value noise. The hash is a Feistel network on two fractions, made only
 * of sums and products, so every reader of FMT gets the same bits.
 */
public final class Noise {
  /** The terms in b² and b of each round: large, and unrelated to each other. */
  private static final double[][] ROUNDS = {
    {317.37, 911.713}, {-253.91, 677.291}, {389.53, -829.437}, {211.79, 557.917}
  };

  /** Two fractions, each from −½ to ½. */
  private record State(int a, int b) {}

  private final Maths maths;
  private final Graph graph;

  public Noise(Maths maths) {
    this.maths = maths;
    graph = maths.graph;
  }

  /** From 0 up to 1, lane by lane. All whole seeds up to 2²⁴ are told apart. */
  public int random(List<Integer> seeds) {
    State state = new State(maths.number(0.1357), maths.number(-0.2846));
    for (int seed : seeds) {
      state = absorb(state, seed);
    }
    return maths.within(maths.add(state.b, maths.number(0.5)), 0, Math.nextDown(1f));
  }

  private State absorb(State state, int seed) {
    int scaled = maths.times(seed, 0x1p-10);
    int low = wrap(scaled);
    int high = wrap(maths.times(maths.subtract(scaled, low), 0x1p-15));
    int a = maths.add(state.a, high);
    int b = wrap(maths.add(state.b, low));
    for (double[] round : ROUNDS) {
      int stirred =
          wrap(maths.multiply(b, maths.add(maths.times(b, round[0]), maths.number(round[1]))));
      int next = wrap(maths.add(a, stirred));
      a = b;
      b = next;
    }
    return new State(a, b);
  }

  private int wrap(int a) {
    return maths.subtract(a, maths.nearest(a));
  }

  /** From 0 to 1: random at whole numbers, and smooth between them. */
  public int onLine(int place, int seed) {
    int cell = maths.floor(place);
    return across(random(List.of(seed, sides(cell))), fade(maths.subtract(place, cell)));
  }

  /** The same for a point. */
  public int inPlane(int place, int seed) {
    int cell = maths.floor(place);
    int share = fade(maths.subtract(place, cell));
    int top = random(List.of(seed, sides(graph.x(cell)), graph.y(cell)));
    int bottom =
        random(List.of(seed, sides(graph.x(cell)), maths.add(graph.y(cell), maths.number(1))));
    return across(mix(top, bottom, graph.y(share)), graph.x(share));
  }

  /** A cell's two sides, one in each lane. */
  private int sides(int cell) {
    return maths.add(cell, graph.constant(0, 1));
  }

  private int across(int sides, int share) {
    return maths.within(mix(graph.x(sides), graph.y(sides), share), 0, 1);
  }

  private int mix(int from, int to, int share) {
    return maths.add(from, maths.multiply(maths.subtract(to, from), share));
  }

  /** 3t² − 2t³, which has no slope at either end. */
  private int fade(int t) {
    return maths.multiply(maths.multiply(t, t), maths.subtract(maths.number(3), maths.times(t, 2)));
  }
}
