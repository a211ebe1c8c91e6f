package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.PathCommand;
import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;

/**
 * Makes the scene's paths, and wraps pieces in blocks, leaving out each that would change nothing.
 */
public final class Blocks {
  public final ModelBuilder builder;
  private final Work work;

  private final IdentityHashMap<Path, Bounds> rectangles = new IdentityHashMap<>();

  public Blocks(ModelBuilder builder, Work work) {
    this.builder = builder;
    this.work = work;
  }

  public Path path(Segments segments) {
    work.spend(48L * segments.list().size());
    List<Command> commands = new ArrayList<>(segments.list().size());
    for (PathCommand s : segments.list()) {
      int to = builder.point(s.x3(), s.y3());
      commands.add(
          switch (s.verb()) {
            case MOVE -> Command.move(to);
            case QUADRATIC -> Command.quadratic(builder.point(s.x1(), s.y1()), to);
            case CUBIC ->
                Command.cubic(builder.point(s.x1(), s.y1()), builder.point(s.x2(), s.y2()), to);
            case CLOSE -> Command.CLOSE;
            default -> Command.line(to);
          });
    }
    Path path = new Path.Outline(commands);
    if (segments.isRectangle()) {
      rectangles.put(path, segments.bounds());
    }
    return path;
  }

  public Path path(Bounds box) {
    return path(Segments.rectangle(box, 0, 0));
  }

  public Rectangle rectangle(Bounds box) {
    return new Rectangle(
        builder.point(box.left(), box.top()), builder.point(box.width(), box.height()));
  }

  public Matrix matrix(SvgMatrix m) {
    return builder.matrix(m.a(), m.b(), m.c(), m.d(), m.e(), m.f());
  }

  /** The value of a constant matrix. */
  public SvgMatrix affine(Matrix m) {
    Graph g = builder.graph;
    return new SvgMatrix(
        g.defaultX(m.across()),
        g.defaultY(m.across()),
        g.defaultX(m.down()),
        g.defaultY(m.down()),
        g.defaultX(m.offset()),
        g.defaultY(m.offset()));
  }

  public Path moved(Path path, SvgMatrix m) {
    if (m.isIdentity()) {
      return path;
    }
    Bounds box = m.isUpright() ? rectangles.get(path) : null;
    return box == null ? new Path.Transformed(matrix(m), path) : path(box.mapped(m));
  }

  public Paint moved(Paint paint, SvgMatrix m) {
    if (m.isIdentity() || paint instanceof Paint.Colour) {
      return paint;
    }
    return paint instanceof Paint.Transformed inner
        ? moved(inner.paint(), m.times(affine(inner.matrix())))
        : new Paint.Transformed(matrix(m), paint);
  }

  public Piece moved(Piece piece, SvgMatrix m) {
    if (!m.isInvertible()) {
      return Piece.NOTHING;
    }
    return m.isIdentity()
        ? piece
        : new Piece(
            piece.isBlank() ? Node.EMPTY : moved(piece.node(), m),
            piece.box().mapped(m),
            piece.ink().mapped(m).intersection(Bounds.EVERYWHERE),
            piece.blends());
  }

  private Node moved(Node node, SvgMatrix m) {
    if (node instanceof Node.Transformed inner) {
      return moved(inner.content(), m.times(affine(inner.matrix())));
    }
    return m.isIdentity() ? node : new Node.Transformed(matrix(m), node);
  }

  /** Cuts a piece to a rectangle. */
  public Piece clipped(Piece piece, Bounds box, ElementScope scope) {
    return hidesNothing(box, piece, scope)
        ? piece
        : piece.inside(node -> new Node.Clip(path(box), FillRule.NON_ZERO, node), box);
  }

  /** Cuts a piece to a path that lies within {@code reach}. */
  public Piece clipped(Piece piece, Path path, FillRule rule, Bounds reach, ElementScope scope) {
    Bounds box = rectangles.get(path);
    return box != null && hidesNothing(box, piece, scope)
        ? piece
        : piece.inside(node -> new Node.Clip(path, rule, node), reach);
  }

  private static boolean hidesNothing(Bounds box, Piece piece, ElementScope scope) {
    Bounds canvas = scope.canvas();
    return box.holds(piece.ink())
        || (canvas != null
            && scope.toCanvas().isInvertible()
            && box.holds(canvas.mapped(scope.toCanvas().inverse())));
  }

  /** Fades a piece by a number of the builder's graph. */
  public Piece faded(Piece piece, int opacity) {
    if (builder.graph.isNumber(opacity, 1)) {
      return piece;
    }
    return piece.inside(
        node -> new Node.Opacity(opacity, node),
        builder.graph.isNumber(opacity, 0) ? Bounds.NONE : Bounds.EVERYWHERE);
  }
}
