package dev.pathvm.cli.batch;

import dev.pathvm.cli.Literals;
import dev.pathvm.cli.Setting;
import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;

/**
 * Evenly spaced values of one lane.
 *
 * @param open whether it stops a step short of its end, as a loop must whose end is its start
 */
record Sweep(Lane lane, double from, double to, long count, boolean open) {
  private static final String OPEN = ":open";

  /** The count of a sweep that gives only a name. */
  private static final int USUAL_COUNT = 11;

  /**
   * Reads {@code NAME=FROM:TO:COUNT}, or over the declared range {@code NAME=COUNT} or {@code
   * NAME}. A count may be followed by {@code :open}.
   */
  static Sweep parse(String text, ParametricShape shape) {
    Setting setting =
        Setting.parse("--sweep", text.contains("=") ? text : text + "=" + USUAL_COUNT);
    Lane lane = Lane.single(setting.name(), Lane.require(shape, setting.name()));
    boolean open = setting.value().endsWith(OPEN);
    String[] parts = setting.value().replaceFirst(OPEN + "$", "").split(":", -1);
    String count = parts[parts.length - 1].strip();
    if ((parts.length != 1 && parts.length != 3) || !count.matches("[1-9][0-9]{0,14}")) {
      throw misuse(text);
    }
    if (parts.length == 1) {
      Parameter.Range range =
          lane.range()
              .orElseThrow(
                  () ->
                      new PathVmException(
                          Names.quote(lane.name())
                              + " declares no range, so --sweep needs FROM:TO:COUNT"));
      return new Sweep(lane, range.min(), range.max(), Long.parseLong(count), open);
    }
    try {
      float from = Literals.constant(parts[0].strip());
      float to = Literals.constant(parts[1].strip());
      if (!Float.isFinite(from) || !Float.isFinite(to)) {
        throw misuse(text);
      }
      // As the decimals that were typed, so that 0.1:0.5:5 passes through 0.3 and not a neighbour.
      return new Sweep(
          lane,
          Double.parseDouble(FloatText.of(from)),
          Double.parseDouble(FloatText.of(to)),
          Long.parseLong(count),
          open);
    } catch (NumberFormatException e) {
      throw misuse(text);
    }
  }

  private static UsageException misuse(String text) {
    return new UsageException(
        "--sweep takes NAME=FROM:TO:COUNT or NAME=COUNT, with a count of 1 or more and perhaps :open, not "
            + Names.quote(text));
  }

  float value(long index) {
    long steps = open ? count : count - 1;
    if (index == 0 || index == steps) {
      return (float) (index == 0 ? from : to);
    }
    return (float) ((from * (double) (steps - index) + to * (double) index) / (double) steps);
  }
}
