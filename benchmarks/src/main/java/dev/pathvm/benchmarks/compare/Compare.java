package dev.pathvm.benchmarks.compare;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** What {@code benchmarks/compare} runs: one mode, in a JVM of its own. */
public final class Compare {
  private Compare() {}

  /** Takes the mode, the seconds for each side, and the folder of pictures for {@code art}. */
  public static void main(String[] args) throws IOException {
    Contest contest = new Contest(Double.parseDouble(args[1]));
    switch (args[0]) {
      case "eval" -> Subject.all().forEach(subject -> Evaluations.oneByOne(contest, subject));
      case "batch" -> Subject.all().forEach(subject -> Evaluations.inColumns(contest, subject));
      case "draw", "threads" -> {
        Frames frames = new Frames(contest, peers());
        Subject.all().forEach(subject -> frames.workload(subject, args[0].equals("draw") ? 1 : 2));
      }
      case "slider" -> {
        Frames frames = new Frames(contest, peers());
        frames.dashboard(true);
        frames.dashboard(false);
      }
      case "art" -> new Frames(contest, peers()).art(Path.of(args[2]));
      default -> throw new IllegalArgumentException("there is no mode " + args[0]);
    }
  }

  private static List<Peer> peers() {
    List<Peer> peers = new ArrayList<>(List.of(new Java2dPeer()));
    try {
      peers.add(new SkiaPeer());
    } catch (LinkageError e) {
      System.err.println("Skia is left out, as its native library does not load: " + e);
    }
    return peers;
  }
}
