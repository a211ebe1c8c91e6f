package dev.pathvm.runtime.geometry;

import dev.pathvm.runtime.region.Overlay;
import dev.pathvm.runtime.text.Typesetter;
import dev.pathvm.vm.code.Trig;
import dev.pathvm.vm.internal.IntList;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Text;
import java.util.List;

/** Works out the contours that a path stands for: transformed, trimmed, combined and typeset. */
final class PathResolver {
  /** Booleans are flattened out of view too, so their chords need be no finer than floats are. */
  private static final double FINEST = 1e-7;

  final Curves curves;

  private final Work work;
  private final Flattener flattener;
  private final Trimmer trimmer;
  private final Overlay overlay;
  private final Typesetter typesetter;
  private final Polygons operand;
  private final Polygons region;
  private final Stroker stroker;
  private final Affine matrix = new Affine();
  private final Box box = new Box();
  private final Box everything = new Box().everything();

  /** A stack of the contours at which operands start. */
  private final IntList marks = new IntList();

  PathResolver(Work work, Flattener flattener) {
    this.work = work;
    this.flattener = flattener;
    curves = new Curves(work);
    trimmer = new Trimmer(work);
    overlay = new Overlay(work);
    typesetter = new Typesetter(work);
    operand = new Polygons(work);
    region = new Polygons(work);
    stroker = new Stroker(operand);
  }

  /**
   * Returns a path's contours, or none if a value is not finite.
   *
   * @param cut whether holes are cut from their solids, rather than left as contours
   */
  Curves resolve(Path path, Bindings bindings, double tolerance, boolean cut) {
    curves.clear();
    marks.clear();
    add(path, bindings, tolerance, cut);
    if (!curves.isFinite()) {
      curves.clear();
    }
    return curves;
  }

  private void add(Path path, Bindings b, double tolerance, boolean cut) {
    work.spend(Work.POINT);
    int first = curves.contours();
    if (path instanceof Path.Outline outline) {
      follow(outline.commands(), b);
    } else if (path instanceof Path.Transformed moved) {
      double stretch = matrix.reset().prepend(moved.matrix(), b).stretch();
      add(moved.path(), b, stretch > 0 ? tolerance / stretch : tolerance, cut);
      curves.transform(first, matrix.reset().prepend(moved.matrix(), b));
    } else if (path instanceof Path.Switched switched) {
      if (b.isOn(switched.gate())) {
        add(switched.path(), b, tolerance, cut);
      }
    } else if (path instanceof Path.Joined joined) {
      for (int i = 0; i < joined.paths().size(); i++) {
        add(joined.paths().get(i), b, tolerance, cut);
      }
    } else if (path instanceof Path.Trimmed trimmed) {
      trim(trimmed, b, tolerance);
    } else if (path instanceof Path.Compound compound) {
      compound(compound.members(), b, tolerance, cut);
    } else if (path instanceof Path.Combined combined) {
      combine(combined, b, tolerance);
    } else if (path instanceof Path.Grown grown) {
      grow(grown, b, tolerance);
    } else {
      typesetter.outline((Text) path, b, curves);
      curves.lift();
    }
  }

  private void follow(List<Command> commands, Bindings b) {
    work.spend(commands.size());
    for (int i = 0, count = commands.size(); i < count; i++) {
      Command c = commands.get(i);
      if (b.isOn(c.gate())) {
        switch (c.verb()) {
          case MOVE -> curves.moveTo(b.x(c.a()), b.y(c.a()));
          case LINE -> curves.lineTo(b.x(c.a()), b.y(c.a()));
          case QUADRATIC -> curves.quadTo(b.x(c.a()), b.y(c.a()), b.x(c.b()), b.y(c.b()));
          case CUBIC ->
              curves.cubicTo(
                  b.x(c.a()), b.y(c.a()), b.x(c.b()), b.y(c.b()), b.x(c.c()), b.y(c.c()));
          case ARC ->
              curves.arc(
                  b.x(c.a()),
                  b.y(c.a()),
                  Trig.near((float) b.x(c.b())),
                  b.y(c.b()) - b.x(c.b()),
                  b.x(c.c()),
                  b.y(c.c()) - b.x(c.c()));
          case CLOSE -> curves.close();
        }
      }
    }
    curves.lift();
  }

  private void trim(Path.Trimmed trimmed, Bindings b, double tolerance) {
    int first = curves.contours();
    add(trimmed.path(), b, tolerance, false);
    double offset = b.number(trimmed.offset(), 0);
    curves.check(b.x(trimmed.range()) + b.y(trimmed.range()) + offset);
    if (curves.isFinite()) {
      trimmer.trim(
          curves,
          first,
          b.share(trimmed.range()),
          Facet.channel((float) b.y(trimmed.range())),
          offset);
    }
  }

  private void compound(
      List<Path.Compound.Member> members, Bindings b, double tolerance, boolean cut) {
    int base = marks.size();
    int present = 0;
    boolean holes = false;
    for (int i = 0; i < members.size(); i++) {
      int before = curves.contours();
      marks.add(before);
      add(members.get(i).path(), b, tolerance, cut);
      present += curves.contours() > before ? 1 : 0;
      holes |= curves.contours() > before && members.get(i).hole();
    }
    marks.add(curves.contours());
    if (cut && (present > 1 || holes) && begin(marks.get(base), tolerance)) {
      for (int i = 0; i < members.size(); i++) {
        overlay.add(
            flatten(marks.get(base + i), marks.get(base + i + 1)), false, members.get(i).hole());
      }
      overlay.cut(region);
      replace(marks.get(base));
    }
    unwind(base);
  }

  private void combine(Path.Combined combined, Bindings b, double tolerance) {
    int base = marks.size();
    int count = combined.operands().size();
    boolean evenOdd = combined.rule() == FillRule.EVEN_ODD;
    for (int i = 0; i < count; i++) {
      marks.add(curves.contours());
      add(combined.operands().get(i), b, tolerance, !evenOdd);
    }
    marks.add(curves.contours());
    if (begin(marks.get(base), tolerance)) {
      for (int i = 0; i < count; i++) {
        overlay.add(flatten(marks.get(base + i), marks.get(base + i + 1)), evenOdd, false);
      }
      overlay.combine(combined.operator(), region);
      replace(marks.get(base));
    }
    unwind(base);
  }

  /** A region grows by what a round pen covers along its true boundary, and shrinks by the same. */
  private void grow(Path.Grown grown, Bindings b, double tolerance) {
    int first = curves.contours();
    add(grown.path(), b, tolerance / 2, true);
    double distance = b.number(grown.distance());
    curves.check(distance);
    if (!begin(first, tolerance / 2)) {
      return;
    }
    overlay.add(flatten(first, curves.contours()), false, false);
    overlay.combine(Path.Combined.Operator.UNION, region);
    replace(first);
    if (distance != 0 && begin(first, tolerance / 2)) {
      overlay.add(region, false, false);
      operand.clear();
      stroker.begin(
          Math.abs(distance),
          Math.max(tolerance / 2, FINEST * Math.abs(distance)),
          Pen.Join.ROUND,
          1);
      for (int contour = first; contour < curves.contours(); contour++) {
        stroker.closed(flattener.flatten(curves, contour), Pen.Cap.ROUND);
      }
      overlay.add(operand, false, false);
      overlay.combine(
          distance > 0 ? Path.Combined.Operator.UNION : Path.Combined.Operator.DIFFERENCE, region);
      replace(first);
    }
  }

  /**
   * Prepares to combine the contours from {@code first} on, and returns whether there is anything
   * to do.
   */
  private boolean begin(int first, double tolerance) {
    if (first == curves.contours() || !curves.isFinite()) {
      return false;
    }
    curves.bounds(first, box);
    flattener.begin(everything, Math.max(tolerance, FINEST * (box.width() + box.height())));
    overlay.clear();
    return true;
  }

  private Polygons flatten(int from, int to) {
    operand.clear();
    flattener.fill(curves, from, to, operand);
    return operand;
  }

  private void replace(int first) {
    curves.truncate(first);
    curves.add(region);
  }

  private void unwind(int base) {
    while (marks.size() > base) {
      marks.pop();
    }
  }
}
