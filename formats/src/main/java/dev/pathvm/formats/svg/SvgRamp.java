package dev.pathvm.formats.svg;

import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.mesh.Convex;
import dev.pathvm.runtime.raster.Argb;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Recognises a background whose colour depends on one direction alone, as SVG's gradients do. */
final class SvgRamp {
  private static final int MOST_BANDS = 256;
  private static final double SAME = 0.5 / 255;

  /** A part of the background, seen along the direction, with the channels at its two ends. */
  private record Band(double from, double to, List<Double> start, List<Double> end) {
    double at(int channel, double place) {
      return start.get(channel)
          + (end.get(channel) - start.get(channel)) * (place - from) / (to - from);
    }

    boolean agrees(Band other, double place) {
      return IntStream.range(0, 4)
          .allMatch(c -> Math.abs(at(c, place) - other.at(c, place)) < SAME);
    }
  }

  /** Each part's corners, as x, y and four channels. */
  private final List<double[][]> parts = new ArrayList<>();

  private double area;
  private double steepest;
  private double dx = 1;
  private double dy;

  /** Takes one of the parts, which do not overlap. */
  void add(Convex part, Facet facet) {
    if (parts.size() > MOST_BANDS) {
      return;
    }
    double[][] corners = new double[part.size][];
    for (int i = 0, before = part.size - 1; i < part.size; before = i++) {
      double x = part.xy[2 * i];
      double y = part.xy[2 * i + 1];
      corners[i] = new double[] {x, y, 0, 0, 0, 0};
      for (int c = 0; c < 4; c++) {
        corners[i][2 + c] = facet.colourAt(c, x, y);
      }
      area += (part.xy[2 * before] * y - x * part.xy[2 * before + 1]) / 2;
    }
    parts.add(corners);
    for (int c = 0; c < 4 && !facet.flat; c++) {
      double slope = Angles.length(facet.perX[c], facet.perY[c]);
      if (slope > steepest) {
        steepest = slope;
        dx = facet.perX[c] / slope;
        dy = facet.perY[c] / slope;
      }
    }
  }

  /** The {@code linearGradient} element for all of a box, if there is one. */
  Optional<String> gradient(String id, Box box, Work work) {
    double whole = box.width() * box.height();
    if (parts.size() > MOST_BANDS || !(Math.abs(Math.abs(area) - whole) < 1e-6 * whole)) {
      return Optional.empty();
    }
    work.spend((long) parts.size() * parts.size());
    double grain = 1e-4 * (box.width() + box.height());
    List<Band> bands = new ArrayList<>();
    for (double[][] corners : parts) {
      Arrays.sort(corners, Comparator.comparingDouble(this::place));
      double[] first = corners[0];
      double[] last = corners[corners.length - 1];
      Band band = new Band(place(first), place(last), channels(first), channels(last));
      if (band.to - band.from > grain) {
        if (!Stream.of(corners).allMatch(corner -> lies(corner, band))
            || !bands.stream().allMatch(other -> agree(band, other, grain))) {
          return Optional.empty();
        }
        bands.add(band);
      }
    }
    return bands.isEmpty() ? Optional.empty() : Optional.of(element(id, bands, grain));
  }

  private static List<Double> channels(double[] corner) {
    return Arrays.stream(corner, 2, 6).boxed().toList();
  }

  private double place(double[] corner) {
    return corner[0] * dx + corner[1] * dy;
  }

  private boolean lies(double[] corner, Band band) {
    return IntStream.range(0, 4)
        .allMatch(c -> Math.abs(band.at(c, place(corner)) - corner[2 + c]) < SAME);
  }

  private static boolean agree(Band a, Band b, double grain) {
    double from = Math.max(a.from, b.from);
    double to = Math.min(a.to, b.to);
    return to - from <= grain || (a.agrees(b, from) && a.agrees(b, to));
  }

  private String element(String id, List<Band> bands, double grain) {
    bands.sort(Comparator.comparingDouble(Band::from));
    double from = bands.get(0).from;
    double to = bands.stream().mapToDouble(Band::to).max().orElseThrow();
    Set<String> stops = new LinkedHashSet<>();
    double reached = from;
    for (Band band : bands) {
      if (band.to > reached + grain / 2) {
        for (double place : new double[] {reached, band.to}) {
          double within = Math.max(place, band.from);
          int argb =
              Argb.pack(
                  band.at(0, within), band.at(1, within), band.at(2, within), band.at(3, within));
          stops.add(
              "<stop offset=\""
                  + SvgExport.numbers((place - from) / (to - from))
                  + '"'
                  + SvgExport.paint("stop", argb)
                  + "/>");
        }
        reached = band.to;
      }
    }
    return SvgShading.gradient(id, from * dx, from * dy, to * dx, to * dy, String.join("", stops));
  }
}
