package dev.pathvm.formats.lottie;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.build.Timeline;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** What all the parts of one reading share. */
final class LottieReading {
  /** Before this version of the exporter, a colour's parts ran to 255. */
  private static final int[] UNIT_COLOURS = {4, 1, 9};

  final JsonValue root;
  final ModelBuilder builder;
  final Maths maths;
  final Graph graph;
  final Limits limits;
  final SlotParameters parameters;
  final LeanNodes nodes;
  final Map<Track.Timing, Timeline> timelines = new HashMap<>();
  final double frameRate;

  /** What a colour's parts run to. */
  final double white;

  /** The layer being read, for warnings. */
  String layer = "";

  /** How many mattes and precompositions lie around it. */
  int depth;

  private final Map<String, Set<String>> losses = new LinkedHashMap<>();
  private long work;

  LottieReading(JsonValue root, Limits limits, boolean allColours) {
    this.root = root;
    this.limits = limits;
    builder = new ModelBuilder(limits);
    maths = builder.maths;
    graph = builder.graph;
    parameters = new SlotParameters(builder, allColours);
    nodes = new LeanNodes(builder);
    frameRate = root.number("fr", 0);
    String version = root.text("v");
    white =
        version.matches("\\d{1,4}\\.\\d{1,4}\\.\\d{1,4}")
                && Arrays.compare(
                        Arrays.stream(version.split("\\.")).mapToInt(Integer::parseInt).toArray(),
                        UNIT_COLOURS)
                    < 0
            ? 255
            : 1;
  }

  /**
   * Seconds as frames. A frame's time is seldom a float, and a hold or a layer must not start one
   * frame late, so this errs upwards by a few roundings.
   */
  int frames(int seconds) {
    return maths.times(seconds, frameRate * (1 + 0x1p-21));
  }

  /** Counts values read or made, since those that fold away escape the builder's own count. */
  void spend(double values, String what) {
    work += (long) Math.min(values, 1e15);
    limits.check(Limit.INSTRUCTIONS, work, what);
  }

  /** Notes something that the present layer asks for and does not get. */
  void warn(String loss) {
    Set<String> layers = losses.computeIfAbsent(loss, key -> new LinkedHashSet<>());
    if (!layer.isEmpty()) {
      layers.add(layer);
    }
  }

  /** Gives each loss once, with its layers. */
  void report(Consumer<String> warnings) {
    losses.forEach(
        (loss, layers) ->
            warnings.accept(
                layers.isEmpty()
                    ? loss
                    : loss
                        + (layers.size() == 1 ? " (layer " : " (layers ")
                        + Names.list(layers)
                        + ")"));
  }
}
