package dev.pathvm.cli.batch;

import dev.pathvm.cli.Literals;
import dev.pathvm.cli.Setting;
import dev.pathvm.cli.TimeSpan;
import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.util.function.LongToDoubleFunction;
import java.util.stream.Stream;

/**
 * The values that one lane steps through.
 *
 * @param values gives each by its index
 */
record Sweep(Lane lane, long count, LongToDoubleFunction values) {
  private static final String OPEN = ":open";

  /** The count of a sweep that gives only a name, if the parameter has no steps. */
  private static final int USUAL_COUNT = 11;

  /** The times of an animation's frames. */
  static Sweep of(TimeSpan timeline, double rate) {
    double way = timeline.to() < timeline.from() ? -1 : 1;
    return new Sweep(
        new Lane(timeline.time(), false),
        timeline.frames(rate),
        frame -> timeline.from() + way * (double) frame / rate);
  }

  /**
   * Reads {@code NAME=FROM:TO:COUNT} or {@code NAME=A,B,C}, or over the declared range {@code
   * NAME=COUNT} or {@code NAME}. A count may be followed by {@code :open}.
   */
  static Sweep parse(String text, ParametricShape shape) {
    boolean bare = !text.contains("=");
    Setting setting = Setting.parse("--sweep", bare ? text + "=" + USUAL_COUNT : text);
    Lane lane = Lane.single(setting.name(), Lane.require(shape, setting.name()));
    if (bare && lane.stepCount() > 0) {
      return stepped(lane, lane.stepCount(), index -> (double) index);
    }
    try {
      boolean listed = setting.value().contains(",") && !setting.value().contains(":");
      return listed || (lane.type() != ValueType.NUMBER && !setting.value().matches("[0-9]+(:.*)?"))
          ? listed(lane, setting.value())
          : spaced(lane, setting.value());
    } catch (NumberFormatException e) {
      throw new UsageException(
          "--sweep takes NAME=FROM:TO:COUNT or NAME=COUNT, with a count of 1 or more and perhaps :open, or NAME=A,B,C, not "
              + Names.quote(text));
    }
  }

  private static Sweep listed(Lane lane, String list) {
    double[] values =
        Stream.of(list.split(",", -1))
            .mapToDouble(item -> lane.read(item.strip(), Literals::constant))
            .toArray();
    return new Sweep(lane, values.length, index -> values[(int) index]);
  }

  private static Sweep spaced(Lane lane, String text) {
    String[] parts = text.replaceFirst(OPEN + "$", "").split(":", -1);
    String last = parts[parts.length - 1].strip();
    if ((parts.length != 1 && parts.length != 3) || !last.matches("[1-9][0-9]{0,14}")) {
      throw new NumberFormatException();
    }
    if (parts.length == 1 && lane.range().isEmpty()) {
      throw new PathVmException(
          Names.quote(lane.name()) + " declares no range, so --sweep needs FROM:TO:COUNT");
    }
    double from = parts.length == 1 ? lane.range().orElseThrow().min() : end(parts[0]);
    double to = parts.length == 1 ? lane.range().orElseThrow().max() : end(parts[1]);
    long count = Long.parseLong(last);
    // An open sweep stops a step short of its end, as a loop must whose end is its start.
    long gaps = text.endsWith(OPEN) ? count : count - 1;
    LongToDoubleFunction even =
        index ->
            index == 0
                ? from
                : index == gaps
                    ? to
                    : (from * (double) (gaps - index) + to * (double) index) / (double) gaps;
    double step = lane.step();
    if (step == 0) {
      return new Sweep(lane, count, even);
    }
    double low = lane.atStep(0);
    double most = parts.length == 1 ? (double) lane.stepCount() - 1 : Double.POSITIVE_INFINITY;
    return stepped(
        lane,
        count,
        index -> Math.min(most, Math.floor((even.applyAsDouble(index) - low) / step + 0.5)));
  }

  /**
   * @param steps gives each value as so many steps from the low end of the range
   */
  private static Sweep stepped(Lane lane, long count, LongToDoubleFunction steps) {
    double low = lane.atStep(0);
    double step = lane.step();
    return new Sweep(lane, count, index -> low + steps.applyAsDouble(index) * step);
  }

  private static double end(String text) {
    float value = Literals.constant(text.strip());
    if (!Float.isFinite(value)) {
      throw new NumberFormatException();
    }
    return Lane.decimal(value);
  }

  float value(long index) {
    return (float) values.applyAsDouble(index);
  }
}
