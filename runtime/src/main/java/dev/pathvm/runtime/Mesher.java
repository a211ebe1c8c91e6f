package dev.pathvm.runtime;

import dev.pathvm.runtime.mesh.Assembler;
import dev.pathvm.vm.LimitException;

/**
 * Turns instances into triangles that cover what the {@link Renderer} covers. It owns the scratch
 * memory, so keep one for each thread. Once its buffers and the mesh's have grown to fit a scene, a
 * frame allocates nothing.
 *
 * <p>Gradients, pens, clips, booleans and text all become triangles; {@link Mesh#omits} tells what
 * does not. A fill that has not changed since it was last meshed is not cut up again.
 */
public final class Mesher {
  private final Assembler assembler = new Assembler();
  private final Placement unmoved = new Placement();

  /** Creates a mesher with empty buffers. */
  public Mesher() {}

  /**
   * Adds an instance's triangles after those that the mesh has, in the shape's own units.
   *
   * @throws LimitException if that is too much work; the mesh is then as it was
   */
  public void append(ShapeInstance instance, Mesh target) {
    append(instance, target, unmoved);
  }

  /**
   * Adds an instance's triangles, transformed, clipped and faded. Curves are flattened as if a unit
   * after the transform were a pixel.
   *
   * @throws LimitException if that is too much work; the mesh is then as it was
   */
  public void append(ShapeInstance instance, Mesh target, Placement where) {
    assembler.append(instance.state(), where.transform, where.clip, where.opacity, target.buffer);
  }
}
