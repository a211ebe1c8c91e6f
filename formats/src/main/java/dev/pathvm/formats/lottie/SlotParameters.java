package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Paint;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Declares an animation's slots, and if asked its colours, as parameters. */
final class SlotParameters {
  private record Slot(String id, Declaration.Type type) {}

  private final ModelBuilder builder;
  private final boolean allColours;
  private final Set<String> names = new HashSet<>(Set.of("time", "size"));
  private final Map<Slot, Integer> values = new HashMap<>();
  private final Map<String, Paint.Colour> slotColours = new HashMap<>();
  private final Map<Slot, String> others = new HashMap<>();
  private final Map<Integer, Paint.Colour> palette = new HashMap<>();

  SlotParameters(ModelBuilder builder, boolean allColours) {
    this.builder = builder;
    this.allColours = allColours;
  }

  /** A slot has no range of its own, so it gets a usual one, widened to hold its value. */
  int number(String id, float value, float min, float max) {
    float twice = Math.max(-Float.MAX_VALUE, Math.min(2 * value, Float.MAX_VALUE));
    return values.computeIfAbsent(
        new Slot(id, Declaration.Type.NUMBER),
        slot ->
            builder.numberParameter(
                name(id), value, value < min ? twice : min, value > max ? twice : max));
  }

  int point(String id, int value) {
    Graph graph = builder.graph;
    return values.computeIfAbsent(
        new Slot(id, Declaration.Type.POINT),
        slot -> builder.pointParameter(name(id), graph.defaultX(value), graph.defaultY(value)));
  }

  /** The name of the parameter for an image or a text. */
  String other(String id, Declaration.Type type, String text) {
    return others.computeIfAbsent(
        new Slot(id, type),
        slot -> {
          String name = name(id);
          builder.declare(
              new Declaration.Parameter(
                  name, type, List.of(), 0, List.of(), text, Declaration.Notes.NONE));
          return name;
        });
  }

  /** An opaque colour from parts of 0 to 1, in the slot with an id unless that is empty. */
  Paint.Colour colour(String id, double red, double green, double blue) {
    Paint.Colour own =
        new Paint.Colour(builder.point(held(red), held(green)), builder.point(held(blue), 1));
    if (!id.isEmpty()) {
      return slotColours.computeIfAbsent(id, slot -> builder.colourParameter(name(id), own));
    }
    if (!allColours) {
      return own;
    }
    int rgb = (level(red) << 16) | (level(green) << 8) | level(blue);
    String name = "colour" + palette.size();
    return palette.computeIfAbsent(rgb, key -> builder.colourParameter(name(name), own));
  }

  private static double held(double part) {
    return Math.max(0, Math.min(1, part));
  }

  private static int level(double part) {
    return (int) Math.round(held(part) * 255);
  }

  /** A colour takes two more names for its halves, so all three must be free. */
  private String name(String wanted) {
    String name = wanted;
    for (int n = 2;
        names.contains(name) || names.contains(name + "-rg") || names.contains(name + "-ba");
        n++) {
      name = wanted + "_" + n;
    }
    names.addAll(List.of(name, name + "-rg", name + "-ba"));
    return name;
  }
}
