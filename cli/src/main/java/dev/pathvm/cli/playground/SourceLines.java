package dev.pathvm.cli.playground;

import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.plan.Op;
import dev.pathvm.runtime.plan.Walk;
import dev.pathvm.runtime.probe.HitTest;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Origin;
import dev.pathvm.vm.scene.Rewriter;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Which line of a source draws what. Lines count from 1, and 0 is none. */
final class SourceLines {
  private static final Pattern PLACE = Pattern.compile("(?s)(.*):(\\d+):\\d+");
  private static final Pattern FILE_NAME =
      Pattern.compile("^\\s*(?:place|import)\\s+\"(?:[^\"]*[/\\\\])?([^\"/\\\\]+)\"");

  private final ShapeInstance instance;
  private final String file;
  private final IdentityHashMap<Origin, Integer> known = new IdentityHashMap<>();

  /** The first line that places or imports each other file, by its name without folders. */
  private final Map<String, Integer> mentions = new HashMap<>();

  SourceLines(ShapeInstance instance, String file, String text) {
    this.instance = instance;
    this.file = file;
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      Matcher name = FILE_NAME.matcher(lines.get(i));
      if (name.lookingAt()) {
        mentions.putIfAbsent(name.group(1), i + 1);
      }
    }
  }

  /** The lines that draw anything, in order. */
  List<Integer> drawing() {
    Set<Integer> lines = new TreeSet<>();
    keep(draw -> lines.add(line(draw.origin())));
    lines.remove(0);
    return List.copyOf(lines);
  }

  /** What some lines draw, in its place, but neither faded, masked nor filtered. */
  Node drawnBy(int first, int last) {
    return keep(draw -> line(draw.origin()) >= first && line(draw.origin()) <= last);
  }

  /**
   * Finds what is painted at a point in the shape's units.
   *
   * @param scale the pixels to a unit, which say how finely curves are followed
   * @return its {@code line}, and its {@code place} if that is in another file
   */
  Map<String, Object> at(double x, double y, double scale) {
    Affine transform = new Affine();
    transform.set(scale, 0, 0, scale, -scale * x, -scale * y);
    Walk walk = new Walk();
    Op op =
        walk.begin(Shapes.state(instance), transform, new Box().set(0, 0, 0, 0), 0)
            ? new HitTest(walk).find(0, 0, HitTest.PAINTED)
            : null;
    walk.end();
    Origin origin =
        op != null && op.node instanceof Node.Draw draw ? draw.origin() : Origin.UNKNOWN;
    return Map.of(
        "line", line(origin), "place", origin.place().startsWith(file + ":") ? "" : origin.place());
  }

  private int line(Origin origin) {
    return known.computeIfAbsent(origin, key -> line(key.place()));
  }

  private int line(String place) {
    Matcher parts = PLACE.matcher(place);
    if (!parts.matches()) {
      return 0;
    }
    String from = parts.group(1);
    return from.equals(file)
        ? Integer.parseInt(parts.group(2))
        : mentions.getOrDefault(
            from.substring(Math.max(from.lastIndexOf('/'), from.lastIndexOf('\\')) + 1), 0);
  }

  private Node keep(Predicate<Node.Draw> wanted) {
    Rewriter pruner =
        new Rewriter(instance.shape().limits()) {
          @Override
          protected Element rewrite(Element element) {
            if (element instanceof Node.Draw draw) {
              return wanted.test(draw) ? draw : Node.EMPTY;
            }
            if (element instanceof Node.Block block
                && !(block instanceof Node.Switched
                    || block instanceof Node.Transformed
                    || block instanceof Node.Clip)) {
              return node(block.content());
            }
            return element instanceof Node ? element.map(this) : element;
          }
        };
    return pruner.node(Shapes.model(instance.shape()).scene());
  }
}
