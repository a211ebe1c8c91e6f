package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.BezierEasing;
import dev.pathvm.vm.build.Easing;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Changes letters, each as far as a range selector picks it. */
final class TextAnimator {
  private static final int BY_INDEX = 2;

  /** How a letter is moved and painted. Its tracking is a number, in the layer's units. */
  record Look(
      LayerTransform transform,
      int opacity,
      int tracking,
      Paint.Colour fill,
      Paint.Colour stroke,
      int strokeWidth) {}

  private final Maths maths;
  private final Graph graph;
  private final JsonValue changes;
  private final JsonValue selector;
  private final Look full;
  private final int start;
  private final int end;
  private final int offset;
  private final int amount;
  private final int smoothness;
  private final Easing easing;
  private List<Integer> order = List.of();

  TextAnimator(Properties properties, JsonValue animator) {
    LottieReading animation = properties.animation;
    maths = properties.maths;
    graph = properties.graph;
    changes = animator.get("a");
    JsonValue selectors = animator.get("s");
    selector = selectors.isObjects() ? selectors.list().get(0) : selectors;
    if (selector.flag("t") || (selectors.isObjects() && selectors.list().size() > 1)) {
      animation.warn("a text animator picks letters by its first range alone");
    }
    if (Stream.of("rx", "ry", "fh", "fs", "fb", "fo", "sh", "ss", "sb", "so", "bl", "ls")
        .anyMatch(changes::has)) {
      animation.warn(
          "a text animator changes only transform, opacity, tracking, colours and stroke width");
    }
    full =
        new Look(
            LayerTransform.read(properties, changes),
            properties.share(changes.get("o"), 100),
            properties.number(changes.get("t"), 0),
            changes.has("fc") ? properties.colour(changes.get("fc"), 1) : Paint.Colour.BLANK,
            changes.has("sc") ? properties.colour(changes.get("sc"), 1) : Paint.Colour.BLANK,
            properties.number(changes.get("sw"), 0));
    start = properties.number(selector.get("s"), 0);
    end = properties.number(selector.get("e"), selector.integer("r", 1) == BY_INDEX ? 1e6 : 100);
    offset = properties.number(selector.get("o"), 0);
    amount = properties.share(selector.get("a"), 100);
    smoothness = maths.max(properties.share(selector.get("sm"), 100), maths.number(1e-6));
    int signs = graph.constant(1, -1);
    int low =
        maths.max(maths.multiply(properties.share(selector.get("ne"), 0), signs), maths.number(0));
    int high =
        maths.max(maths.multiply(properties.share(selector.get("xe"), 0), signs), maths.number(0));
    easing = BezierEasing.of(maths, low, maths.subtract(maths.number(1), high));
  }

  /** A letter's look after this animator. */
  Look apply(Look look, TextLines text, TextLines.Letter letter, int line) {
    int share =
        switch (selector.integer("b", 1)) {
          case 2 -> share(letter.solid(), text.solids);
          case 3 -> share(letter.word(), text.words);
          case 4 -> share(line, text.lines.size());
          default -> share(letter.index(), text.letters);
        };
    LayerTransform from = look.transform;
    LayerTransform by = full.transform;
    return new Look(
        new LayerTransform(
            plus(from.anchor(), by.anchor(), share),
            times(from.scale(), by.scale(), share),
            plus(from.skew(), by.skew(), share),
            changes.has("sa") ? by.skewAxis() : from.skewAxis(),
            plus(from.rotation(), by.rotation(), share),
            plus(from.position(), by.position(), share)),
        changes.has("o") ? towards(look.opacity, full.opacity, share) : look.opacity,
        plus(look.tracking, full.tracking, share),
        changes.has("fc") ? towards(look.fill, full.fill, share) : look.fill,
        changes.has("sc") ? towards(look.stroke, full.stroke, share) : look.stroke,
        plus(look.strokeWidth, full.strokeWidth, share));
  }

  /** How far one of a number of letters, words or lines is picked. */
  private int share(int place, int count) {
    int index = selector.flag("rn") && place < count ? shuffled(count).get(place) : place;
    int unit = maths.number(selector.integer("r", 1) == BY_INDEX ? 1 : count / 100.0);
    int from = maths.multiply(maths.add(maths.min(start, end), offset), unit);
    int to = maths.multiply(maths.add(maths.max(start, end), offset), unit);
    int one = maths.number(1);
    int span = maths.max(maths.subtract(to, from), maths.number(1e-6));
    int ramp =
        maths.within(maths.divide(maths.subtract(maths.number(index + 0.5), from), span), 0, 1);
    int fromMiddle = maths.abs(maths.subtract(maths.times(ramp, 2), one));
    int picked =
        switch (selector.integer("sh", 1)) {
          case 2 -> ramp;
          case 3 -> maths.subtract(one, ramp);
          case 4 -> maths.subtract(one, fromMiddle);
          case 5 -> maths.sqrt(maths.subtract(one, maths.multiply(fromMiddle, fromMiddle)));
          case 6 ->
              maths.add(
                  graph.x(maths.polar(maths.times(fromMiddle, Math.PI), maths.number(0.5))),
                  maths.number(0.5));
          default ->
              sharpened(
                  maths.subtract(
                      maths.min(to, maths.number(index + 1)),
                      maths.max(from, maths.number(index))));
        };
    return maths.multiply(easing.apply(maths, maths.within(picked, 0, 1)), amount);
  }

  /** A random order, which is the same each time that the file is read. */
  private List<Integer> shuffled(int count) {
    if (order.size() != count) {
      order = IntStream.range(0, count).boxed().collect(Collectors.toCollection(ArrayList::new));
      Collections.shuffle(order, new Random(count));
    }
    return order;
  }

  private int sharpened(int overlap) {
    int half = maths.number(0.5);
    return graph.isNumber(smoothness, 1)
        ? overlap
        : maths.add(maths.divide(maths.subtract(overlap, half), smoothness), half);
  }

  private int plus(int value, int change, int share) {
    return graph.isNumber(change, 0) ? value : maths.add(value, maths.multiply(change, share));
  }

  private int times(int value, int factor, int share) {
    return maths.multiply(value, towards(maths.number(1), factor, share));
  }

  private int towards(int from, int to, int share) {
    return plus(from, maths.subtract(to, from), share);
  }

  private Paint.Colour towards(Paint.Colour from, Paint.Colour to, int share) {
    return new Paint.Colour(
        towards(from.redGreen(), to.redGreen(), share),
        towards(from.blueAlpha(), to.blueAlpha(), share));
  }
}
