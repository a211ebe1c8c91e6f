package dev.pathvm.cli;

import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The stretch of {@code time} that an animation takes, in seconds.
 *
 * @param rate the frames in a second for which it was made
 */
public record TimeSpan(Parameter time, double from, double to, double rate) {
  /** For a shape that declares no rate. */
  public static final double USUAL_RATE = 30;

  /** The whole length, if the shape moves. */
  public static Optional<TimeSpan> whole(ParametricShape shape) {
    double rate =
        Shapes.model(shape).declared(Declaration.FrameRate.class).stream()
            .mapToDouble(declared -> Lane.decimal(declared.perSecond()))
            .findFirst()
            .orElse(USUAL_RATE);
    return shape
        .findParameter("time")
        .filter(time -> time.type() == ValueType.NUMBER)
        .flatMap(
            time ->
                time.rangeX()
                    .map(
                        range ->
                            new TimeSpan(
                                time, Lane.decimal(range.min()), Lane.decimal(range.max()), rate)));
  }

  /**
   * A clip, or for null the whole length.
   *
   * @throws PathVmException if the shape does not move, or has no such clip
   */
  public static TimeSpan of(ParametricShape shape, @Nullable String name) {
    TimeSpan whole =
        whole(shape)
            .orElseThrow(
                () ->
                    new PathVmException(
                        "it does not move: it has no parameter 'time' with a range; to step another one, use batch --sweep"));
    if (name == null) {
      return whole;
    }
    List<Declaration.Clip> clips = Shapes.model(shape).declared(Declaration.Clip.class);
    Declaration.Clip clip =
        clips.stream()
            .filter(candidate -> candidate.name().equals(name))
            .findFirst()
            .orElseThrow(
                () ->
                    new PathVmException(
                        Names.unknown(
                            "clip", name, clips.stream().map(Declaration.Clip::name).toList())));
    return new TimeSpan(whole.time, Lane.decimal(clip.from()), Lane.decimal(clip.to()), whole.rate);
  }

  /** The frames at some rate. The end is left out, since a loop shows its start there. */
  public long frames(double perSecond) {
    return Math.max(1, Math.round(Math.abs(to - from) * perSecond));
  }
}
