package dev.pathvm.runtime.plan;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import org.jspecify.annotations.Nullable;

/**
 * One use of a node. The ops of a block's content follow it: {@code for (int i = op.content; i <
 * op.end; i = plan.op(i).end)}. Nothing changes once the plan is made.
 */
public final class Op {
  /** The kinds of node. Groups are dissolved, but for the root of a scene or of a pattern. */
  public enum Kind {
    ROOT,
    DRAW,
    TOUCH_AREA,
    SWITCHED,
    TRANSFORMED,
    PART,
    CLIP,
    MASK,
    OPACITY,
    BLEND,
    FILTER
  }

  public final Node node;
  public final Kind kind;
  public final int index;

  /** The path of a fill, a stroke, a touch area or a clip. */
  public final Path path;

  public final FillRule rule;
  public final @Nullable Pen pen;

  /** The index of the first op of its content. A mask's own ops lie before that. */
  public int content;

  /** The index after all that it holds. */
  public int end;

  /** The number of ops directly in its content. */
  public int children;

  /** Whether its content has a blend that would reach what lies beneath. */
  public boolean blends;

  /** The rendering step that it is, or starts with, in plain FMT. */
  public int step;

  /** The rendering steps of a fill or a stroke: FMT strokes each contour by itself. */
  public int steps;

  /**
   * For walking from the top: the last op directly in its content and in its mask, and the one
   * before it; or −1.
   */
  public int lastChild = -1;

  public int lastOfMask = -1;
  public int previous = -1;

  /** The innermost part that it is or lies in, or −1. */
  public int part;

  /** The parameters that its outline depends on. */
  public long outlineMask;

  /** Those of all its fields but its content. */
  public long ownMask;

  /** Those of it and its content. */
  public long wholeMask;

  /** Those that are the own of any block around it. */
  public long inheritedMask;

  Op(Node node, Kind kind, int index) {
    this.node = node;
    this.kind = kind;
    this.index = index;
    pen = node instanceof Node.Stroke stroke && kind != Kind.ROOT ? stroke.pen() : null;
    if (node instanceof Node.Clip clip) {
      path = clip.path();
      rule = clip.rule();
    } else if (node instanceof Node.TouchArea area) {
      path = area.path();
      rule = area.rule();
    } else {
      path = node instanceof Node.Draw draw ? draw.path() : Path.EMPTY;
      rule = node instanceof Node.Fill fill ? fill.rule() : FillRule.NON_ZERO;
    }
  }

  /** Whether it is a switch that is off, or an opacity of nothing. */
  public boolean isOff(Bindings b) {
    return kind == Kind.SWITCHED
        ? !b.isOn(((Node.Switched) node).gate())
        : kind == Kind.OPACITY && b.share(((Node.Opacity) node).amount()) == 0;
  }

  /** The paint of a fill or a stroke. */
  public Paint paint() {
    return ((Node.Draw) node).paint();
  }

  static Kind kindOf(Node node) {
    if (node instanceof Node.Draw) {
      return Kind.DRAW;
    } else if (node instanceof Node.TouchArea) {
      return Kind.TOUCH_AREA;
    } else if (node instanceof Node.Switched) {
      return Kind.SWITCHED;
    } else if (node instanceof Node.Transformed) {
      return Kind.TRANSFORMED;
    } else if (node instanceof Node.Part) {
      return Kind.PART;
    } else if (node instanceof Node.Clip) {
      return Kind.CLIP;
    } else if (node instanceof Node.Mask) {
      return Kind.MASK;
    } else if (node instanceof Node.Opacity) {
      return Kind.OPACITY;
    }
    return node instanceof Node.Blend ? Kind.BLEND : Kind.FILTER;
  }
}
