package dev.pathvm.formats.rvg;

import dev.pathvm.formats.rvg.RvgFile.Frame;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.build.Easing;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.build.Timeline;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * An animation as functions of {@code time}. The picture is drawn once moving through all frames,
 * once more for what fades in, and once for each frame that stays behind. The last frame holds.
 */
final class Keyframes {
  private final ModelBuilder builder;
  private final Maths maths;
  private final List<Frame> frames;
  private final List<Pose> poses;
  private final int time;

  /** When each frame begins, in seconds. */
  private final int[] starts;

  Keyframes(ModelBuilder builder, List<Frame> frames) {
    builder.limits.check(Limit.INSTRUCTIONS, 64L * frames.size(), "the animation");
    this.builder = builder;
    this.frames = frames;
    maths = builder.maths;
    poses = frames.stream().map(f -> Pose.of(builder, Projection.of(f.transforms()))).toList();
    starts = new int[frames.size()];
    long milliseconds = 0;
    for (int i = 0; i < frames.size(); i++) {
      starts[i] = builder.number(milliseconds / 1000.0);
      milliseconds += frames.get(i).delay();
    }
    float length = milliseconds == 0 ? 1 : (float) (milliseconds / 1000.0);
    time = builder.numberParameter("time", 0, 0, length);
  }

  /** The animation of a picture, which is asked for in each pose that is needed. */
  Node draw(Function<Pose, Node> picture) {
    Timeline motion = timeline(Keyframes::easing);
    List<Node> copies = leftBehind(motion, picture);
    Node moving = picture.apply(Pose.mixed(builder, poses, motion::mix));
    if (frames.stream().noneMatch(frame -> frame.style() == Frame.FADE)) {
      copies.add(moving);
      return Node.of(copies);
    }
    int fades = motion.pick(eachFrame(i -> builder.number(isFade(i) ? 1 : 0)));
    int fading = maths.multiply(fades, timeline(frame -> Easing.LINEAR).progress());
    List<Pose> next = new ArrayList<>(poses.subList(1, poses.size()));
    next.add(poses.get(poses.size() - 1));
    copies.add(new Node.Opacity(maths.subtract(builder.number(1), fading), moving));
    copies.add(new Node.Opacity(fading, picture.apply(Pose.mixed(builder, next, motion::pick))));
    return Node.of(copies);
  }

  /** A frame stays under the next for as long as that one shows. */
  private List<Node> leftBehind(Timeline motion, Function<Pose, Node> picture) {
    List<Node> copies = new ArrayList<>();
    int present = motion.pick(eachFrame(builder::number));
    for (int i = 0, last = 0; i < frames.size(); i++) {
      while (last < i || frames.get(last).style() == Frame.OVER) {
        last++;
      }
      if (frames.get(i).style() == Frame.OVER) {
        int shown = maths.inside(present, builder.number(i), builder.number(last + 1));
        copies.add(new Node.Switched(shown, picture.apply(poses.get(i))));
      }
    }
    return copies;
  }

  private boolean isFade(int frame) {
    return frames.get(frame).style() == Frame.FADE;
  }

  private int[] eachFrame(IntUnaryOperator value) {
    return IntStream.range(0, frames.size()).map(value).toArray();
  }

  private Timeline timeline(Function<Frame, Easing> easing) {
    return new Timeline(
        maths, time, starts, frames.subList(0, frames.size() - 1).stream().map(easing).toList());
  }

  private static Easing easing(Frame frame) {
    return switch (frame.style()) {
      case Frame.LINEAR -> Easing.LINEAR;
      case Frame.FAST_ENDS -> new Wave(frame.amount());
      case Frame.SLOW_ENDS -> new Wave(-frame.amount());
      default -> Easing.HOLD;
    };
  }

  /** The speed is 1 + amount at both ends and 1 − amount in the middle; beyond ±1 it would turn. */
  private record Wave(float amount) implements Easing {
    @Override
    public int apply(Maths maths, int share) {
      int strength = maths.number(Math.max(-1, Math.min(1, amount)) / Angles.TURN);
      int wave = maths.graph.y(maths.polar(maths.times(share, Angles.TURN), strength));
      return maths.within(maths.add(share, wave), 0, 1);
    }
  }
}
