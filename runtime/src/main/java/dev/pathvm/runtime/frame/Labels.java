package dev.pathvm.runtime.frame;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Viewport;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.DisplayList;
import dev.pathvm.runtime.raster.GlyphMasks;
import dev.pathvm.runtime.raster.Item;
import dev.pathvm.runtime.raster.Shader;
import dev.pathvm.runtime.text.Typesetter;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.text.GlyphOutline;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Draws small upright text of one colour from {@link GlyphMasks}, several times faster than from
 * its outlines. A text's masks are added up before it is painted, so letters that touch or overlap
 * show no seam. Whether a text is drawn so depends only on it and on the viewport.
 */
final class Labels {
  /** In pixels. Above it the masks grow costly, and the outlines cheap by comparison. */
  private static final int LARGEST_EM = 40;

  private static final int MOST_PIXELS = 1 << 16;

  /** When the sums take this many bytes, the display list should be played. */
  private static final int BUDGET = 1 << 22;

  /** {@link Work#room} counts points, of this many bytes. */
  private static final int POINT_BYTES = 16;

  /** In pixels. Beyond it, a glyph's place would not fit an int. */
  private static final double FARTHEST = 1 << 24;

  /** One colour through a text's coverage. */
  private static final class Label implements Shader {
    byte[] coverage = new byte[0];

    /** Where the pixel (0, 0) would be. */
    int origin;

    int width;

    private final int[] own = new int[256];

    /** The colour at each coverage. */
    private int[] tints = own;

    /** Shares the table of the label before it if it can, as most labels have one colour. */
    void setColour(int colour, @Nullable Label before) {
      if (before != null && before.tints[255] == colour) {
        tints = before.tints;
        return;
      }
      tints = own;
      for (int value = 0; value < own.length; value++) {
        own[value] = Argb.weigh(colour, value + (value >> 7));
      }
    }

    @Override
    public void shade(int x, int y, int count, Scratch scratch) {
      byte[] from = coverage;
      int[] to = scratch.colours;
      int[] table = tints;
      for (int i = 0, at = origin + y * width + x; i < count; i++) {
        to[i] = table[from[at + i] & 0xFF];
      }
    }
  }

  private final Walk walk;
  private final DisplayList list;
  private final Paints paints;
  private final Typesetter typesetter;
  private final Polygons rectangle;
  private final Affine identity = new Affine();
  private final Box box = new Box();
  private final List<Label> labels = new ArrayList<>();
  private @Nullable GlyphMasks masks;

  /** For each glyph of the present text that shows: its left, top, width, height and offset. */
  private int[] stamps = new int[0];

  private int stampsEnd;
  private byte[] sums = new byte[0];
  private int sumsEnd;
  private int labelsUsed;

  Labels(Walk walk, DisplayList list, Paints paints) {
    this.walk = walk;
    this.list = list;
    this.paints = paints;
    typesetter = new Typesetter(walk.work);
    rectangle = new Polygons(walk.work);
  }

  /** Says that no item holds a label any more. */
  void release() {
    labelsUsed = 0;
    sumsEnd = 0;
  }

  boolean isOverBudget() {
    return sumsEnd > BUDGET;
  }

  /**
   * Records a draw and sets its whole pixels, or returns false if it is no such text.
   *
   * @param surveying whether only the pixels are wanted
   */
  boolean draw(Op op, double fade, boolean surveying, Box pixels) {
    Viewport viewport = walk.viewport();
    if (!(op.path instanceof Text text
            && op.pen == null
            && op.rule == FillRule.NON_ZERO
            && op.paint() instanceof Paint.Colour)
        || viewport.transform.xy != 0
        || viewport.transform.yx != 0) {
      return false;
    }
    if (masks == null) {
      masks = new GlyphMasks();
      stamps = new int[5 * GlyphMasks.MOST_AT_ONCE];
    }
    walk.work.enter(op.step);
    if (!stamp(text, viewport.transform, masks)
        || (box.hasArea() && box.width() * box.height() > MOST_PIXELS)) {
      return false;
    }
    if (!pixels.set(box).intersect(viewport.clip).hasArea()) {
      pixels.clear();
      return true;
    }
    pixels.set(
        Math.floor(pixels.left),
        Math.floor(pixels.top),
        Math.ceil(pixels.right),
        Math.ceil(pixels.bottom));
    if (!surveying) {
      record(op, fade, pixels, masks.coverage);
    }
    return true;
  }

  /** Finds a text's masks, and sets {@link #box} around them. */
  private boolean stamp(Text text, Affine m, GlyphMasks cache) {
    int count = typesetter.place(text, walk.bindings());
    double xSize = m.xx * typesetter.size();
    double ySize = m.yy * typesetter.size();
    if (count > GlyphMasks.MOST_AT_ONCE
        || (count > 0 && Math.max(Math.abs(xSize), Math.abs(ySize)) > LARGEST_EM)) {
      return false;
    }
    cache.trim();
    box.clear();
    stampsEnd = 0;
    for (int i = 0; i < count; i++) {
      double x = m.xx * typesetter.x(i) + m.dx;
      double y = m.yy * typesetter.y(i) + m.dy;
      int across = (int) Math.round(x * GlyphMasks.PLACES);
      int down = (int) Math.round(y * GlyphMasks.PLACES);
      GlyphOutline outline = typesetter.font(text, i).outline(typesetter.glyph(i));
      walk.work.spend((long) Work.POINT * outline.size());
      GlyphMasks.Mask mask =
          cache.find(
              outline,
              xSize,
              ySize,
              Math.floorMod(across, GlyphMasks.PLACES),
              Math.floorMod(down, GlyphMasks.PLACES));
      if (mask == null
          || !(Math.abs(x)
                      + Math.abs(y)
                      + Math.abs((double) mask.left)
                      + Math.abs((double) mask.top)
                  < FARTHEST
              || mask.width == 0)) {
        return false;
      } else if (mask.width > 0) {
        int left = Math.floorDiv(across, GlyphMasks.PLACES) + mask.left;
        int top = Math.floorDiv(down, GlyphMasks.PLACES) + mask.top;
        stamps[stampsEnd++] = left;
        stamps[stampsEnd++] = top;
        stamps[stampsEnd++] = mask.width;
        stamps[stampsEnd++] = mask.height;
        stamps[stampsEnd++] = mask.offset;
        box.add(left, top);
        box.add((double) left + mask.width, (double) top + mask.height);
      }
    }
    return true;
  }

  private void record(Op op, double fade, Box pixels, byte[] coverage) {
    int size = list.size();
    Item item = list.add();
    if (!paints.load(item, op.paint(), fade, pixels)) {
      list.truncate(size, list.edgeMark());
      return;
    }
    if (labelsUsed == labels.size()) {
      labels.add(new Label());
    }
    Label label = labels.get(labelsUsed);
    label.setColour(item.colour, labelsUsed == 0 ? null : labels.get(labelsUsed - 1));
    labelsUsed++;
    sum(label, coverage);
    item.shader = label;
    item.step = op.step;
    item.setBounds(pixels);
    list.edges.list(item, rectangle.set(box), identity, box, walk.viewport().clip, pixels);
  }

  private void sum(Label label, byte[] coverage) {
    int width = (int) box.width();
    int area = width * (int) box.height();
    walk.work.spend(area);
    if (sumsEnd + area > sums.length) {
      // Labels that are already listed keep the old array.
      sums = new byte[POINT_BYTES * walk.work.room((sumsEnd + area + MOST_PIXELS) / POINT_BYTES)];
    }
    byte[] to = sums;
    label.coverage = to;
    label.width = width;
    label.origin = sumsEnd - ((int) box.top) * width - (int) box.left;
    Arrays.fill(to, sumsEnd, sumsEnd + area, (byte) 0);
    sumsEnd += area;
    for (int i = 0; i < stampsEnd; i += 5) {
      int from = stamps[i + 4];
      for (int row = 0; row < stamps[i + 3]; row++) {
        int at = label.origin + (stamps[i + 1] + row) * width + stamps[i];
        for (int end = at + stamps[i + 2]; at < end; at++) {
          int total = (to[at] & 0xFF) + (coverage[from++] & 0xFF);
          to[at] = (byte) (total | -(total >> 8)); // Held to 255.
        }
      }
    }
  }
}
