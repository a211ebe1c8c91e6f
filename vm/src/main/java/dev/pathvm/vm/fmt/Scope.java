package dev.pathvm.vm.fmt;

import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * What the blocks around a node do to it.
 *
 * @param transform from the node's space to the canvas
 * @param gate the truth that it is shown
 * @param opacity a number from 0 to 1
 * @param clipping the clips and transforms from the node out to the outermost clip
 */
record Scope(Transform transform, int gate, int opacity, @Nullable Clipping clipping) {
  /**
   * A clip or a transform that lies within a clip, or is the outermost one.
   *
   * @param transform from the space around the block to the canvas
   */
  record Clipping(Node.Block block, Transform transform, @Nullable Clipping outer) {}

  Scope inside(Node.Transformed block) {
    return new Scope(
        transform.around(block.matrix()),
        gate,
        opacity,
        clipping == null ? null : new Clipping(block, transform, clipping));
  }

  Scope inside(Node.Clip block) {
    return new Scope(transform, gate, opacity, new Clipping(block, transform, clipping));
  }

  Scope onlyIf(int truth) {
    return new Scope(transform, transform.maths.and(gate, truth), opacity, clipping);
  }

  Scope faded(int amount) {
    Maths maths = transform.maths;
    int held = maths.within(maths.graph.x(amount), 0, 1);
    return new Scope(transform, gate, maths.multiply(opacity, held), clipping);
  }
}
