package dev.pathvm.formats.lottie;

import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A shape in a shape layer, which each modifier after it changes. A style paints the shapes before
 * it as they are at the very end, whether their modifiers come before or after that style.
 */
final class LayerShape {
  private final Maths maths;
  private final List<UnaryOperator<Path>> changes = new ArrayList<>();

  /** Null for the result of a boolean, which has no vertices until it is drawn. */
  private @Nullable Spline spline;

  private Supplier<Path> source;
  private @Nullable Path path;

  /** From its own space to that of the group being read. */
  Matrix placement;

  /** Whether a repeater has copied it. */
  boolean repeated;

  LayerShape(LottieReading animation, Supplier<Path> source) {
    maths = animation.maths;
    placement = animation.nodes.identity;
    this.source = source;
  }

  LayerShape(LottieReading animation, Spline spline) {
    this(animation, () -> spline.path(animation.maths));
    this.spline = spline;
  }

  @Nullable Spline spline() {
    return spline;
  }

  void reshape(Spline changed) {
    spline = changed;
    source = () -> changed.path(maths);
  }

  /** Adds a change that is made as the path is drawn, and returns how many there are. */
  int change(UnaryOperator<Path> change) {
    changes.add(change);
    return changes.size();
  }

  /** The finished path, which all its styles share. */
  Path path() {
    if (path == null) {
      Path changed = source.get();
      for (UnaryOperator<Path> change : changes) {
        changed = change.apply(changed);
      }
      path = changed;
    }
    return path;
  }
}
