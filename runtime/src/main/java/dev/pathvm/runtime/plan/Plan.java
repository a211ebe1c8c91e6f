package dev.pathvm.runtime.plan;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A scene's nodes in the order in which they are painted, with what each depends on. Immutable. */
public final class Plan {
  private final Op[] ops;
  private final IdentityHashMap<Paint.Pattern, Op> tiles = new IdentityHashMap<>();
  private final List<String> parts;
  private final int parameters;
  private int layerDepth;

  /** Lays out a model's scene, in time linear in its size. */
  public Plan(Model model, Limits limits) {
    Layout layout = new Layout(new Dependencies(model));
    layout.root(model.scene());
    parts = List.copyOf(layout.partIndexes.keySet());
    while (!layout.patterns.isEmpty()) {
      Paint.Pattern pattern = layout.patterns.remove();
      if (!tiles.containsKey(pattern)) {
        limits.check(Limit.PATH_STEPS, layout.list.size() / 4, "the scene, with its patterns,");
        tiles.put(pattern, layout.root(pattern.content()));
      }
    }
    ops = layout.list.toArray(new Op[0]);
    parameters = model.declared(Declaration.Parameter.class).size();
  }

  /** The bit in masks of a parameter, by its place among the model's. */
  public static long bit(int parameter) {
    return Dependencies.bit(parameter);
  }

  /** The op that holds the whole scene. */
  public Op root() {
    return ops[0];
  }

  /** The op that holds a pattern's content. */
  public Op tile(Paint.Pattern pattern) {
    return requireNonNull(tiles.get(pattern));
  }

  public Op op(int index) {
    return ops[index];
  }

  public int size() {
    return ops.length;
  }

  /** The parts' names, in the order of first use. */
  public List<String> parts() {
    return parts;
  }

  int parameters() {
    return parameters;
  }

  /** The most layers that can be open at once. */
  public int layerDepth() {
    return layerDepth;
  }

  private final class Layout {
    final List<Op> list = new ArrayList<>();
    final Map<String, Integer> partIndexes = new LinkedHashMap<>();
    final Deque<Paint.Pattern> patterns = new ArrayDeque<>();
    private final Dependencies dependencies;
    private final ContourSplitter contours = new ContourSplitter();
    private int steps;

    Layout(Dependencies dependencies) {
      this.dependencies = dependencies;
    }

    Op root(Node scene) {
      Op root = new Op(scene, Op.Kind.ROOT, list.size());
      list.add(root);
      root.part = -1;
      root.step = steps;
      root.content = list.size();
      add(scene, root, 1);
      root.end = list.size();
      return root;
    }

    private void add(Node node, Op parent, int layers) {
      if (node instanceof Node.Group group) {
        for (Node child : group.children()) {
          add(child, parent, layers);
        }
        return;
      }
      Op op = new Op(node, Op.kindOf(node), list.size());
      list.add(op);
      op.step = steps;
      op.part =
          node instanceof Node.Part part
              ? partIndexes.computeIfAbsent(part.name(), name -> partIndexes.size())
              : parent.part;
      op.inheritedMask = parent.inheritedMask | parent.ownMask;
      op.outlineMask = dependencies.of(op.path) | (op.pen == null ? 0 : dependencies.of(op.pen));
      op.ownMask =
          op.outlineMask
              | (node instanceof Node.Draw draw
                  ? dependencies.of(draw.paint())
                  : dependencies.own(node));
      op.content = list.size();
      boolean open =
          op.kind == Op.Kind.SWITCHED || op.kind == Op.Kind.TRANSFORMED || op.kind == Op.Kind.PART;
      if (node instanceof Node.Block block) {
        block(block, op, layers + (open ? 0 : 2));
      } else if (node instanceof Node.Draw draw) {
        op.steps =
            Math.min(op.pen == null ? 1 : contours.count(op.path), Integer.MAX_VALUE - steps);
        steps += op.steps;
        notePattern(draw.paint());
      }
      op.end = list.size();
      op.wholeMask |= op.ownMask;
      parent.wholeMask |= op.wholeMask;
      parent.children++;
      op.previous = parent.lastChild;
      parent.lastChild = op.index;
      parent.blends |= op.kind == Op.Kind.BLEND || (open && op.blends);
      layerDepth = Math.max(layerDepth, layers);
    }

    private void block(Node.Block block, Op op, int layers) {
      if (block instanceof Node.Mask mask) {
        int stepsBefore = steps;
        op.ownMask |= dependencies.of(mask.mask());
        add(mask.mask(), op, layers);
        op.content = list.size();
        op.children = 0;
        op.lastOfMask = op.lastChild;
        op.lastChild = -1;
        steps = stepsBefore;
      }
      add(block.content(), op, layers);
    }

    private void notePattern(Paint paint) {
      if (paint instanceof Paint.Transformed moved) {
        notePattern(moved.paint());
      } else if (paint instanceof Paint.Pattern pattern) {
        patterns.add(pattern);
      }
    }
  }
}
