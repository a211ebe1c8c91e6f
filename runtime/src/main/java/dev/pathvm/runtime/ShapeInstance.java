package dev.pathvm.runtime;

import dev.pathvm.runtime.geometry.OutlineCache;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.Program;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One set of parameter values for a shape, and the values that follow from them. Mutable, and for
 * one thread at a time.
 *
 * <p>Setting, evaluating and reading allocate nothing, except that an instance grows once when its
 * shape moves to compiled code. An instance that is drawn also keeps the outlines of its paths.
 */
public final class ShapeInstance {
  private final ParametricShape shape;
  private float[] values;
  private boolean due;
  private long revision;

  /** The parameters changed since the outlines were last used. */
  private long changed;

  private @Nullable OutlineCache outlines;

  ShapeInstance(ParametricShape shape) {
    this.shape = shape;
    values = Arrays.copyOf(shape.defaults, shape.tiering.length());
  }

  /** Returns the shape that this is an instance of. */
  public ParametricShape shape() {
    return shape;
  }

  /** Sets a number, or a point's x. Values outside the declared range are used as they are. */
  public void set(Parameter parameter, float x) {
    put(shape.signature.slot(parameter), x);
  }

  /** Sets both lanes of a point or a number. */
  public void set(Parameter parameter, float x, float y) {
    int slot = shape.signature.slot(parameter);
    put(slot, x);
    put(slot + 1, y);
  }

  /** Sets a colour from sRGB channels and straight alpha, each from 0 to 1. */
  public void setColour(Parameter parameter, float red, float green, float blue, float alpha) {
    set(parameter.redGreen(), red, green);
    set(parameter.blueAlpha(), blue, alpha);
  }

  /** Sets a colour from {@code 0xAARRGGBB}, with straight alpha. */
  public void setColour(Parameter parameter, int argb) {
    setColour(
        parameter,
        ((argb >> 16) & 255) / 255f,
        ((argb >> 8) & 255) / 255f,
        (argb & 255) / 255f,
        (argb >>> 24) / 255f);
  }

  /** Puts every parameter back to its default. */
  public void reset() {
    List<Parameter> parameters = shape.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.kind() == Parameter.Kind.COLOUR) {
        reset(parameter.redGreen());
        reset(parameter.blueAlpha());
      } else {
        reset(parameter);
      }
    }
  }

  private void reset(Parameter pair) {
    set(pair, pair.defaultX(), pair.defaultY());
  }

  private void put(int slot, float value) {
    if (Float.floatToRawIntBits(values[slot]) != Float.floatToRawIntBits(value)) {
      values[slot] = value;
      due = true;
      long bit = shape.scene.bit(slot >> 1);
      changed |= bit;
      revision += (bit & shape.scene.pictureMask) == 0 ? 0 : 1;
    }
  }

  /**
   * Computes every value that outputs and drawing need, if a parameter has changed. Readers call
   * this themselves, so use it only to choose when the work is done.
   */
  public void evaluate() {
    if (due) {
      float[] result = shape.tiering.run(values);
      if (result != values) {
        values = result;
      }
      due = false;
    }
  }

  /** Returns an output's x. */
  public float x(Output output) {
    return values()[shape.signature.slot(output)];
  }

  /** Returns an output's y. */
  public float y(Output output) {
    return values()[shape.signature.slot(output) + 1];
  }

  /** Returns a number, or a point's x. */
  public float x(Parameter parameter) {
    return values[shape.signature.slot(parameter)];
  }

  /** Returns a point's y. */
  public float y(Parameter parameter) {
    return values[shape.signature.slot(parameter) + 1];
  }

  /** Returns a colour as {@code 0xAARRGGBB}, with straight alpha. */
  public int colour(Parameter parameter) {
    return Argb.pack(
        x(parameter.redGreen()),
        y(parameter.redGreen()),
        x(parameter.blueAlpha()),
        y(parameter.blueAlpha()));
  }

  /**
   * Returns a number that grows whenever the picture may have changed. While it stays the same, a
   * texture or mesh made earlier is still right.
   */
  public long revision() {
    return revision;
  }

  /** Returns the shape's program with the present values as its defaults. This allocates. */
  public Program toProgram() {
    Program program = shape.program();
    List<Program.Argument> arguments = new ArrayList<>();
    for (Program.Argument a : program.arguments()) {
      int slot = 2 * arguments.size();
      arguments.add(
          new Program.Argument(
              a.name(), values[slot], values[slot + 1], a.minX(), a.maxX(), a.minY(), a.maxY()));
    }
    return new Program(
        program.layout(), arguments, program.instructions(), program.outputs(), program.drawing());
  }

  /**
   * Describes each rendering step that is skipped because a value is NaN or infinite, with the
   * source line or instruction where that began. This allocates, and evaluates again.
   */
  public List<String> warnings() {
    return SkippedSteps.describe(shape, values());
  }

  float[] values() {
    evaluate();
    return values;
  }

  OutlineCache outlines() {
    if (outlines == null) {
      outlines = new OutlineCache(shape.scene);
    }
    outlines.invalidate(changed);
    changed = 0;
    return outlines;
  }
}
