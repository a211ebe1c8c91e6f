package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.SceneState;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.PathVmException;

/** Makes an instance's mesh of kept pieces, and has the tessellator make only the others. */
public final class Assembler {
  private final Tessellator tessellator = new Tessellator();
  private final TriangleBuffer taken = new TriangleBuffer();
  private final Box limit = new Box();

  /** Creates an assembler with empty buffers. */
  public Assembler() {
    taken.exact = new double[0];
  }

  /** Adds an instance's triangles. If that is refused, the buffer is as it was. */
  public void append(
      SceneState state, Affine transform, Box clip, double fade, TriangleBuffer target) {
    int vertices = target.vertexCount;
    int indices = target.indexCount;
    int layers = target.layerCount;
    int omitted = target.omitted;
    KeptMesh kept = KeptParts.Store.of(state).mesh;
    if (kept.isDue(state, transform, fade, clip)) {
      take(kept, state, fade);
    }
    try {
      boolean serves =
          kept.serves(transform.dx, transform.dy, clip, Tessellator.window(clip, limit));
      long stale = serves ? kept.stale(state) : 0;
      if (serves && stale == 0) {
        kept.addTo(target, 0, kept.pieceCount(), transform.dx, transform.dy);
      } else if (tessellator.begin(state, transform, clip, fade, target)) {
        Op root = state.plan.root();
        int copied = 0;
        int piece = 0;
        for (int i = root.content; i < root.end; i = state.plan.op(i).end, piece++) {
          Op op = state.plan.op(i);
          if (!serves || (op.wholeMask & stale) != 0) {
            copy(kept, copied, piece, transform, target);
            copied = piece + 1;
            tessellator.add(op, fade);
          }
        }
        copy(kept, copied, piece, transform, target);
      }
    } catch (PathVmException e) {
      target.truncate(vertices, indices, layers, omitted);
      throw e;
    } finally {
      tessellator.end();
    }
  }

  private static void copy(KeptMesh kept, int first, int end, Affine to, TriangleBuffer target) {
    if (first < end) {
      kept.addTo(target, first, end, to.dx, to.dy);
    }
  }

  private void take(KeptMesh kept, SceneState state, double fade) {
    taken.truncate(0, 0, 0, 0);
    try {
      if (tessellator.begin(state, kept.linear, kept.window, fade, taken)) {
        Op root = state.plan.root();
        for (int i = root.content; i < root.end; i = state.plan.op(i).end) {
          kept.mark(taken);
          tessellator.add(state.plan.op(i), fade);
        }
        kept.finish(taken);
      }
    } catch (LimitException e) {
      // Nothing is kept, and what the caller's clip shows may well be within the limits.
    } finally {
      tessellator.end();
    }
  }
}
