package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Facet;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Viewport;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.SceneState;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.region.Overlay;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Walks an instance's plan, and adds the triangles of each fill and stroke to a buffer. */
final class Tessellator {
  /** A faded group of more layers than this is taken to overlap, without comparing them all. */
  private static final int MOST_COMPARED = 256;

  /** Triangles are cut off this far from the origin, so that floats can hold them. */
  private static final double FARTHEST = 1e30;

  private final Walk walk = new Walk();
  private final Work work = walk.work;
  private final ClipStack clips = new ClipStack(work);
  private final Overlay overlay = new Overlay(work);
  private final Overlay.TrapezoidSink trapezoids = this::trapezoid;
  private final Shading shading = new Shading(work, this::part);
  private final TriangleBuffer none = new TriangleBuffer();
  private final ConvexPolygon piece = new ConvexPolygon();
  private final ConvexPolygon scratch = new ConvexPolygon();
  private final List<Box> layers = new ArrayList<>();
  private final Box box = new Box();
  private final Box window = new Box();
  private final Box area = new Box();

  /** From the paint's space to the op's, and back. */
  private final Affine fromPaint = new Affine();

  private final Affine toPaint = new Affine();

  /**
   * From each open block to the shape's own units. Clips are held in those, so placing changes no
   * part.
   */
  private final List<Affine> frames = new ArrayList<>(List.of(new Affine()));

  private final Affine fromShape = new Affine();
  private final Box inShape = new Box();
  private int depth;
  private TriangleBuffer out = none;
  private int[] colours = new int[16];
  private @Nullable KeptParts recording;
  private int firstVertex;
  private double opacity;
  private boolean paintMoved;

  /** Whether the view's rectangle cuts the present outline. */
  private boolean cropping;

  /** Sets a box to what is meshed of a clip. */
  static Box window(Box clip, Box box) {
    return box.set(-FARTHEST, -FARTHEST, FARTHEST, FARTHEST).intersect(clip);
  }

  /** Starts on an instance, and returns whether any of it can be seen. {@link #end} must follow. */
  boolean begin(SceneState state, Affine transform, Box clip, double fade, TriangleBuffer target) {
    firstVertex = target.vertexCount;
    out = target;
    window(clip, window);
    clips.clear();
    depth = 0;
    return fade > 0 && walk.begin(state, transform, clip, 0);
  }

  void end() {
    walk.end();
    out = none;
    recording = null;
  }

  /** Adds the triangles of an op and its content. */
  void add(Op op, double fade) {
    if (op.kind == Op.Kind.DRAW) {
      draw(op, fade);
    } else if (!walk.isOff(op)) {
      block(op, fade);
    }
  }

  private void content(Op block, double fade) {
    for (int i = block.content; i < block.end; i = walk.op(i).end) {
      add(walk.op(i), fade);
    }
  }

  private void block(Op op, double fade) {
    int firstLayer = out.layerCount;
    if (op.node instanceof Node.Transformed moved) {
      if (walk.push(moved.matrix())) {
        if (++depth == frames.size()) {
          frames.add(new Affine());
        }
        frames.get(depth).set(frames.get(depth - 1)).prepend(moved.matrix(), walk.bindings());
        content(op, fade);
        depth--;
        walk.pop();
      }
    } else if (op.kind == Op.Kind.CLIP) {
      clips.push(walk.outline(op), frames.get(depth));
      content(op, fade);
      clips.pop();
    } else if (op.node instanceof Node.Opacity faded) {
      double amount = walk.bindings().share(faded.amount());
      content(op, fade * amount);
      if (amount < 1 && (out.omitted & TriangleBuffer.GROUP_OPACITY) == 0 && overlap(firstLayer)) {
        out.omitted |= TriangleBuffer.GROUP_OPACITY;
      }
    } else {
      content(op, fade);
      out.omitted |= omission(op.node, out.layerCount > firstLayer);
    }
  }

  private static int omission(Node node, boolean painted) {
    if (node instanceof Node.Blend blend) {
      return painted && blend.mode() != BlendMode.NORMAL ? TriangleBuffer.BLEND : 0;
    }
    if (node instanceof Node.Mask) {
      return painted ? TriangleBuffer.MASK : 0;
    }
    return node instanceof Node.Filter ? TriangleBuffer.FILTER : 0;
  }

  /** Whether the bounds of any two layers overlap, from one on. */
  private boolean overlap(int first) {
    int count = out.layerCount - first;
    if (count < 2 || count > MOST_COMPARED) {
      return count > 1;
    }
    work.spend((long) count * count + out.vertexCount - out.layerEnds[first]);
    for (int i = 0; i < count; i++) {
      if (i == layers.size()) {
        layers.add(new Box());
      }
      out.bounds(first + i, layers.get(i));
      for (int before = 0; before < i; before++) {
        if (box.set(layers.get(i)).intersect(layers.get(before)).hasArea()) {
          return true;
        }
      }
    }
    return false;
  }

  private void draw(Op op, double fade) {
    Polygons outline = walk.outline(op);
    Viewport view = walk.viewport();
    if (!clips.isEmpty()) {
      frames.get(depth).map(outline.bounds, inShape);
    }
    if (outline.loops == 0 || clips.hides(inShape)) {
      return;
    }
    view.transform.map(outline.bounds, box);
    opacity = fade * outline.density;
    cropping = !window.holds(box);
    // One convex piece in one colour or a few bands is made sooner than it is fetched from memory.
    boolean convex = !clips.cuts(inShape) && outline.isConvex();
    boolean cheap =
        convex && (op.paint() instanceof Paint.Colour || op.paint() instanceof Paint.Linear);
    recording = cheap || cropping ? null : kept(op, outline);
    if (recording != null && recording.isComplete()) {
      recording.replay(out, view.transform, work);
    } else if (load(op.paint(), outline, view)) {
      cut(outline, convex);
    }
    out.endLayer();
  }

  /** The parts of an op that is as it was last time. What changes in every frame is not kept. */
  private @Nullable KeptParts kept(Op op, Polygons outline) {
    SceneState state = walk.state();
    KeptParts.Store store = KeptParts.Store.of(state);
    if (op.index >= store.ops.length) {
      return null;
    }
    KeptParts parts = store.ops[op.index];
    if (parts == null) {
      parts = new KeptParts(store);
      store.ops[op.index] = parts;
    }
    long changedAt = state.lastChange(op.ownMask | (clips.isEmpty() ? 0 : op.inheritedMask));
    return parts.ask(changedAt, walk.viewport().pixel, opacity, outline) ? parts : null;
  }

  /** Returns whether the paint has any colours that triangles can carry. */
  private boolean load(Paint moved, Polygons outline, Viewport view) {
    paintMoved = moved instanceof Paint.Transformed;
    Paint paint = moved;
    double pixel = view.pixel;
    area.set(outline.bounds);
    if (cropping) {
      area.intersect(view.visible);
    }
    if (paintMoved) {
      paint = Shading.unwrap(moved, walk.bindings(), fromPaint.reset());
      if (!toPaint.invert(fromPaint)) {
        return false;
      }
      pixel /= fromPaint.stretch();
      toPaint.map(walk.borrowBox().set(area), area);
      walk.returnBox();
    }
    Shading.Kind kind = shading.load(paint, walk.bindings(), area, pixel);
    if (kind == Shading.Kind.TEXTURE) {
      out.omitted |= paint instanceof Paint.Image ? TriangleBuffer.IMAGE : TriangleBuffer.PATTERN;
    }
    return kind == Shading.Kind.PLANE || kind == Shading.Kind.PARTS;
  }

  private void cut(Polygons outline, boolean convex) {
    if (recording != null) {
      recording.begin();
    }
    if (convex) {
      work.spend(4L * Work.POINT * outline.points);
      piece.set(outline.xy, outline.points);
      shade();
    } else {
      overlay.clear();
      overlay.add(outline, outline.evenOdd, false);
      fromShape.invert(frames.get(depth));
      clips.addTo(overlay, inShape, fromShape);
      overlay.decompose(Path.Combined.Operator.INTERSECTION, trapezoids);
    }
    if (recording != null) {
      recording.finish();
    }
  }

  private void trapezoid(
      double top,
      double topLeft,
      double topRight,
      double bottom,
      double bottomLeft,
      double bottomRight) {
    piece.size = 0;
    piece.add(topLeft, top);
    piece.add(topRight, top);
    piece.add(bottomRight, bottom);
    piece.add(bottomLeft, bottom);
    shade();
  }

  private void shade() {
    if (!cropping || crop(walk.viewport().transform, window)) {
      shading.split(paintMoved ? piece.set(piece.xy, piece.size, toPaint) : piece);
    }
  }

  private boolean crop(Affine m, Box clip) {
    return scratch.keep(piece, m.xx, m.xy, m.dx - clip.left)
        && piece.keep(scratch, -m.xx, -m.xy, clip.right - m.dx)
        && scratch.keep(piece, m.yx, m.yy, m.dy - clip.top)
        && piece.keep(scratch, -m.yx, -m.yy, clip.bottom - m.dy);
  }

  private void part(ConvexPolygon part, Facet plane) {
    if (part.size < 3 || (plane.colours[3] == 0 && plane.perX[3] == 0 && plane.perY[3] == 0)) {
      return;
    }
    work.room((out.vertexCount - firstVertex + part.size) / 3);
    if (colours.length < part.size) {
      colours = new int[2 * part.size];
    }
    if (plane.flat) {
      Arrays.fill(colours, 0, part.size, colour(plane, part.xy[0], part.xy[1]));
    } else {
      for (int i = 0; i < part.size; i++) {
        colours[i] = colour(plane, part.xy[2 * i], part.xy[2 * i + 1]);
      }
    }
    ConvexPolygon placed = paintMoved ? scratch.set(part.xy, part.size, fromPaint) : part;
    double turn = placed.doubleArea();
    if (turn == 0 || !Double.isFinite(turn) || (cropping && !fitsFloats(placed))) {
      return;
    }
    if (recording != null) {
      recording.add(placed.xy, colours, placed.size, turn > 0);
    }
    out.addFan(placed.xy, colours, 0, placed.size, turn > 0, walk.viewport().transform);
  }

  /** Cutting an astronomical piece can leave a corner far out, by rounding. */
  private boolean fitsFloats(ConvexPolygon part) {
    Affine m = walk.viewport().transform;
    double sum = 0;
    for (int i = 0; i < 2 * part.size; i += 2) {
      sum += Math.abs(m.x(part.xy[i], part.xy[i + 1])) + Math.abs(m.y(part.xy[i], part.xy[i + 1]));
    }
    return sum < Float.MAX_VALUE;
  }

  private int colour(Facet plane, double x, double y) {
    return Argb.pack(
        plane.colourAt(0, x, y),
        plane.colourAt(1, x, y),
        plane.colourAt(2, x, y),
        plane.colourAt(3, x, y) * opacity);
  }
}
