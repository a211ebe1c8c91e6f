package dev.pathvm.cli.batch;

import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.Preset;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ShapePlayer;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Declaration.Transition;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Model;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Rows that are the frames of a way through states and presets, as the player takes it. */
final class Tour implements Rows {
  private static final Pattern STOP =
      Pattern.compile("(?s)(.+?)(?::([0-9]{1,5}(?:\\.[0-9]*)?|\\.[0-9]+)s?)?");

  /** In seconds: the way to a preset, and the most for a state that never comes to rest. */
  private static final double USUAL_LEG = 1;

  private static final double LONGEST_LEG = 10;
  private static final int MOST_FRAMES = 100_000;

  private final ShapeInstance instance;
  private final ShapePlayer player;
  private final Map<String, Preset> presets;
  private final double rate;

  /** Each frame's values, as the cells of all the parameters. */
  private final List<List<String>> frames = new ArrayList<>();

  private final List<String> names = new ArrayList<>();

  /** The cells that any frame changes. */
  private final int[] moving;

  private boolean clipEnded;
  private int next;

  /**
   * @param stops each {@code NAME} or {@code NAME:SECONDS}
   */
  Tour(
      List<String> stops,
      ShapeInstance fixed,
      Map<String, Preset> presets,
      double rate,
      Consumer<String> warning) {
    this.presets = presets;
    this.rate = rate;
    instance = withoutTriggers(fixed);
    Map<String, String> before = cells();
    names.addAll(before.keySet());
    player = new ShapePlayer(instance);
    player.setListener(
        new ShapePlayer.Listener() {
          @Override
          public void ended(String clip) {
            clipEnded = true;
          }
        });
    stops.forEach(stop -> visit(stop.strip(), warning));
    if (frames.size() > 1 && frames.get(0).equals(frames.get(frames.size() - 1))) {
      frames.remove(frames.size() - 1); // A loop would show it twice.
    }
    moving =
        IntStream.range(0, names.size())
            .filter(
                i ->
                    frames.stream()
                        .anyMatch(frame -> !frame.get(i).equals(before.get(names.get(i)))))
            .toArray();
  }

  /**
   * An instance with the same values, whose transitions keep only their timing. Otherwise it would
   * leave a state such as "hover" at once, since no pointer is there.
   */
  private static ShapeInstance withoutTriggers(ShapeInstance fixed) {
    Model model = Shapes.snapshot(fixed);
    List<Declaration> declarations = new ArrayList<>();
    List<Declaration> timings = new ArrayList<>();
    for (Declaration declaration : model.declarations()) {
      if (declaration instanceof Transition t
          && (t.trigger() != Transition.Trigger.NONE || t.gate() != Element.NONE)) {
        timings.add(
            new Transition(
                t.from(), t.to(), Transition.Trigger.NONE, "", Element.NONE, t.timing()));
      } else {
        declarations.add(declaration);
      }
    }
    declarations.addAll(timings);
    Limits limits = fixed.shape().limits();
    return Shapes.of(
            new Model(model.code(), declarations, model.scene(), model.origins(), limits), limits)
        .newInstance();
  }

  /** The first stop is reached at once, and its seconds are a pause. */
  private void visit(String stop, Consumer<String> warning) {
    Matcher match = STOP.matcher(stop);
    if (!match.matches()) {
      throw new UsageException("--through takes NAME or NAME:SECONDS, not " + Names.quote(stop));
    }
    String name = match.group(1);
    boolean first = frames.isEmpty();
    boolean timed = match.group(2) != null;
    double seconds = timed ? Double.parseDouble(match.group(2)) : first ? 0 : USUAL_LEG;
    boolean isState = player.states().contains(name);
    if (!isState) {
      Preset preset = preset(name);
      preset.unknown(instance.shape()).forEach(warning);
      player.blendTo(preset, first ? 0 : seconds);
    } else if (first || timed) {
      player.go(name, first ? 0 : seconds);
    } else {
      player.go(name);
    }
    if (first) {
      frame(0);
    }
    boolean untilRest = isState && !timed;
    clipEnded = false;
    long count =
        Math.max(
            first ? 0 : 1, (long) Math.ceil((untilRest ? LONGEST_LEG : seconds) * rate - 1e-6));
    for (long i = 0; i < count; i++) {
      if (untilRest && (first || i > 0) && (clipEnded || !player.isMoving())) {
        break;
      }
      frame(1 / rate);
    }
  }

  private Preset preset(String name) {
    Preset preset = presets.get(name);
    if (preset == null) {
      throw new PathVmException(
          "--through: "
              + Names.unknown(
                  "state or preset",
                  name,
                  Stream.concat(player.states().stream(), presets.keySet().stream()).toList()));
    }
    return preset;
  }

  private void frame(double seconds) {
    if (frames.size() == MOST_FRAMES) {
      throw new UsageException("--through makes more than " + MOST_FRAMES + " frames");
    }
    player.advance(seconds);
    frames.add(List.copyOf(cells().values()));
  }

  private Map<String, String> cells() {
    Map<String, String> cells = new LinkedHashMap<>();
    for (Parameter parameter : instance.shape().allParameters()) {
      switch (parameter.type()) {
        case TEXT, CHOICE -> cells.put(parameter.name(), instance.text(parameter));
        case SWITCH -> cells.put(parameter.name(), Boolean.toString(instance.isOn(parameter)));
        case COLOUR -> cells.put(parameter.name(), ColourText.of(instance.colour(parameter)));
        default ->
            Lane.of(parameter)
                .forEach(lane -> cells.put(lane.name(), FloatText.of(lane.get(instance))));
      }
    }
    return cells;
  }

  int size() {
    return frames.size();
  }

  @Override
  public List<String> header() {
    return IntStream.of(moving).mapToObj(names::get).toList();
  }

  @Override
  public Decimals decimals() {
    return Decimals.POINT_GIVEN;
  }

  @Override
  public @Nullable Row next() {
    return next == frames.size()
        ? null
        : new Row(0, IntStream.of(moving).mapToObj(frames.get(next++)::get).toList());
  }
}
