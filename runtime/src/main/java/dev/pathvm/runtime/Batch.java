package dev.pathvm.runtime;

import dev.pathvm.vm.Program;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Many rows of parameters and outputs, as columns. Fill the parameters' columns, evaluate, and read
 * the outputs'. Every row has the bits that a {@link ShapeInstance} would give.
 *
 * <p>For one caller at a time, and meant to be reused: the first evaluations plan the work, and
 * later ones on one thread allocate nothing. Columns that are the same in all rows cost almost
 * nothing.
 */
public final class Batch {
  private final ParametricShape shape;
  private final int rows;

  /** The column of each parameter's lane, by slot. */
  private final float[][] inputs;

  private final float[][] results;

  /** For each of the shape's outputs, the index of its x in {@link #results}, or −1. */
  private final int[] places;

  private final BatchEngine engine;

  Batch(ParametricShape shape, int rows, List<Output> outputs) {
    if (rows < 0) {
      throw new IllegalArgumentException("a batch cannot have " + rows + " rows");
    }
    this.shape = shape;
    this.rows = rows;
    List<Program.Argument> arguments = shape.code.arguments();
    inputs = new float[2 * arguments.size()][];
    int[] bound =
        IntStream.range(0, inputs.length)
            .filter(slot -> !arguments.get(slot / 2).name().isEmpty())
            .toArray();
    for (int slot : bound) {
      inputs[slot] = new float[rows];
      Arrays.fill(inputs[slot], shape.defaults[slot]);
    }
    int[] wanted = new int[2 * outputs.size()];
    places = new int[shape.outputs().size()];
    Arrays.fill(places, -1);
    for (int i = 0; i < wanted.length; i++) {
      wanted[i] = shape.signature.slot(outputs.get(i / 2)) + i % 2;
      places[outputs.get(i / 2).index] = i - i % 2;
    }
    results = new float[wanted.length][rows];
    engine = new BatchEngine(shape, inputs, bound, results, wanted);
  }

  /** Returns the length of every column. */
  public int rows() {
    return rows;
  }

  /**
   * Returns the column of a number, or of a point's x, to be filled in. A colour's columns are
   * those of {@link Parameter#redGreen} and {@link Parameter#blueAlpha}.
   */
  public float[] xs(Parameter parameter) {
    return inputs[shape.signature.slot(parameter)];
  }

  /** Returns the column of a point's y, to be filled in. */
  public float[] ys(Parameter parameter) {
    return inputs[shape.signature.slot(parameter) + 1];
  }

  /** Returns the column of an output's x, which each evaluation overwrites. */
  public float[] xs(Output output) {
    return results[place(output)];
  }

  /** Returns the column of an output's y, which each evaluation overwrites. */
  public float[] ys(Output output) {
    return results[place(output) + 1];
  }

  private int place(Output output) {
    shape.signature.slot(output);
    if (places[output.index] < 0) {
      throw new IllegalArgumentException(
          Names.quote(output.name()) + " was not asked for when this batch was made");
    }
    return places[output.index];
  }

  /** Evaluates every row, on the caller's thread and up to {@code threads} − 1 others. */
  public void evaluate(int threads) {
    evaluateFirst(rows, threads);
  }

  /** Evaluates only the first {@code count} rows, as for the last part of a stream. */
  public void evaluateFirst(int count, int threads) {
    if (count < 0 || count > rows || threads < 1) {
      throw new IllegalArgumentException(
          "cannot evaluate " + count + " of " + rows + " rows on " + threads + " threads");
    }
    if (count > 0) {
      engine.evaluate(count, threads);
    }
  }
}
