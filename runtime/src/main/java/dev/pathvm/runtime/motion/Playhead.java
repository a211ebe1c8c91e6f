package dev.pathvm.runtime.motion;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Declaration.Clip;
import dev.pathvm.vm.scene.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Moves {@code time} through a clip, and reports the markers that it passes. */
public final class Playhead {
  /** All of {@code time}'s range, by the empty name, and the declared clips. */
  private final Map<String, Clip> clips = new LinkedHashMap<>();

  private final List<Clip> markers = new ArrayList<>();
  private final ShapeInstance instance;
  private final @Nullable Parameter time;
  private @Nullable Clip clip;
  private boolean loops;

  /** In seconds. It is a double, so that small steps add up. */
  private double position;

  /** The first marker that is still ahead. */
  private int marker;

  Playhead(ShapeInstance instance, Model model) {
    this.instance = instance;
    time = instance.shape().findParameter("time").filter(p -> Tween.lanes(p) == 1).orElse(null);
    if (time != null) {
      time.rangeX().ifPresent(range -> clips.put("", new Clip("", range.min(), range.max())));
    }
    for (Clip declared : model.declared(Clip.class)) {
      clips.put(declared.name(), declared);
      if (declared.from() == declared.to()) {
        markers.add(declared);
      }
    }
    markers.sort(Comparator.comparingDouble(Clip::from));
  }

  public List<String> names() {
    return clips.keySet().stream().filter(name -> !name.isEmpty()).toList();
  }

  public void play(String name, boolean looping) {
    Clip found = clips.get(name);
    if (time == null || found == null) {
      throw new PathVmException(
          time == null || name.isEmpty()
              ? "the shape has no 'time' with a range, so there is nothing to play"
              : Names.unknown("clip", name, names()));
    }
    clip = found;
    loops = looping && found.to() > found.from();
    rewind(found);
  }

  private void rewind(Clip playing) {
    position = playing.from();
    marker = 0;
    while (marker < markers.size() && markers.get(marker).from() < position) {
      marker++;
    }
    instance.set(requireNonNull(time), playing.from());
  }

  public void stop() {
    clip = null;
  }

  boolean isPlaying() {
    return clip != null;
  }

  /** The seconds to the next marker or to the end. */
  double untilStop() {
    return clip == null ? Double.POSITIVE_INFINITY : nextStop(clip) - position;
  }

  private float nextStop(Clip playing) {
    return marker < markers.size()
        ? Math.min(playing.to(), markers.get(marker).from())
        : playing.to();
  }

  /** What is left of some seconds without a loop's whole laps. */
  double withinLap(double seconds) {
    return clip == null || !loops ? seconds : seconds % ((double) clip.to() - clip.from());
  }

  /** Moves on by at most {@link #untilStop}. */
  void advance(double seconds) {
    if (clip != null) {
      position = seconds >= untilStop() ? nextStop(clip) : position + seconds;
      instance.set(requireNonNull(time), (float) position);
    }
  }

  /** At a stop: passes the marker there, if there is one. */
  @Nullable String passMarker() {
    return marker < markers.size() && markers.get(marker).from() <= position
        ? markers.get(marker++).name()
        : null;
  }

  /** At the end: stops or starts over, and returns the clip's name. */
  String finish() {
    Clip ended = requireNonNull(clip);
    if (loops) {
      rewind(ended);
    } else {
      clip = null;
    }
    return ended.name();
  }
}
