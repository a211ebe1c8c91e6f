package dev.pathvm.vm;

import java.util.Locale;

/** A bound on what one input may ask for. {@link Limits} gives each its value. */
public enum Limit {
  /** Bytes of a file, before and after decompression. */
  FILE_BYTES(64L << 20, "bytes"),
  /** Arguments and instructions of a program, together. */
  INSTRUCTIONS(2_000_000, "instructions"),
  /** Entries in any one drawing table, such as the steps of all paths. */
  PATH_STEPS(1_000_000, "entries"),
  /** Pixels of a canvas. */
  CANVAS_PIXELS(1L << 26, "pixels"),
  /** Geometry work in one frame, mesh or hit test. A unit is about one pixel crossed by an edge. */
  FRAME_WORK(150_000_000, "units of work"),
  /** Depth of blocks, brackets, calls, imports and groups. */
  NESTING(100, "levels");

  final long standard;
  final String unit;

  Limit(long standard, String unit) {
    this.standard = standard;
    this.unit = unit;
  }

  /** Returns the name used in messages and on the command line, such as {@code file-bytes}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
