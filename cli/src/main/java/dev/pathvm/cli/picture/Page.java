package dev.pathvm.cli.picture;

import dev.pathvm.formats.png.PngChunks;
import dev.pathvm.runtime.Raster;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/** One texture of an atlas, filled shelf by shelf. */
final class Page {
  /**
   * A sprite that waits in the spool.
   *
   * @param row its place among all
   * @param index its place among those of its name, or −1 if it is the only one
   */
  record Entry(Sprite sprite, long spooled, int row, int index) {}

  /** Where its kept pixels lie on the page. */
  record Region(Entry entry, PixelRectangle box) {}

  /** Between two pictures, and around them all. */
  static final int PADDING = 2 * Sprite.MARGIN;

  /** The pixels that are in memory at once, which take 4 MB. */
  private static final int BAND = 1 << 20;

  /** From the top down. */
  final List<Region> regions = new ArrayList<>();

  int width;
  int height;
  private int x = PADDING;
  private int shelf = PADDING;

  /** Lays the entries out in their order, on as many pages of at most this size as they need. */
  static List<Page> fill(List<Entry> entries, int mostWidth, int mostHeight) {
    List<Page> pages = new ArrayList<>(List.of(new Page()));
    for (Entry entry : entries) {
      if (!pages.get(pages.size() - 1).place(entry, mostWidth, mostHeight)) {
        pages.add(new Page());
        pages.get(pages.size() - 1).place(entry, mostWidth, mostHeight);
      }
    }
    return pages;
  }

  private boolean place(Entry entry, int mostWidth, int mostHeight) {
    PixelRectangle kept = entry.sprite().kept();
    if (!regions.isEmpty() && x + kept.width() + PADDING > mostWidth) {
      x = PADDING;
      shelf = height;
    }
    PixelRectangle box = new PixelRectangle(x, shelf, kept.width(), kept.height());
    if (!regions.isEmpty() && box.bottom() + PADDING > mostHeight) {
      return false;
    }
    regions.add(new Region(entry, box));
    x = box.right() + PADDING;
    width = Math.max(width, x);
    height = Math.max(height, box.bottom() + PADDING);
    return true;
  }

  List<Region> inOrderOfRows() {
    return regions.stream()
        .sorted(Comparator.comparingInt(region -> region.entry().row()))
        .toList();
  }

  /** Writes it as a PNG file, a band at a time. */
  void write(Spool spool, OutputStream out) throws IOException {
    int rows = Math.max(1, Math.min(height, BAND / Math.max(width, 64)));
    int[] band = new int[width * rows];
    out.write(PngChunks.header(width, height));
    try (PngChunks.Scanlines lines = new PngChunks.Scanlines(width, true)) {
      for (int top = 0; top < height; top += rows) {
        int bottom = Math.min(height, top + rows);
        Arrays.fill(band, 0);
        for (Region region : regions) {
          copy(region, spool, band, top, bottom);
        }
        out.write(
            PngChunks.chunk(
                "IDAT",
                lines.compress(new Raster(band, 0, width, width, bottom - top), bottom == height)));
      }
    }
    out.write(PngChunks.chunk("IEND"));
  }

  private void copy(Region region, Spool spool, int[] band, int top, int bottom)
      throws IOException {
    int first = region.box().y() - Sprite.MARGIN;
    int from = Math.max(top, first);
    int to = Math.min(bottom, region.box().bottom() + Sprite.MARGIN);
    if (from < to) {
      int length = region.entry().sprite().storedWidth();
      int[] pixels =
          spool.read(
              region.entry().spooled() + (long) (from - first) * length, (to - from) * length);
      for (int y = from; y < to; y++) {
        System.arraycopy(
            pixels,
            (y - from) * length,
            band,
            (y - top) * width + region.box().x() - Sprite.MARGIN,
            length);
      }
    }
  }
}
