package dev.pathvm.benchmarks.compare;

import dev.pathvm.benchmarks.compare.Contest.Entrant;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntConsumer;
import java.util.stream.Stream;

/** The modes that draw. A frame includes binding, evaluating and clearing. */
final class Frames {
  private static final int MOST_PICTURES = 16;

  /** Of 255. Anti-aliasing alone differs by less than this on average. */
  private static final double TOLERANCE = 2;

  private final Contest contest;
  private final List<Peer> peers;
  private final Raster raster = new Raster(Peer.SIDE, Peer.SIDE);

  Frames(Contest contest, List<Peer> peers) {
    this.contest = contest;
    this.peers = peers;
  }

  void workload(Subject subject, int threads) {
    Renderer renderer = new Renderer(threads);
    Map<Peer, IntConsumer> theirs = new LinkedHashMap<>();
    for (Peer peer : peers) {
      PeerPictures pictures = new PeerPictures(peer);
      theirs.put(peer, frame -> pictures.draw(subject.program.drawing(), subject.interpret(frame)));
    }
    IntConsumer ours =
        frame -> {
          subject.bind(frame);
          raster.clear();
          renderer.draw(subject.instance, raster);
        };
    compare((threads == 1 ? "draw " : "threads ") + subject.name, ours, theirs);
  }

  /** Moves all dials and draws whole frames, or moves one and repaints only what has changed. */
  void dashboard(boolean allMove) throws IOException {
    ParametricShape shape = ParametricShape.load(Subject.FOLDER.resolve("dashboard.shape"));
    ShapeInstance instance = shape.newInstance();
    Parameter[] dials = new Parameter[PeerPictures.DIALS];
    Arrays.setAll(dials, dial -> shape.parameter("d" + dial));
    float[] readings = new float[dials.length];
    IntConsumer move =
        frame -> {
          for (int dial = 0; dial < dials.length; dial++) {
            boolean moves = allMove || dial == dials.length / 2;
            readings[dial] = moves ? 0.5f + 0.45f * (float) Math.sin(frame / 32.0 + dial) : 0.5f;
          }
        };
    Map<Peer, IntConsumer> theirs = new LinkedHashMap<>();
    for (Peer peer : peers) {
      PeerPictures pictures = new PeerPictures(peer);
      theirs.put(peer, move.andThen(frame -> pictures.drawDashboard(readings)));
    }
    Renderer renderer = new Renderer();
    IntConsumer ours =
        frame -> {
          for (int dial = 0; dial < dials.length; dial++) {
            instance.set(dials[dial], readings[dial]);
          }
          if (allMove) {
            raster.clear();
            renderer.draw(instance, raster);
          } else {
            renderer.redraw(instance, raster);
          }
        };
    compare(allMove ? "slider, nine dials" : "slider, one dial", move.andThen(ours), theirs);
  }

  /** Draws the first pictures of a folder, already loaded, at another size in each frame. */
  void art(Path folder) throws IOException {
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files =
          all.filter(file -> file.toString().endsWith(".svg"))
              .sorted()
              .limit(MOST_PICTURES)
              .toList();
    }
    if (files.isEmpty()) {
      throw new IOException(folder + " has no SVG files");
    }
    Renderer renderer = new Renderer();
    List<IntConsumer> ours = new ArrayList<>();
    for (Path file : files) {
      ShapeInstance picture = new ShapeReader().load(file).newInstance();
      ours.add(
          side ->
              renderer.draw(picture, raster, Canvas.of(picture).fitted(side, side).placement()));
    }
    Map<Peer, IntConsumer> theirs = new LinkedHashMap<>();
    for (Peer peer : peers) {
      List<IntConsumer> pictures = new ArrayList<>();
      for (Path file : files) {
        pictures.add(peer.load(file));
      }
      theirs.put(peer, inTurn(pictures, peer::clear));
    }
    compare("art, " + files.size() + " pictures", inTurn(ours, raster::clear), theirs);
  }

  private static IntConsumer inTurn(List<IntConsumer> pictures, Runnable clear) {
    return frame -> {
      for (IntConsumer picture : pictures) {
        clear.run();
        picture.accept(Peer.SIDE - frame % 32);
      }
    };
  }

  private void compare(String title, IntConsumer ours, Map<Peer, IntConsumer> theirs) {
    List<Entrant> entrants = new ArrayList<>();
    theirs.forEach((peer, draw) -> entrants.add(Entrant.counting(peer.name(), draw)));
    contest.run(title, Entrant.counting("PathVM", ours), entrants);
    ours.accept(1);
    theirs.forEach(
        (peer, draw) -> {
          draw.accept(1);
          double difference = meanDifference(raster.pixels(), peer.pixels());
          if (difference > TOLERANCE) {
            System.out.printf(
                Locale.ROOT,
                "  %s draws another picture, %.1f levels away on average%n",
                peer.name(),
                difference);
          }
        });
  }

  private static double meanDifference(int[] ours, int[] theirs) {
    long sum = 0;
    for (int i = 0; i < ours.length; i++) {
      for (int shift = 0; shift < 32; shift += 8) {
        sum += Math.abs(((ours[i] >> shift) & 255) - ((theirs[i] >> shift) & 255));
      }
    }
    return sum / (4.0 * ours.length);
  }
}
