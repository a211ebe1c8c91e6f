package dev.pathvm.benchmarks;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Preset;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** What {@code benchmarks/fuzz presets} runs: reads presets, and applies them to every type. */
public final class PresetsFuzzTarget {
  private static final ParametricShape SHAPE =
      ParametricShape.parse(
          "size 9, 9; param n = 1 in 0..9; param c = #123; param on = true; param t = \"a\"\n"
              + "param pick = \"x\" in [\"x\", \"y\"]");

  private PresetsFuzzTarget() {}

  /** Anything thrown from here is a finding. */
  public static void fuzzerTestOneInput(byte[] bytes) {
    try {
      Preset.read(bytes, "fuzz").values().forEach(preset -> preset.applyTo(SHAPE.newInstance()));
    } catch (PathVmException expected) {
      // A refusal with a message is a right answer.
    }
  }

  /** Writes a seed into the folder that the first argument names. */
  public static void main(String[] args) throws IOException {
    Files.writeString(
        Path.of(args[0], "seed.json"),
        """
        {"a": {"n": "90deg", "size": [1, 2e1], "c": "#00ff00", "on": false, "t": "x", "pick": "y"},
         "b": {"size.y": -1.5, "c-rg": "1,0", "n": null}}
        """);
  }
}
