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
record Surroundings(NodeMatrix transform, int gate, int opacity, @Nullable Clipping clipping) {
  /**
   * A clip or a transform that lies within a clip, or is the outermost one.
   *
   * @param transform from the space around the block to the canvas
   */
  record Clipping(Node.Block block, NodeMatrix transform, @Nullable Clipping outer) {}

  Surroundings inside(Node.Transformed block) {
    return new Surroundings(
        transform.around(block.matrix()),
        gate,
        opacity,
        clipping == null ? null : new Clipping(block, transform, clipping));
  }

  Surroundings inside(Node.Clip block) {
    return new Surroundings(transform, gate, opacity, new Clipping(block, transform, clipping));
  }

  Surroundings onlyIf(int truth) {
    return new Surroundings(transform, transform.maths.and(gate, truth), opacity, clipping);
  }

  Surroundings faded(int amount) {
    Maths maths = transform.maths;
    int held = maths.within(maths.graph.x(amount), 0, 1);
    return new Surroundings(transform, gate, maths.multiply(opacity, held), clipping);
  }
}
