package dev.pathvm.vm.build;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Makes a {@link Model}. Callers make values with {@link #maths}, put those nodes into scene
 * records where addresses belong, and hand the root to {@link #build}. For one thread.
 */
public final class ModelBuilder {
  public final Limits limits;
  public final Graph graph;
  public final Maths maths;

  private final Map<Integer, Program.Argument> arguments = new LinkedHashMap<>();
  private final List<Declaration> declarations = new ArrayList<>();

  public ModelBuilder(Limits limits) {
    this.limits = limits;
    graph = new Graph(limits);
    maths = new Maths(graph);
  }

  public int number(double value) {
    return maths.number(value);
  }

  public int point(double x, double y) {
    return graph.constant((float) x, (float) y);
  }

  /** A constant colour, given as {@code 0xAARRGGBB}. */
  public Paint.Colour colour(int argb) {
    return new Paint.Colour(
        graph.constant(channel(argb, 16), channel(argb, 8)),
        graph.constant(channel(argb, 0), channel(argb, 24)));
  }

  private static float channel(int argb, int shift) {
    return ((argb >>> shift) & 255) / 255f;
  }

  /** A constant matrix, with its entries in the order of SVG's {@code matrix}. */
  public Matrix matrix(double a, double b, double c, double d, double e, double f) {
    return new Matrix(point(a, b), point(c, d), point(e, f));
  }

  /** Adds a named argument, for a parameter that the caller then {@linkplain #declare declares}. */
  public int argument(Program.Argument argument) {
    int node = graph.parameter(argument.x(), argument.y());
    arguments.put(node, argument);
    return node;
  }

  /** The argument behind a node, if it is one. */
  public Program.@Nullable Argument argumentOf(int node) {
    return arguments.get(node);
  }

  public void declare(Declaration declaration) {
    declarations.add(declaration);
  }

  /** Declares a plain number, and returns it in both lanes. */
  public int numberParameter(String name, float value, float min, float max) {
    return graph.x(
        parameter(Declaration.Type.NUMBER, new Program.Argument(name, value, 0, min, max, 0, 0)));
  }

  /** Declares a point without a range, such as {@code size}. */
  public int pointParameter(String name, float x, float y) {
    return parameter(Declaration.Type.POINT, new Program.Argument(name, x, y));
  }

  private int parameter(Declaration.Type type, Program.Argument argument) {
    int node = argument(argument);
    declare(new Declaration.Parameter(argument.name(), type, List.of(node)));
    return node;
  }

  /** Declares a colour whose default is a constant one. */
  public Paint.Colour colourParameter(String name, Paint.Colour value) {
    Paint.Colour colour =
        new Paint.Colour(
            half(name + "-rg", value.redGreen()), half(name + "-ba", value.blueAlpha()));
    declare(
        new Declaration.Parameter(
            name, Declaration.Type.COLOUR, List.of(colour.redGreen(), colour.blueAlpha())));
    return colour;
  }

  private int half(String name, int value) {
    return argument(
        new Program.Argument(name, graph.defaultX(value), graph.defaultY(value), 0, 1, 0, 1));
  }

  /** Declares an output of one pair. A number or a truth gets 0 for its y. */
  public void output(String name, Declaration.Type type, int node) {
    declare(
        new Declaration.Output(
            name,
            type,
            List.of(type == Declaration.Type.POINT ? node : graph.pair(node, number(0)))));
  }

  /**
   * Returns the model, with only the instructions that its scene and declarations need.
   *
   * @throws PathVmException if it passes a limit, or a name is not valid
   */
  public Model build(Node scene) {
    return new Emitter(graph, arguments, limits).emit(declarations, scene);
  }
}
