package dev.pathvm.language.library;

import dev.pathvm.language.value.Texts;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.language.value.Val.Items;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Val.Truth;
import dev.pathvm.vm.build.Noise;
import dev.pathvm.vm.build.Powers;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Function;

/** The built-in functions of numbers, points and lists. */
final class MathFunctions {
  private MathFunctions() {}

  static void register(Map<String, Function<Arguments, Val>> table) {
    table.put("min", a -> a.eachLane(n -> Arrays.stream(n).reduce(a.maths::min).orElseThrow()));
    table.put("max", a -> a.eachLane(n -> Arrays.stream(n).reduce(a.maths::max).orElseThrow()));
    table.put("clamp", a -> a.eachLane(n -> a.maths.clamp(n[0], n[1], n[2])));
    table.put("abs", a -> a.eachLane(n -> a.maths.abs(n[0])));
    table.put("sign", a -> a.eachLane(n -> a.maths.sign(n[0])));
    table.put("floor", a -> a.eachLane(n -> a.maths.floor(n[0])));
    table.put("sqrt", a -> a.eachLane(n -> a.maths.sqrt(n[0])));
    table.put("pow", a -> a.eachLane(n -> new Powers(a.maths).pow(n[0], n[1])));
    table.put("exp", a -> a.eachLane(n -> new Powers(a.maths).exp(n[0])));
    table.put("log", a -> a.eachLane(n -> new Powers(a.maths).log(n[0])));
    table.put("random", a -> new Num(new Noise(a.maths).random(a.numbers())));
    table.put("noise", MathFunctions::noise);
    table.put("polar", a -> new Point(a.maths.polar(a.number(0), a.number(1))));
    table.put("angle", a -> new Num(a.maths.angle(a.point(0))));
    table.put(
        "length",
        a ->
            new Num(
                a.get(0) instanceof Figure path
                    ? a.library.measure(path).length()
                    : a.maths.length(a.point(0))));
    table.put("inside", a -> new Truth(a.maths.inside(a.point(0), a.point(1), a.point(2))));
    table.put("count", a -> new Num(a.maths.number(a.get(0, Items.class).items().size())));
    table.put("index", a -> new Num(Texts.index(a.get(0, Str.class), a.at(0))));
  }

  private static Val noise(Arguments a) {
    int seed = a.count() > 1 ? a.number(1) : a.maths.number(0);
    Noise noise = new Noise(a.maths);
    return new Num(
        a.get(0) instanceof Point place
            ? noise.inPlane(place.node(), seed)
            : noise.onLine(a.number(0), seed));
  }
}
