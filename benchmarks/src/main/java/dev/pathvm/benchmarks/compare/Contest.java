package dev.pathvm.benchmarks.compare;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntConsumer;

/**
 * Times PathVM and its peers in short turns, so that all meet the same noise, and prints the
 * ratios.
 *
 * @param seconds how long each side runs. The first half is for warming up.
 */
record Contest(double seconds) {
  private static final long TURN_NANOS = 40_000_000;

  /** One side. Each call of its work does the job {@code jobs} times. */
  record Entrant(String name, Runnable work, int jobs) {
    /** A side whose job is told how many came before it. */
    static Entrant counting(String name, IntConsumer job) {
      int[] count = {0};
      return new Entrant(name, () -> job.accept(count[0]++), 1);
    }
  }

  void run(String title, Entrant ours, List<Entrant> peers) {
    int turns = Math.max(2, (int) (seconds * 1e9 / TURN_NANOS));
    double[][] nanos = new double[1 + peers.size()][turns];
    for (int turn = 0; turn < turns; turn++) {
      for (int side = 0; side < nanos.length; side++) {
        nanos[side][turn] = nanosPerJob(side == 0 ? ours : peers.get(side - 1));
      }
    }
    double own = warmMedian(nanos[0]);
    System.out.printf(Locale.ROOT, "%-20s %,12.0f ns", title, own);
    for (int i = 0; i < peers.size(); i++) {
      System.out.printf(
          Locale.ROOT, "  %6.1fx %s", warmMedian(nanos[1 + i]) / own, peers.get(i).name());
    }
    System.out.println();
  }

  /** Doubles the calls between looks at the clock, as a look costs as much as a short job. */
  private static double nanosPerJob(Entrant entrant) {
    long start = System.nanoTime();
    long calls = 0;
    long elapsed = 0;
    for (int stretch = 1; elapsed < TURN_NANOS; stretch = Math.min(256, 2 * stretch)) {
      for (int i = 0; i < stretch; i++) {
        entrant.work().run();
      }
      calls += stretch;
      elapsed = System.nanoTime() - start;
    }
    return (double) elapsed / calls / entrant.jobs();
  }

  private static double warmMedian(double[] nanos) {
    Arrays.sort(nanos, nanos.length / 2, nanos.length);
    return nanos[nanos.length * 3 / 4];
  }
}
