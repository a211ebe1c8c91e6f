package dev.pathvm.vm.fmt;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Lowers images to triangles, and patterns to clipped copies, over what a fill covers. */
final class Tiles {
  /** With more pixels than this in one fill, a block of them takes one colour. */
  private static final int MOST_PIXELS = 65_536;

  private static final int MOST_TILES = 4096;

  private final LoweringState session;
  private final Graph graph;

  /** The bounds of the fill in the paint's own space. */
  private final Tracing area;

  Tiles(LoweringState session, Freezing freezing, Path path, NodeMatrix paint, String feature) {
    this.session = session;
    graph = session.graph;
    area = freezing.measure(new Path.Transformed(inverse(paint.matrix), path), feature);
    if (freezing.isLive(path)) {
      session.losses.lost(feature, "only what is filled at the present values is painted");
    }
  }

  private Matrix inverse(Matrix matrix) {
    double a = graph.defaultX(matrix.across());
    double b = graph.defaultY(matrix.across());
    double c = graph.defaultX(matrix.down());
    double d = graph.defaultY(matrix.down());
    double e = graph.defaultX(matrix.offset());
    double f = graph.defaultY(matrix.offset());
    double det = a * d - b * c;
    return session.builder.matrix(
        d / det, -b / det, -c / det, a / det, (c * f - d * e) / det, (b * e - a * f) / det);
  }

  /** Copies of a pattern's content, in its own space. */
  Node pattern(Paint.Pattern pattern) {
    Rectangle tile = pattern.tile();
    Cells cells = cells(tile.corner(), tile.extent());
    if (cells.count() > MOST_TILES) {
      session.losses.lost("patterns", "one of more than " + MOST_TILES + " tiles is left out");
      return Node.EMPTY;
    }
    int far = session.maths.add(tile.corner(), tile.extent());
    Path frame =
        new Path.Outline(
            List.of(
                Command.move(tile.corner()),
                Command.line(graph.pair(far, tile.corner())),
                Command.line(far),
                Command.line(graph.pair(tile.corner(), far))));
    Node content = new Node.Clip(frame, FillRule.NON_ZERO, pattern.content());
    List<Node> copies = new ArrayList<>();
    for (int y = cells.top; y < cells.bottom; y++) {
      for (int x = cells.left; x < cells.right; x++) {
        int offset = session.maths.multiply(tile.extent(), graph.constant(x, y));
        copies.add(
            new Node.Transformed(
                new Matrix(graph.constant(1, 0), graph.constant(0, 1), offset), content));
      }
    }
    return new Node.Group(copies);
  }

  /** Adds a flat rectangle for each run of equal pixels. */
  void image(Paint.Image image, NodeMatrix transform, Background background) {
    Maths maths = session.maths;
    Bitmap bitmap = image.bitmap();
    Rectangle frame = image.frame();
    int size = graph.constant(bitmap.width, bitmap.height);
    int stretched = maths.divide(frame.extent(), size);
    int pixel =
        switch (image.fit()) {
          case STRETCH -> stretched;
          case CONTAIN -> maths.min(graph.x(stretched), graph.y(stretched));
          case COVER -> maths.max(graph.x(stretched), graph.y(stretched));
        };
    int spare = maths.subtract(frame.extent(), maths.multiply(pixel, size));
    int corner = maths.add(frame.corner(), maths.times(spare, 0.5));
    Cells cells = cells(corner, pixel);
    Paint.Spread spread = image.spread();
    if (spread == null) {
      cells = cells.within(bitmap);
    }
    int block = (int) Math.max(1, Math.ceil(Math.sqrt((double) cells.count() / MOST_PIXELS)));
    if (block > 1 || image.smooth()) {
      session.losses.lost("images", "each is at most " + MOST_PIXELS + " flat squares");
    }
    NodeMatrix grid =
        transform.around(
            new Matrix(
                graph.pair(pixel, maths.number(0)), graph.pair(maths.number(0), pixel), corner));
    for (int y = cells.top; y < cells.bottom; y += block) {
      int below = Math.min(cells.bottom, y + block);
      for (int x = cells.left, end = x; x < cells.right; x = end) {
        int colour = pixel(bitmap, spread, x, y);
        while (end < cells.right && pixel(bitmap, spread, end, y) == colour) {
          end = Math.min(cells.right, end + block);
        }
        if (colour >>> 24 != 0) {
          Paint.Colour flat = straight(colour);
          background.band(
              grid.point(graph.constant(x, y)),
              grid.point(graph.constant(end, y)),
              flat,
              grid.point(graph.constant(x, below)),
              grid.point(graph.constant(end, below)),
              flat);
        }
      }
    }
  }

  private Paint.Colour straight(int premultiplied) {
    float alpha = premultiplied >>> 24;
    return new Paint.Colour(
        graph.constant(((premultiplied >> 16) & 255) / alpha, ((premultiplied >> 8) & 255) / alpha),
        graph.constant((premultiplied & 255) / alpha, alpha / 255));
  }

  private static int pixel(Bitmap bitmap, Paint.@Nullable Spread spread, int x, int y) {
    return bitmap
        .pixels[wrap(y, bitmap.height, spread) * bitmap.width + wrap(x, bitmap.width, spread)];
  }

  private static int wrap(int index, int size, Paint.@Nullable Spread spread) {
    if (spread == Paint.Spread.REFLECT) {
      int within = Math.floorMod(index, 2 * size);
      return Math.min(within, 2 * size - 1 - within);
    }
    return spread == Paint.Spread.REPEAT
        ? Math.floorMod(index, size)
        : Math.max(0, Math.min(size - 1, index));
  }

  /** The cells of a grid that the fill reaches. */
  private Cells cells(int corner, int extent) {
    double width = graph.defaultX(extent);
    double height = graph.defaultY(extent);
    if (!(width > 0 && height > 0 && area.size() > 0)) {
      return new Cells(0, 0, 0, 0);
    }
    return new Cells(
        index(Math.floor((area.left - graph.defaultX(corner)) / width)),
        index(Math.floor((area.top - graph.defaultY(corner)) / height)),
        index(Math.ceil((area.right - graph.defaultX(corner)) / width)),
        index(Math.ceil((area.bottom - graph.defaultY(corner)) / height)));
  }

  /** Beyond this a float cannot tell one cell from the next. */
  private static int index(double cell) {
    return (int) Math.max(-0x1p24, Math.min(0x1p24, cell));
  }

  private record Cells(int left, int top, int right, int bottom) {
    long count() {
      return (long) Math.max(1, right - left) * Math.max(1, bottom - top);
    }

    Cells within(Bitmap bitmap) {
      return new Cells(
          Math.max(0, left),
          Math.max(0, top),
          Math.min(bitmap.width, right),
          Math.min(bitmap.height, bottom));
    }
  }
}
