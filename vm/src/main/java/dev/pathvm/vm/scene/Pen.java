package dev.pathvm.vm.scene;

import java.util.List;

/**
 * How a path is stroked. All its contours are painted once, together.
 *
 * @param width a number; zero or less paints nothing
 * @param cap the ends of a solid line
 * @param mitreLimit an optional number, 4 without it
 * @param dashes pairs of a dash and the gap after it. Lengths below zero count as zero, and without
 *     any gap the line is solid
 * @param dashOffset an optional number: how far into the pattern each contour starts
 * @param dashCap the ends of each dash
 */
public record Pen(
    int width,
    Cap cap,
    Join join,
    int mitreLimit,
    List<Integer> dashes,
    int dashOffset,
    Cap dashCap) {
  /** The shape of an end. */
  public enum Cap {
    ROUND,
    FLAT,
    SQUARE
  }

  /** The shape of a corner. */
  public enum Join {
    ROUND,
    MITRE,
    BEVEL
  }

  public Pen {
    dashes = List.copyOf(dashes);
  }

  /** A solid pen with the usual mitre limit. */
  public Pen(int width, Cap cap, Join join) {
    this(width, cap, join, Element.NONE, List.of(), Element.NONE, Cap.FLAT);
  }

  public Pen map(Fields f) {
    return new Pen(
        f.number(width),
        f.choice(cap),
        f.choice(join),
        f.optional(mitreLimit),
        f.pairs(dashes),
        f.optional(dashOffset),
        f.choice(dashCap));
  }
}
