package dev.pathvm.language.library;

import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Layer;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Effect;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;

/** The built-in functions that make the steps of filters. */
final class EffectFunctions {
  private EffectFunctions() {}

  static void register(Map<String, Function<Arguments, Val>> table) {
    table.put("blur", a -> step(a, new Effect.Blur(a.pair(1))));
    table.put("offset", a -> step(a, new Effect.Offset(a.point(1))));
    table.put("shadow", a -> step(a, new Effect.Shadow(a.point(1), a.pair(2), a.colour(3), false)));
    table.put(
        "inner_shadow", a -> step(a, new Effect.Shadow(a.point(1), a.pair(2), a.colour(3), true)));
    table.put("flood", a -> step(a, new Effect.Flood(a.colour(0))));
    table.put("colour_matrix", a -> step(a, new Effect.ColourMatrix(a.items(1).numbers())));
    table.put(
        "transfer",
        a ->
            step(
                a,
                new Effect.Transfer(
                    IntStream.range(1, 5).mapToObj(i -> curve(a.items(i))).toList())));
    table.put(
        "composite",
        a ->
            step(
                a,
                new Effect.Composite(a.word(2, Effect.Composite.Operator.values(), "operator"))));
    table.put(
        "arithmetic",
        a -> step(a, new Effect.Arithmetic(a.number(2), a.number(3), a.number(4), a.number(5))));
    table.put("blend", a -> step(a, new Effect.Blend(a.word(2, BlendMode.values(), "blend mode"))));
    table.put("merge", a -> new Layer(new Effect.Merge(), a.rest(0).all(Layer.class), null, false));
    table.put("dilate", a -> step(a, new Effect.Morphology(a.pair(1), true)));
    table.put("erode", a -> step(a, new Effect.Morphology(a.pair(1), false)));
    table.put("crop", EffectFunctions::crop);
    table.put("linear_light", EffectFunctions::inLinearLight);
  }

  /** An effect whose inputs are the first values. */
  private static Layer step(Arguments a, Effect effect) {
    return new Layer(effect, a.range(0, effect.arity()).all(Layer.class), null, false);
  }

  private static Effect.Transfer.Curve curve(Arguments a) {
    return a.count() == 0
        ? Effect.Transfer.Curve.IDENTITY
        : new Effect.Transfer.Curve(
            a.word(0, Effect.Transfer.Form.values(), "kind of curve"),
            a.range(1, a.count()).numbers());
  }

  private static Layer crop(Arguments a) {
    Layer layer = a.get(0, Layer.class);
    return isSource(layer) || layer.region != null
        ? new Layer(new Effect.Merge(), List.of(layer), a.rectangle(1), false)
        : new Layer(layer.effect, layer.inputs, a.rectangle(1), layer.linear);
  }

  private static Layer inLinearLight(Arguments a) {
    Layer layer = a.get(0, Layer.class);
    return isSource(layer) ? layer : new Layer(layer.effect, layer.inputs, layer.region, true);
  }

  private static boolean isSource(Layer layer) {
    return layer.equals(Layer.SOURCE) || layer.equals(Layer.SOURCE_ALPHA);
  }
}
