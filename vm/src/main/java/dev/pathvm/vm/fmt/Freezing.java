package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Program;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Rewriter;
import dev.pathvm.vm.scene.TextValue;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns what needs geometry into fixed outlines, at the parameters' defaults. */
final class Freezing {
  /** How far a frozen line may lie from its curve, as a share of the size of what is frozen. */
  private static final double ACCURACY = 1.0 / 20_000;

  /** Regions that differ by less than this share of their bounds' area are the same. */
  private static final double SAME_AREA = 1e-5;

  /** A fixed outline, and whether a parameter could change what it was made from. */
  record Frozen(Path.Outline outline, boolean live) {}

  private final LoweringState session;
  private final @Nullable Freezer freezer;
  private final Map<String, String> texts = new HashMap<>();

  Freezing(LoweringState session, Model model, @Nullable Freezer freezer) {
    this.session = session;
    this.freezer = freezer;
    model.declared(Declaration.Parameter.class).forEach(p -> texts.put(p.name(), p.text()));
  }

  boolean isPossible() {
    return freezer != null;
  }

  /** The contours of a path. */
  Path.Outline contours(Path path, String feature) {
    return freeze(fill(path), feature);
  }

  /** What a stroke covers. */
  Path.Outline outline(Path path, Pen pen, String feature) {
    return freeze(new Node.Stroke(path, pen, session.builder.colour(0)), feature);
  }

  /** Roughly what a stroke covers, for a test. */
  Path cover(Node.Stroke stroke, String feature) {
    Node.Draw plain = new Node.Stroke(stroke.path(), stroke.pen(), session.builder.colour(0));
    return trace(new Snapshot().of(plain), Double.NaN, feature).outline(session.builder);
  }

  /** The outline of a region, which is the same by either rule. */
  static Path region(Path path, FillRule rule) {
    return new Path.Combined(Path.Combined.Operator.UNION, rule, List.of(path));
  }

  /** Whether two paths hold the same points at the defaults, by the non-zero rule. */
  boolean agree(Path a, Path b, String feature) {
    return isSlight(Path.Combined.Operator.EXCLUSION, a, b, feature);
  }

  /** Whether all of one path is inside another at the defaults, by the non-zero rule. */
  boolean liesInside(Path inner, Path outer, String feature) {
    return isSlight(Path.Combined.Operator.DIFFERENCE, inner, outer, feature);
  }

  private boolean isSlight(Path.Combined.Operator operator, Path a, Path b, String feature) {
    Tracing whole = measure(a, feature);
    Path rest = new Path.Combined(operator, FillRule.NON_ZERO, List.of(a, b));
    return trace(new Snapshot().of(fill(rest)), whole.size() * ACCURACY, feature).area()
        <= SAME_AREA * whole.width() * whole.height();
  }

  /** A rough tracing, for a path's bounds. */
  Tracing measure(Path path, String feature) {
    return trace(new Snapshot().of(fill(path)), Double.NaN, feature);
  }

  /** Whether a parameter can change an element. */
  boolean isLive(Element element) {
    Snapshot snapshot = new Snapshot();
    snapshot.element(Element.class, element);
    return snapshot.live;
  }

  private Node.Draw fill(Path path) {
    return new Node.Fill(path, FillRule.NON_ZERO, session.builder.colour(0));
  }

  private Path.Outline freeze(Node.Draw draw, String feature) {
    Frozen frozen = quietly(draw, feature);
    if (frozen.live) {
      session.losses.frozen(feature);
    }
    return frozen.outline;
  }

  /** The contours of a path, for a caller that itself names any loss. */
  Frozen quietly(Path path, String feature) {
    return quietly(fill(path), feature);
  }

  private Frozen quietly(Node.Draw draw, String feature) {
    Snapshot snapshot = new Snapshot();
    Model model = snapshot.of(draw);
    double size = trace(model, Double.NaN, feature).size();
    return new Frozen(
        trace(model, size * ACCURACY, feature).outline(session.builder), snapshot.live);
  }

  /** Without a tolerance, it takes one from the greatest number that the model holds. */
  private Tracing trace(Model model, double tolerance, String feature) {
    if (freezer == null) {
      throw session.losses.refusal(feature);
    }
    Tracing tracing = new Tracing();
    freezer.trace(model, tolerance > 0 ? tolerance : roughTolerance(model), tracing);
    session.spend(tracing.count());
    return tracing;
  }

  private static double roughTolerance(Model model) {
    double greatest = Float.MIN_NORMAL;
    for (Program.Argument argument : model.code().arguments()) {
      double size = Math.abs(argument.x()) + Math.abs(argument.y());
      greatest = Double.isFinite(size) ? Math.max(greatest, size) : greatest;
    }
    return greatest / 1000;
  }

  /** Copies elements into a model of their own, with constants for all their values. */
  private final class Snapshot extends Rewriter {
    private final ModelBuilder builder = new ModelBuilder(session.builder.limits);
    private boolean live;

    Snapshot() {
      super(session.builder.limits);
    }

    Model of(Node.Draw draw) {
      return builder.build(node(draw));
    }

    @Override
    public int pair(int node) {
      session.spend(1);
      live |= !session.graph.isConstant(node);
      return builder.point(session.graph.defaultX(node), session.graph.defaultY(node));
    }

    @Override
    protected Element rewrite(Element element) {
      if (element instanceof TextValue.Parameter parameter) {
        live = true;
        return new TextValue.Literal(texts.getOrDefault(parameter.name(), ""));
      }
      return element.map(this);
    }
  }
}
