package dev.pathvm.formats.svg.effect;

import dev.pathvm.formats.svg.draw.Blocks;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.Piece;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The steps of one filter as they are read. Design tools start each filter by blending onto a
 * transparent flood, so steps that change nothing are never made, and those that the result does
 * not need are dropped.
 */
final class FilterGraph {
  /**
   * What a primitive gives.
   *
   * @param input as a step's, or {@link #CLEAR}
   * @param region its subregion
   */
  record Result(int input, Bounds region) {}

  /** The input that is transparent everywhere. */
  static final int CLEAR = -3;

  private final Blocks blocks;
  private final List<Effect.Step> steps = new ArrayList<>();

  /** The primitives that the scene has no effect for, by the steps that stand for them. */
  private final Map<Integer, SvgElement> unsupported = new TreeMap<>();

  private final Map<String, Result> named = new HashMap<>();
  private @Nullable Result last;

  /** The filter's region. */
  final Bounds region;

  FilterGraph(Blocks blocks, Bounds region) {
    this.blocks = blocks;
    this.region = region;
  }

  /** The result so far, which is the content before any primitive. */
  Result last() {
    return last == null ? new Result(Effect.SOURCE, region) : last;
  }

  /** What an attribute such as {@code in} names. A name that nothing has means the last result. */
  Result input(SvgElement primitive, String attribute) {
    String name = primitive.get(attribute);
    return switch (name) {
      case "SourceGraphic" -> new Result(Effect.SOURCE, region);
      case "SourceAlpha" -> new Result(Effect.SOURCE_ALPHA, region);
      case "BackgroundImage", "BackgroundAlpha", "FillPaint", "StrokePaint" -> {
        primitive.warn(
            "the filter input " + name + " is not supported, and is taken as transparent");
        yield new Result(CLEAR, region);
      }
      default -> named.getOrDefault(name, last());
    };
  }

  void finish(SvgElement primitive, Result result) {
    last = result;
    if (!primitive.get("result").isEmpty()) {
      named.put(primitive.get("result"), result);
    }
  }

  Result step(Effect effect, List<Result> inputs, Bounds subregion, boolean linear) {
    if (!subregion.intersection(region).hasArea()) {
      return new Result(CLEAR, subregion);
    }
    List<Integer> indexes =
        inputs.stream()
            .map(
                input ->
                    input.input == CLEAR
                        ? step(new Effect.Merge(), List.of(), region, linear).input
                        : input.input)
            .toList();
    steps.add(
        new Effect.Step(
            effect, indexes, subregion.holds(region) ? null : blocks.rectangle(subregion), linear));
    return new Result(steps.size() - 1, subregion);
  }

  /**
   * Inputs on top of each other by an effect that leaves a picture as it is where the others are
   * transparent.
   */
  Result layered(Effect effect, List<Result> inputs, Bounds subregion, boolean linear) {
    List<Result> seen = inputs.stream().filter(input -> input.input != CLEAR).toList();
    return seen.size() > 1
        ? step(effect, seen, subregion, linear)
        : unchanged(seen.isEmpty() ? new Result(CLEAR, region) : seen.get(0), subregion);
  }

  Result unchanged(Result input, Bounds subregion) {
    return input.input == CLEAR || subregion.holds(input.region.intersection(region))
        ? new Result(input.input, subregion)
        : step(new Effect.Merge(), List.of(input), subregion, false);
  }

  Result unsupported(SvgElement primitive, List<Result> inputs, Bounds subregion) {
    Result result = step(new Effect.Merge(), inputs, subregion, false);
    unsupported.put(result.input, primitive);
    return result;
  }

  /** The unsupported primitives that the result depends on. */
  List<SvgElement> missing() {
    BitSet needed = needed();
    return unsupported.keySet().stream()
        .filter(step -> step >= 0 && needed.get(step))
        .map(unsupported::get)
        .toList();
  }

  boolean endsWith(SvgElement primitive) {
    return unsupported.get(last().input) == primitive;
  }

  private BitSet needed() {
    BitSet needed = new BitSet();
    for (int i = last().input; i >= 0; i = needed.previousSetBit(i - 1)) {
      needed.set(i);
      steps.get(i).inputs().stream().filter(input -> input >= 0).forEach(needed::set);
    }
    return needed;
  }

  Piece applyTo(Piece piece, ElementScope scope) {
    if (last == null || last.input == CLEAR) {
      return Piece.blank(piece.box());
    }
    if (last.input == Effect.SOURCE && !piece.blends()) {
      return blocks.clipped(piece, region, scope);
    }
    if (last.input < 0) {
      last = step(new Effect.Merge(), List.of(last), region, false);
    }
    List<Effect.Step> kept = new ArrayList<>();
    int[] places = new int[steps.size()];
    needed().stream()
        .forEach(
            i -> {
              Effect.Step step = steps.get(i);
              places[i] = kept.size();
              kept.add(
                  new Effect.Step(
                      step.effect(),
                      step.inputs().stream()
                          .map(input -> input < 0 ? input : places[input])
                          .toList(),
                      step.region(),
                      step.linear()));
            });
    return new Piece(
        new Node.Filter(kept, blocks.rectangle(region), piece.node()), piece.box(), region, false);
  }
}
