package dev.pathvm.vm.scene;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A part of a picture. The whole scene, and the content of a clip, mask, opacity, blend or filter,
 * is one picture that starts transparent, so a blend inside it reaches nothing beneath it.
 */
public sealed interface Node extends Element {
  Node EMPTY = new Group(List.of());

  /** One node for any number. */
  static Node of(List<Node> nodes) {
    return nodes.size() == 1 ? nodes.get(0) : new Group(nodes);
  }

  /** Nodes in order, bottom first. */
  record Group(List<Node> children) implements Node {
    public Group {
      children = List.copyOf(children);
    }

    @Override
    public Group map(Fields f) {
      return new Group(f.elements(Node.class, children, EMPTY));
    }
  }

  /** A node that paints a path. */
  sealed interface Draw extends Node {
    Path path();

    Paint paint();

    Origin origin();
  }

  /** Paints the inside of a path. */
  record Fill(Path path, FillRule rule, Paint paint, Origin origin) implements Draw {
    public Fill(Path path, FillRule rule, Paint paint) {
      this(path, rule, paint, Origin.UNKNOWN);
    }

    @Override
    public Fill map(Fields f) {
      return new Fill(f.path(path), f.choice(rule), f.paint(paint), origin);
    }
  }

  /** Paints along a path. */
  record Stroke(Path path, Pen pen, Paint paint, Origin origin) implements Draw {
    public Stroke(Path path, Pen pen, Paint paint) {
      this(path, pen, paint, Origin.UNKNOWN);
    }

    @Override
    public Stroke map(Fields f) {
      return new Stroke(f.path(path), pen.map(f), f.paint(paint), origin);
    }
  }

  /** Paints nothing, but is hit and bounded as part of the {@link Part} around it. */
  record TouchArea(Path path, FillRule rule) implements Node {
    @Override
    public TouchArea map(Fields f) {
      return new TouchArea(f.path(path), f.choice(rule));
    }
  }

  /** A node that does something to another. */
  sealed interface Block extends Node {
    Node content();
  }

  /** Content that is skipped while a gate is off. */
  record Switched(int gate, Node content) implements Block {
    @Override
    public Switched map(Fields f) {
      return new Switched(f.number(gate), f.node(content));
    }
  }

  /**
   * Moves content with its pens, paints and effects. A matrix that flattens the plane shows
   * nothing.
   */
  record Transformed(Matrix matrix, Node content) implements Block {
    @Override
    public Transformed map(Fields f) {
      return new Transformed(matrix.map(f), f.node(content));
    }
  }

  /** Names content for hit tests, bounds, measures and exports. Blocks of one name are one part. */
  record Part(String name, Node content) implements Block {
    @Override
    public Part map(Fields f) {
      return new Part(f.text(name), f.node(content));
    }
  }

  /** Shows content only inside a path. */
  record Clip(Path path, FillRule rule, Node content) implements Block {
    @Override
    public Clip map(Fields f) {
      return new Clip(f.path(path), f.choice(rule), f.node(content));
    }
  }

  /** Shows content as far as another picture lets it through, or if inverted, does not. */
  record Mask(Node mask, Channel channel, boolean inverted, Node content) implements Block {
    /** What of a mask counts. */
    public enum Channel {
      ALPHA,
      /** Luminance times alpha. */
      LUMINANCE
    }

    @Override
    public Mask map(Fields f) {
      return new Mask(f.node(mask), f.choice(channel), f.flag(inverted), f.node(content));
    }
  }

  /**
   * Fades content as one, by a number that is held to 0..1. Around one fill or stroke it costs
   * nothing.
   */
  record Opacity(int amount, Node content) implements Block {
    @Override
    public Opacity map(Fields f) {
      return new Opacity(f.number(amount), f.node(content));
    }
  }

  /**
   * Mixes content with what lies beneath. The normal mode only keeps the blends inside it apart.
   */
  record Blend(BlendMode mode, Node content) implements Block {
    @Override
    public Blend map(Fields f) {
      return new Blend(f.choice(mode), f.node(content));
    }
  }

  /**
   * Shows the result of the last of some steps in place of content; without steps, nothing.
   *
   * @param region cuts the content and every result, if it is given
   */
  record Filter(List<Effect.Step> steps, @Nullable Rectangle region, Node content)
      implements Block {
    public Filter {
      steps = List.copyOf(steps);
      for (int i = 0; i < steps.size(); i++) {
        steps.get(i).check(i);
      }
    }

    /** One effect on the content, in sRGB. */
    public Filter(Effect effect, Node content) {
      this(List.of(new Effect.Step(effect, List.of(Effect.SOURCE), null, false)), null, content);
    }

    @Override
    public Filter map(Fields f) {
      return new Filter(
          f.list(steps, Effect.Step.BLANK, step -> step.map(f)),
          f.nullable(region, Rectangle.BLANK, r -> r.map(f)),
          f.node(content));
    }
  }
}
