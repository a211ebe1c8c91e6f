package dev.pathvm.formats.rvg;

import dev.pathvm.formats.internal.Artwork;
import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.formats.rvg.RvgFile.Frame;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.ProgramBuilder.Colour;
import dev.pathvm.vm.Value;
import java.util.ArrayList;
import java.util.List;

/**
 * An animation as functions of {@code time}. The picture is drawn once moving through all frames,
 * once more for what fades in, and once for each frame that stays behind. The last frame holds.
 */
final class Timeline {
  private final Artwork art;
  private final ProgramBuilder b;
  private final List<Frame> frames;
  private final List<Projection> projections;

  /** When each frame begins, in seconds. */
  private final float[] starts;

  private final Value time;

  Timeline(Artwork art, List<Frame> frames, Limits limits) {
    limits.check(Limit.INSTRUCTIONS, 64L * frames.size(), "the animation");
    this.art = art;
    this.frames = frames;
    b = art.builder;
    projections = frames.stream().map(frame -> Projection.of(frame.transforms())).toList();
    starts = new float[frames.size() + 1];
    long milliseconds = 0;
    for (int i = 0; i < frames.size(); i++) {
      milliseconds += frames.get(i).delay();
      starts[i + 1] = (float) (milliseconds / 1000.0);
    }
    Value seconds = b.number("time", 0, 0, milliseconds == 0 ? 1 : starts[frames.size()]);
    time = seconds.withYOf(seconds.swap());
  }

  /** Calls back once for each copy, bottom first, after posing the artwork for it. */
  void draw(Runnable picture) {
    for (int i = 0, chainEnd = 0; i < frames.size(); i++) {
      while (chainEnd <= i
          || (chainEnd < frames.size() && frames.get(chainEnd - 1).style() == Frame.OVER)) {
        chainEnd++;
      }
      if (frames.get(i).style() == Frame.OVER) {
        Value shown =
            chainEnd == frames.size() ? reached(i + 1) : reached(i + 1).minus(reached(chainEnd));
        copy(projections.get(i).columns().stream().map(this::constant).toList(), shown, picture);
      }
    }
    Value fading = number(0);
    boolean fades = false;
    for (int i = 0; i < frames.size(); i++) {
      if (frames.get(i).style() == Frame.FADE) {
        fading = fading.plus(progress(i).minus(reached(i + 1)));
        fades = true;
      }
    }
    copy(moving(false), number(1).minus(fading), picture);
    if (fades) {
      copy(moving(true), fading, picture);
    }
  }

  /**
   * @param ahead whether a fade shows the frame that it leads to
   */
  private List<Value> moving(boolean ahead) {
    List<Value> columns =
        new ArrayList<>(projections.get(0).columns().stream().map(this::constant).toList());
    for (int i = 0; i + 1 < frames.size(); i++) {
      Frame frame = frames.get(i);
      Value share =
          switch (frame.style()) {
            case Frame.LINEAR -> progress(i);
            case Frame.FAST_ENDS -> eased(progress(i), frame.amount());
            case Frame.SLOW_ENDS -> eased(progress(i), -frame.amount());
            default -> reached(ahead && frame.style() == Frame.FADE ? i : i + 1);
          };
      Value weights = number(1).minus(share).withYOf(share);
      for (int k = 0; k < 4; k++) {
        columns.set(
            k,
            b.apply(
                Operation.ADJUSTED,
                columns.get(k),
                constant(projections.get(i + 1).columns().get(k)),
                weights));
      }
    }
    return columns;
  }

  /**
   * The speed is 1 + amount at both ends and 1 − amount in the middle; beyond ±1 it would run
   * backwards.
   */
  private Value eased(Value progress, float amount) {
    float strength = Math.max(-1, Math.min(1, amount)) / (float) Angles.TURN;
    Value wave = progress.times((float) Angles.TURN).withYOf(number(strength)).cartesian();
    return progress.plus(wave.swap().withYOf(wave)).clamp(number(0), number(1));
  }

  /** From 0 to 1 during a frame. */
  private Value progress(int frame) {
    float length = starts[frame + 1] - starts[frame];
    return length == 0
        ? reached(frame + 1)
        : time.minus(number(starts[frame])).dividedBy(number(length)).clamp(number(0), number(1));
  }

  /** 0 before a frame begins, and 1 from then on. */
  private Value reached(int frame) {
    return number(1)
        .minus(number(starts[frame]).minus(time).times(1e30f).clamp(number(0), number(1)));
  }

  private void copy(List<Value> columns, Value opacity, Runnable picture) {
    List<Value> c = columns.stream().map(column -> column.times(art.stretch)).toList();
    Value fade = number(1).withYOf(opacity);
    art.pose(
        new Artwork.Pose() {
          @Override
          public Value point(Spot spot) {
            Value flat =
                b.apply(Operation.ADJUSTED, c.get(0), c.get(1), constant(spot)).plus(c.get(3));
            return spot.z() == 0 ? flat : flat.plus(c.get(2).times((float) spot.z()));
          }

          @Override
          public Colour colour(Colour colour) {
            return new Colour(colour.redGreen(), colour.blueAlpha().times(fade));
          }
        });
    picture.run();
  }

  private Value number(float value) {
    return b.constant(value, value);
  }

  private Value constant(Spot spot) {
    return b.constant((float) spot.x(), (float) spot.y());
  }
}
