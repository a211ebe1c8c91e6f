package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Makes the scene's elements, leaving out those that would do nothing. */
final class LeanNodes {
  /** Beyond any layer, and still exact in a float. */
  private static final float FAR = 1 << 17;

  final Matrix identity;

  /** An opaque picture that covers all. */
  final Node everything;

  private final ModelBuilder builder;
  private final Maths maths;
  private final Graph graph;

  LeanNodes(ModelBuilder builder) {
    this.builder = builder;
    maths = builder.maths;
    graph = builder.graph;
    identity = builder.matrix(1, 0, 0, 1, 0, 0);
    everything = solid(rectangle(-FAR, -FAR, FAR, FAR));
  }

  static boolean isEmpty(Node node) {
    return node instanceof Node.Group group && group.children().isEmpty();
  }

  /** Stacks nodes that are listed from the top down, as Lottie lists them. */
  static Node stack(List<Node> topFirst) {
    List<Node> shown = new ArrayList<>(topFirst);
    shown.removeIf(LeanNodes::isEmpty);
    Collections.reverse(shown);
    return Node.of(shown);
  }

  static Path join(List<Path> paths) {
    return paths.size() == 1 ? paths.get(0) : new Path.Joined(paths);
  }

  Path rectangle(double left, double top, double right, double bottom) {
    return new Path.Outline(
        List.of(
            Command.move(builder.point(left, top)),
            Command.line(builder.point(right, top)),
            Command.line(builder.point(right, bottom)),
            Command.line(builder.point(left, bottom)),
            Command.CLOSE));
  }

  Node solid(Path path) {
    return new Node.Fill(path, FillRule.NON_ZERO, builder.colour(0xffffffff));
  }

  /** The map that does {@code inner} and then {@code outer}. */
  Matrix compose(Matrix outer, Matrix inner) {
    return new Matrix(
        turn(outer, inner.across()),
        turn(outer, inner.down()),
        sum(turn(outer, inner.offset()), outer.offset()));
  }

  Matrix translation(int by) {
    return new Matrix(identity.across(), identity.down(), by);
  }

  Matrix scaling(int by) {
    int zero = maths.number(0);
    return new Matrix(graph.pair(by, zero), graph.pair(zero, by), zero);
  }

  Matrix rotation(int angle) {
    int across = maths.polar(angle, maths.number(1));
    return graph.isNumber(angle, 0)
        ? identity
        : new Matrix(across, maths.perpendicular(across), identity.offset());
  }

  private int turn(Matrix matrix, int vector) {
    if (graph.isNumber(vector, 0)
        || (matrix.across() == identity.across() && matrix.down() == identity.down())) {
      return vector;
    }
    if (vector == identity.across() || vector == identity.down()) {
      return vector == identity.across() ? matrix.across() : matrix.down();
    }
    return maths.weigh(matrix.across(), matrix.down(), vector);
  }

  /** A sum that costs nothing if either part is a constant zero. */
  int sum(int a, int b) {
    return graph.isNumber(a, 0) ? b : graph.isNumber(b, 0) ? a : maths.add(a, b);
  }

  private boolean isConstant(Matrix matrix) {
    return graph.isConstant(matrix.across())
        && graph.isConstant(matrix.down())
        && graph.isConstant(matrix.offset());
  }

  private boolean isIdentity(Matrix matrix) {
    return matrix.across() == identity.across()
        && matrix.down() == identity.down()
        && graph.isNumber(matrix.offset(), 0);
  }

  Node transformed(Matrix matrix, Node content) {
    if (content instanceof Node.Transformed inner
        && isConstant(matrix)
        && isConstant(inner.matrix())) {
      return transformed(compose(matrix, inner.matrix()), inner.content());
    }
    return isEmpty(content) || isIdentity(matrix) ? content : new Node.Transformed(matrix, content);
  }

  Path transformed(Matrix matrix, Path path) {
    return isIdentity(matrix) ? path : new Path.Transformed(matrix, path);
  }

  Node faded(int opacity, Node content) {
    if (isEmpty(content) || (graph.isConstant(opacity) && graph.defaultX(opacity) >= 1)) {
      return content;
    }
    return graph.isConstant(opacity) && graph.defaultX(opacity) <= 0
        ? Node.EMPTY
        : new Node.Opacity(opacity, content);
  }

  Node switched(int truth, Node content) {
    if (truth == maths.always || isEmpty(content)) {
      return content;
    }
    return truth == maths.never ? Node.EMPTY : new Node.Switched(truth, content);
  }

  Path switched(int truth, Path path) {
    return truth == maths.always ? path : new Path.Switched(truth, path);
  }

  /**
   * Content through a mask. One that is a single opaque fill becomes a clip, which needs no layer.
   */
  Node masked(Node mask, Node.Mask.Channel channel, boolean inverted, Node content) {
    if (isEmpty(content) || isEmpty(mask)) {
      return inverted ? content : Node.EMPTY;
    }
    Node.Fill fill = inverted || channel != Node.Mask.Channel.ALPHA ? null : asOpaqueFill(mask);
    return fill == null
        ? new Node.Mask(mask, channel, inverted, content)
        : new Node.Clip(fill.path(), fill.rule(), content);
  }

  Node.@Nullable Fill asOpaqueFill(Node node) {
    if (node instanceof Node.Fill fill) {
      return fill.paint() instanceof Paint.Colour colour
              && graph.isNumber(graph.y(colour.blueAlpha()), 1)
          ? fill
          : null;
    }
    UnaryOperator<Path> change;
    if (node instanceof Node.Transformed moved) {
      change = path -> new Path.Transformed(moved.matrix(), path);
    } else if (node instanceof Node.Switched switched) {
      change = path -> new Path.Switched(switched.gate(), path);
    } else {
      return null;
    }
    Node.Fill inner = asOpaqueFill(((Node.Block) node).content());
    return inner == null
        ? null
        : new Node.Fill(change.apply(inner.path()), inner.rule(), inner.paint());
  }
}
