package dev.pathvm.cli.picture;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that say how pictures are framed, timed and packed, which two commands share. */
public final class MotionOptions {
  @Option(
      names = "--clip",
      paramLabel = "NAME",
      description = "Plays one clip of an animation, in place of its whole length.")
  public @Nullable String clip;

  @Option(
      names = "--through",
      split = ",",
      paramLabel = "NAME[:SECONDS]",
      description =
          "Animates from each of these states or presets to the next. Without SECONDS, a state takes the shape's own timing, and a preset 1.")
  public List<String> through = new ArrayList<>();

  @Option(
      names = "--fps",
      paramLabel = "N",
      description = "Frames a second (default: that of an animation which is played, or 30).")
  @Nullable Double framesPerSecond;

  @Mixin AtlasOptions atlas = new AtlasOptions();

  public boolean areGiven() {
    return clip != null || !through.isEmpty() || framesPerSecond != null || atlas.areGiven();
  }
}
