package dev.pathvm.language.library;

import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Texts;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Ease;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Stop;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Val.Truth;
import dev.pathvm.vm.build.BezierEasing;
import dev.pathvm.vm.build.Easing;
import dev.pathvm.vm.build.Easings;
import dev.pathvm.vm.build.Morph;
import dev.pathvm.vm.build.PathMeasure;
import dev.pathvm.vm.build.Timeline;
import dev.pathvm.vm.internal.IntList;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The built-in functions of time. */
final class MotionFunctions {
  private MotionFunctions() {}

  static void register(Map<String, Function<Arguments, Val>> table) {
    table.put("keyframes", MotionFunctions::keyframes);
    table.put(
        "ease",
        a ->
            new Num(
                a.get(0, Ease.class).easing().apply(a.maths, a.maths.within(a.number(1), 0, 1))));
    table.put(
        "bezier",
        a ->
            new Ease(
                BezierEasing.of(
                    a.maths,
                    a.graph.pair(a.number(0), a.number(1)),
                    a.graph.pair(a.number(2), a.number(3)))));
    table.put("steps", a -> new Ease(Easings.steps(a.number(0))));
    table.put(
        "loop", a -> new Num(Timeline.loop(a.maths, a.number(0), a.maths.number(0), a.number(1))));
    table.put(
        "ping_pong",
        a -> new Num(Timeline.pingPong(a.maths, a.number(0), a.maths.number(0), a.number(1))));
    table.put(
        "morph",
        a ->
            morph(
                a,
                a.range(0, 2).all(Figure.class),
                paths -> Morph.between(a.maths, paths.get(0), paths.get(1), a.number(2))));
    table.put("point_on", a -> new Point(place(a).point()));
    table.put("heading_on", a -> new Num(place(a).heading()));
  }

  private static PathMeasure.Place place(Arguments a) {
    return a.library.measure(a.get(0, Figure.class)).atShare(a.number(1));
  }

  private static Val morph(Arguments a, List<Figure> figures, Function<List<Path>, Path> mix) {
    long steps = figures.stream().mapToLong(Figure::steps).sum();
    a.library.spend.accept(steps);
    return new Figure(mix.apply(figures.stream().map(Figure::path).toList()), steps);
  }

  /** An easing holds from where it is written until the next one. */
  private static Val keyframes(Arguments call) {
    Arguments a = call.rest(1);
    List<Val> values = new ArrayList<>();
    List<Token> places = new ArrayList<>();
    IntList times = new IntList();
    List<Easing> easings = new ArrayList<>();
    Easing easing = Easing.LINEAR;
    for (int i = 0; i < a.count(); i++) {
      if (a.get(i) instanceof Ease ease) {
        if (i == a.count() - 1) {
          throw a.at(i)
              .error(
                  "this easing comes after the last keyframe",
                  "put it before those that it leads to");
        }
        easing = ease.easing();
        continue;
      }
      Stop key = a.get(i, Stop.class);
      int time = key.place().as(Num.class, a.at(i)).node();
      if (!values.isEmpty()) {
        checkOrder(a, i, times.get(times.size() - 1), time);
        easings.add(easing);
      }
      values.add(key.value());
      places.add(a.at(i));
      times.add(time);
    }
    if (values.isEmpty()) {
      throw a.name.error(
          "there are no keyframes here",
          "write it as in: keyframes(time, 0 at 0, ease_out, 100 at 1)");
    }
    return mix(
        new Arguments(a.library, a.name, values, places),
        new Timeline(a.maths, call.number(0), times.toArray(), easings));
  }

  private static void checkOrder(Arguments a, int index, int before, int time) {
    if (a.graph.isConstant(before)
        && a.graph.isConstant(time)
        && a.graph.defaultX(time) < a.graph.defaultX(before)) {
      throw a.at(index).error("this keyframe is earlier than the one before it");
    }
  }

  private static Val mix(Arguments keys, Timeline timeline) {
    Val first = keys.get(0);
    if (first instanceof Figure) {
      return morph(keys, keys.all(Figure.class), paths -> Morph.of(keys.maths, timeline, paths));
    } else if (first instanceof Colour) {
      return Colour.of(timeline.mix(keys.all(Colour.class).stream().map(Colour::paint).toList()));
    } else if (first instanceof Point) {
      return new Point(timeline.mix(IntStream.range(0, keys.count()).map(keys::point).toArray()));
    } else if (first instanceof Truth) {
      return new Truth(
          timeline.pick(keys.all(Truth.class).stream().mapToInt(Truth::node).toArray()));
    } else if (first instanceof Str) {
      return Texts.pick(
          timeline.pick(IntStream.range(0, keys.count()).map(keys.maths::number).toArray()),
          keys.all(Str.class));
    }
    return new Num(timeline.mix(IntStream.range(0, keys.count()).map(keys::number).toArray()));
  }
}
