package dev.pathvm.formats;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.DataBufferByte;
import java.awt.image.IndexColorModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/**
 * Chooses 256 colours for a picture. Those that fill areas are kept exactly; the shades of edges
 * and gradients share the rest, by Heckbert's way of splitting boxes of colours. ImageIO's own
 * choice averages flat colours with their edges.
 */
final class GifPalette {
  private static final int SIZE = 256;

  /** The most entries that flat colours take, so that edges are never left without shades. */
  private static final int MOST_FLAT = 192;

  private static final int CLEAR = 0;

  /** A colour of the picture, the pixels that have it, and how many of those lie in an area. */
  private static final class Shade {
    final int argb;
    int pixels;
    int flat;
    int entry;

    Shade(int argb) {
      this.argb = argb;
    }

    int level(int shift) {
      return (argb >> shift) & 255;
    }
  }

  /**
   * Shades that share an entry.
   *
   * @param shift the channel in which they differ most
   * @param error the sum of the squared distances of their pixels from the mean, in levels
   */
  private record Box(List<Shade> shades, int mean, int shift, double error) {
    static Box of(List<Shade> shades) {
      int mean = shades.get(0).argb & 0xff000000;
      int widest = 0;
      double most = 0;
      double error = 0;
      for (int shift = 0; shift < 24; shift += 8) {
        long count = 0;
        long sum = 0;
        long squares = 0;
        for (Shade shade : shades) {
          long level = shade.level(shift);
          count += shade.pixels;
          sum += shade.pixels * level;
          squares += shade.pixels * level * level;
        }
        double centre = (double) sum / (double) count;
        double spread = (double) squares - centre * (double) sum;
        mean |= (int) Math.round(centre) << shift;
        widest = spread > most ? shift : widest;
        most = Math.max(most, spread);
        error += spread;
      }
      return new Box(shades, mean, widest, shades.size() == 1 ? 0 : error);
    }

    List<Box> halves() {
      shades.sort(Comparator.comparingInt(shade -> shade.level(shift)));
      int cut = 1;
      while (cut < shades.size() - 1 && shades.get(cut).level(shift) <= ((mean >> shift) & 255)) {
        cut++;
      }
      return List.of(
          of(new ArrayList<>(shades.subList(0, cut))),
          of(new ArrayList<>(shades.subList(cut, shades.size()))));
    }
  }

  private final int[] pixels;
  private final int width;

  /** The picture's colours in order, and what is known of each. */
  private final int[] colours;

  private final Shade[] shades;
  private final int[] entries = new int[SIZE];
  private double error;

  /**
   * @param pixels rows of {@code 0xffRRGGBB}, or 0 where clear
   */
  GifPalette(int[] pixels, int width) {
    this.pixels = pixels;
    this.width = width;
    colours = distinct(pixels);
    shades = Arrays.stream(colours).mapToObj(Shade::new).toArray(Shade[]::new);
    Shade shade = shades[0];
    for (int i = 0; i < pixels.length; i++) {
      shade = shade.argb == pixels[i] ? shade : find(pixels[i]);
      shade.pixels++;
      boolean flat =
          i >= width
              && i % width > 0
              && pixels[i - 1] == pixels[i]
              && pixels[i - width] == pixels[i];
      shade.flat += flat ? 1 : 0;
    }
    choose();
  }

  private static int[] distinct(int[] pixels) {
    int[] sorted = pixels.clone();
    Arrays.sort(sorted);
    int count = 1;
    for (int colour : sorted) {
      if (colour != sorted[count - 1]) {
        sorted[count++] = colour;
      }
    }
    return Arrays.copyOf(sorted, count);
  }

  private Shade find(int argb) {
    return shades[Arrays.binarySearch(colours, argb)];
  }

  private void choose() {
    List<Shade> ranked = new ArrayList<>(List.of(shades));
    ranked.sort(Comparator.comparingInt(s -> s.argb == CLEAR ? Integer.MIN_VALUE : -s.flat));
    PriorityQueue<Box> boxes =
        new PriorityQueue<>(Comparator.comparingDouble(Box::error).reversed());
    int exact = 0;
    for (Shade shade : ranked) {
      if (ranked.size() > SIZE
          && (exact == MOST_FLAT || (shade.flat == 0 && shade.argb != CLEAR))) {
        boxes.add(Box.of(new ArrayList<>(ranked.subList(exact, ranked.size()))));
        break;
      }
      boxes.add(Box.of(List.of(shade)));
      exact++;
    }
    while (boxes.size() < SIZE && boxes.element().error() > 0) {
      boxes.addAll(boxes.remove().halves());
    }
    int entry = 0;
    for (Box box : boxes) {
      for (Shade shade : box.shades()) {
        shade.entry = entry;
      }
      entries[entry++] = box.mean();
      error += box.error();
    }
  }

  /** The root of the mean squared change of a channel, in levels of 255. */
  double error() {
    return Math.sqrt(error / (3.0 * pixels.length));
  }

  /** The picture in these colours. */
  BufferedImage image() {
    int clear = Arrays.binarySearch(colours, CLEAR) < 0 ? -1 : find(CLEAR).entry;
    IndexColorModel model =
        new IndexColorModel(8, SIZE, entries, 0, false, clear, DataBuffer.TYPE_BYTE);
    BufferedImage image =
        new BufferedImage(width, pixels.length / width, BufferedImage.TYPE_BYTE_INDEXED, model);
    byte[] indexes = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
    Shade shade = shades[0];
    for (int i = 0; i < pixels.length; i++) {
      shade = shade.argb == pixels[i] ? shade : find(pixels[i]);
      indexes[i] = (byte) shade.entry;
    }
    return image;
  }
}
