package dev.pathvm.language.evaluate;

import dev.pathvm.language.value.Transform;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.Node;
import org.jspecify.annotations.Nullable;

/**
 * The surroundings of a statement.
 *
 * @param transform what is yet to be applied to the paths, paints and lengths made here
 * @param outer what the scene's own nodes apply after that
 * @param gate the truth under which it takes effect
 * @param path the path being built, if this is inside one
 * @param group takes what is drawn
 * @param shown false in an imported file, whose own picture and outputs are left out
 */
record Context(
    Scope scope,
    Transform transform,
    Transform outer,
    int gate,
    @Nullable PathBuilder path,
    GroupBuilder group,
    boolean shown) {
  static Context start(Maths maths, Scope scope, boolean shown) {
    Transform identity = Transform.identity(maths);
    return new Context(
        scope, identity, identity, maths.always, null, new GroupBuilder(maths.always), shown);
  }

  Context in(Scope newScope) {
    return new Context(newScope, transform, outer, gate, path, group, shown);
  }

  Context inner() {
    return in(new Scope(scope));
  }

  Context gated(int newGate) {
    return new Context(scope, transform, outer, newGate, path, group, shown);
  }

  Context moved(Transform newTransform) {
    return new Context(scope, newTransform, outer, gate, path, group, shown);
  }

  /** Inside a block that gathers what is drawn. */
  Context gathering() {
    return new Context(
        new Scope(scope), transform, outer, gate, path, new GroupBuilder(gate), shown);
  }

  /** Inside a node of the scene that applies a matrix in place of this context's. */
  Context under(Transform matrix) {
    return new Context(
        scope, Transform.identity(matrix.maths()), outer.after(matrix), gate, path, group, shown);
  }

  /** Inside a path or a pattern, which is a value, and so owes nothing to where it is written. */
  Context apart(@Nullable PathBuilder newPath, GroupBuilder newGroup) {
    Transform identity = Transform.identity(transform.maths());
    return new Context(
        new Scope(scope),
        identity,
        identity,
        transform.maths().always,
        newPath,
        newGroup,
        shown || newPath == null);
  }

  /** Where a point lies on the canvas. */
  int onCanvas(int point) {
    return outer.point(transform.point(point));
  }

  void add(Node node) {
    group.add(node, gate);
  }
}
