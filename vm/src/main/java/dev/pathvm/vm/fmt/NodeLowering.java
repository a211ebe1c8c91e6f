package dev.pathvm.vm.fmt;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Origin;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Lowers a scene's nodes to rendering steps: one for a fill, and one for each stroked contour. */
final class NodeLowering {
  /** A fixed region, and the transform that is still to be applied to it. */
  private record Placed(Path path, NodeMatrix transform) {}

  private final LoweringState session;
  private final Freezing freezing;
  private final Tables tables;
  private final Maths maths;
  private final Graph graph;
  private final Losses losses;
  private final PathLowering paths;
  private final Strokes strokes;

  /** A clip is worked out once, however much it cuts. */
  private final IdentityHashMap<Node.Clip, Freezing.Frozen> clips = new IdentityHashMap<>();

  NodeLowering(LoweringState session, Freezing freezing, Tables tables) {
    this.session = session;
    this.freezing = freezing;
    this.tables = tables;
    maths = session.maths;
    graph = session.graph;
    losses = session.losses;
    paths = new PathLowering(session, freezing);
    strokes = new Strokes(session, tables);
  }

  void lower(Node node, Surroundings scope) {
    session.spend(1);
    if (node instanceof Node.Group group) {
      group.children().forEach(child -> lower(child, scope));
    } else if (node instanceof Node.Fill fill) {
      session.at(fill.origin());
      fill(
          fill.rule() == FillRule.NON_ZERO ? fill.path() : evenOdd(fill.path()),
          fill.paint(),
          scope);
    } else if (node instanceof Node.Stroke stroke) {
      session.at(stroke.origin());
      stroke(stroke, scope);
    } else if (node instanceof Node.Block block) {
      block(block, scope);
    } else {
      losses.lost("touch areas", "they are left out");
    }
  }

  private void block(Node.Block block, Surroundings outer) {
    Surroundings scope = outer;
    if (block instanceof Node.Switched switched) {
      scope = outer.onlyIf(session.identities.truth(switched.gate()));
    } else if (block instanceof Node.Transformed transformed) {
      scope = outer.inside(transformed);
    } else if (block instanceof Node.Clip clip) {
      scope = outer.inside(clip);
    } else if (block instanceof Node.Opacity opacity) {
      scope = outer.faded(opacity.amount());
    }
    if (scope.gate() == maths.never) {
      return;
    }
    int first = tables.origins.size();
    lower(block.content(), scope);
    int count = tables.origins.size() - first;
    session.at(count > 0 ? tables.origins.get(first) : Origin.UNKNOWN);
    if (scope.opacity() != outer.opacity() && count > 1) {
      losses.lost("group opacity", "each shape fades by itself, and overlaps show");
    } else if (block instanceof Node.Part) {
      losses.lost("parts", "their names are left out");
    } else if (block instanceof Node.Mask) {
      losses.lost("masks", "what is masked is drawn whole");
    } else if (block instanceof Node.Blend blend && blend.mode() != BlendMode.NORMAL) {
      losses.lost("blend modes", "what is blended is drawn normally");
    } else if (block instanceof Node.Filter) {
      losses.lost("blur, shadows or filters", "their content is drawn without them");
    }
  }

  /** Curves are kept where the rule makes no difference, or none once they are turned. */
  private Path evenOdd(Path path) {
    String feature = "even-odd rule";
    Path region = Freezing.region(path, FillRule.EVEN_ODD);
    Path kept = freezing.agree(path, region, feature) ? path : paths.turnedByDepth(path);
    if (kept != path && !freezing.agree(kept, region, feature)) {
      return freezing.contours(region, feature);
    }
    if (freezing.isLive(path)) {
      losses.lost(feature, "a path that comes to overlap itself is filled there");
    }
    return kept;
  }

  private void stroke(Node.Stroke stroke, Surroundings scope) {
    Paint paint = stroke.paint();
    while (paint instanceof Paint.Transformed moved) {
      paint = moved.paint();
    }
    List<Contour> contours = paths.contours(stroke.path());
    String obstacle = strokes.obstacle(contours, stroke.pen(), scope.transform());
    if (obstacle == null && paint instanceof Paint.Colour colour && !isCut(stroke, scope)) {
      Paint.Colour faded = Background.faded(session, colour, scope.opacity());
      if (contours.size() > 1 && graph.defaultY(faded.blueAlpha()) < 1) {
        losses.lost("strokes of several contours", "a translucent one is darker where they cross");
      }
      for (Contour contour : contours) {
        strokes.add(contour, stroke.pen(), faded, scope.transform(), scope.gate());
      }
    } else {
      String otherwise = paint instanceof Paint.Colour ? "clips" : "gradients or images on strokes";
      Path outline =
          freezing.outline(stroke.path(), stroke.pen(), obstacle == null ? otherwise : obstacle);
      fill(outline, stroke.paint(), scope);
    }
  }

  private boolean isCut(Node.Stroke stroke, Surroundings scope) {
    return scope.clipping() != null
        && clipped(freezing.cover(stroke, "clips"), freezing.isLive(stroke.path()), scope) != null;
  }

  /**
   * What the clips leave of a region, or null if they leave all of it. The transforms outside all
   * clips stay live.
   */
  private @Nullable Placed clipped(Path path, boolean live, Surroundings scope) {
    Path region = path;
    NodeMatrix transform = scope.transform();
    boolean cut = false;
    boolean moves = live;
    for (Surroundings.Clipping step = scope.clipping(); step != null; step = step.outer()) {
      if (step.block() instanceof Node.Transformed moved) {
        region = new Path.Transformed(moved.matrix(), region);
      } else if (step.block() instanceof Node.Clip clip) {
        Freezing.Frozen frozen =
            clips.computeIfAbsent(
                clip, c -> freezing.quietly(Freezing.region(c.path(), c.rule()), "clips"));
        Path inside = frozen.outline();
        moves |= frozen.live();
        if (!freezing.liesInside(region, inside, "clips")) {
          cut = true;
          region =
              new Path.Combined(
                  Path.Combined.Operator.INTERSECTION, FillRule.NON_ZERO, List.of(region, inside));
        }
      }
      transform = step.transform();
    }
    if (cut) {
      if (moves) {
        losses.frozen("clips");
      }
      return new Placed(region, transform);
    }
    if (scope.clipping() != null && (moves || freezing.isLive(region))) {
      losses.lost("clips", "what lies inside one at the present values is never cut");
    }
    return null;
  }

  private void fill(Path path, Paint whole, Surroundings scope) {
    Paint paint = whole;
    NodeMatrix own = session.identity;
    while (paint instanceof Paint.Transformed moved) {
      own = own.around(moved.matrix());
      paint = moved.paint();
    }
    if (paint instanceof Paint.Pattern pattern) {
      Node tiles = new Tiles(session, freezing, path, own, "patterns").pattern(pattern);
      lower(new Node.Clip(path, FillRule.NON_ZERO, new Node.Transformed(own.matrix, tiles)), scope);
      return;
    }
    Placed cut = clipped(path, false, scope);
    NodeMatrix transform = cut == null ? scope.transform() : cut.transform();
    List<Contour> contours =
        paths.directed(cut == null ? path : freezing.contours(cut.path(), "clips"));
    if (cut != null && contours.isEmpty()) {
      return;
    }
    Contour loop = paths.loop(contours.stream().map(c -> c.transformed(transform)).toList());
    int shown = graph.x(maths.and(scope.gate(), loop.shown()));
    Background background = new Background(session, maths.multiply(scope.opacity(), shown));
    NodeMatrix placed = paint == whole ? scope.transform() : scope.transform().around(own.matrix);
    if (paint instanceof Paint.Image image) {
      new Tiles(session, freezing, path, own, "images").image(image, placed, background);
    } else {
      paint(paint, placed, background);
    }
    tables.fill(loop.segments(), background.triangles);
  }

  private void paint(Paint paint, NodeMatrix transform, Background background) {
    if (paint instanceof Paint.Colour colour) {
      background.everywhere(colour);
    } else if (paint instanceof Paint.Gradient gradient) {
      new GradientLowering(session, transform, background).add(gradient);
    } else if (paint instanceof Paint.Triangles given) {
      UnaryOperator<Drawing.Corner> placed =
          c ->
              background.corner(
                  transform.point(c.point()), new Paint.Colour(c.redGreen(), c.blueAlpha()));
      for (Drawing.Triangle t : given.triangles()) {
        background.add(placed.apply(t.a()), placed.apply(t.b()), placed.apply(t.c()));
      }
    }
  }
}
