package dev.pathvm.cli.batch;

import dev.pathvm.cli.picture.Pictures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A stretch of results. One thread lists its rows, another works them out, and the first writes
 * them.
 */
final class Chunk {
  /** A row that has no result, and how much of the chunk's text and pictures come before it. */
  record Fault(String message, int textBefore, int picturesBefore) {}

  /** Starts the topic of a warning about a picture, which no heading can. */
  static final String OF_PICTURES = "\0";

  /** The index of its first result among all. */
  final long first;

  /** For each result, its row of the input. */
  final List<Row> rows = new ArrayList<>();

  final List<Fault> faults = new ArrayList<>();

  /** By topic. Only the first of each is shown. */
  final Map<String, String> warnings = new LinkedHashMap<>();

  final List<Pictures.Drawn> pictures = new ArrayList<>();
  byte[] text = new byte[0];

  Chunk(long first) {
    this.first = first;
  }
}
