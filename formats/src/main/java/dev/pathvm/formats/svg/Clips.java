package dev.pathvm.formats.svg;

import com.github.weisj.jsvg.view.ViewBox;
import dev.pathvm.formats.internal.Choice;
import dev.pathvm.formats.internal.Contour;
import dev.pathvm.formats.internal.Regions;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import java.awt.BasicStroke;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reduces each clip path to one shape. JSVG reads only the outlines in a clip path, and joins them
 * by the non-zero rule: it misses {@code clip-rule}, the clip path's own transform, and clips
 * within clips. So any that has more than a plain shape is drawn on its own, and replaced by what
 * it covers.
 */
final class Clips implements Layers {
  private static final Set<String> GEOMETRY =
      Set.of(
          "d",
          "x",
          "y",
          "width",
          "height",
          "rx",
          "ry",
          "cx",
          "cy",
          "r",
          "points",
          "transform",
          "transform-origin",
          "transform-box",
          "clip-path",
          "display");

  private final Element root;
  private final Library library;
  private final Work work;
  private final Choice choice;
  private final Map<String, Element> ids;
  private final List<String> viewport;
  private final boolean nested;
  private final Set<Element> reduced = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<List<Contour>> covered = new ArrayList<>();

  private Clips(Element root, Library library, Work work, Choice choice) {
    this.root = root;
    this.library = library;
    this.work = work;
    this.choice = choice;
    ids = root.ids();
    nested = root.all().stream().skip(1).anyMatch(element -> element.name.equals("svg"));
    List<String> box = Repairs.viewBox(root);
    viewport =
        box.isEmpty()
            ? List.of(root.get("width", "100"), root.get("height", "100"))
            : box.subList(2, 4);
  }

  static void reduce(Element root, Library library, Work work, Choice choice) {
    Clips clips = new Clips(root, library, work, choice);
    root.all().stream().filter(element -> element.name.equals("clipPath")).forEach(clips::reduce);
  }

  private void reduce(Element clip) {
    if (!reduced.add(clip) || isPlain(clip)) {
      return;
    }
    Element outer = clipOf(clip);
    boolean placed = clip.attributes.containsKey("transform") || outer != null;
    if ((placed && isRelative(clip)) || (outer != null && isRelative(outer))) {
      choice.warn("a clip path in objectBoundingBox units is not transformed or combined exactly");
    }
    Element document =
        new Element(
            "svg", "width", viewport.get(0), "height", viewport.get(1), "overflow", "visible");
    Element group =
        document
            .add(new Element("g", "clip-path", clip.get("clip-path", "none")))
            .add(
                new Element(
                    "g",
                    "transform",
                    clip.get("transform", ""),
                    "transform-origin",
                    clip.get("transform-origin", "0 0")));
    clip.children.forEach(child -> addShape(child, child.inherited("clip-rule", "nonzero"), group));
    List<Element> needed =
        document.all().stream().map(this::clipOf).filter(Objects::nonNull).distinct().toList();
    // Its shapes may be used elsewhere. A clip path that leads back to this one finds it empty.
    root.add(new Element("defs")).children.addAll(clip.children);
    clip.children.clear();
    clip.attributes.keySet().removeAll(List.of("transform", "clip-path"));
    needed.forEach(this::reduce);
    document.children.addAll(needed);

    work.spend(4096);
    covered.clear();
    library.draw(library.load(document), this);
    List<Contour> all = covered.stream().flatMap(List::stream).toList();
    clip.add(new Element("path", "d", SvgExport.data(regions(all).union(covered))));
  }

  private boolean isPlain(Element clip) {
    if (clip.children.size() != 1
        || clip.attributes.containsKey("transform")
        || clipOf(clip) != null) {
      return false;
    }
    Element only = clip.children.get(0);
    return Losses.SHAPES.contains(only.name)
        && !only.inherited("clip-rule", "").equals("evenodd")
        && clipOf(only) == null
        && only.get("display", "").isEmpty()
        && only.inherited("visibility", "").isEmpty();
  }

  private static boolean isRelative(Element clip) {
    return clip.get("clipPathUnits", "").equals("objectBoundingBox");
  }

  private @Nullable Element clipOf(Element element) {
    Element clip = ids.get(Losses.reference(element.get("clip-path", "")));
    return clip != null && clip.name.equals("clipPath") ? clip : null;
  }

  private void addShape(Element shape, String rule, Element to) {
    boolean use = shape.name.equals("use");
    if (!use && !Losses.SHAPES.contains(shape.name)) {
      return;
    }
    Element copy =
        to.add(new Element(use ? "g" : shape.name, "fill-rule", shape.get("clip-rule", rule)));
    shape.attributes.forEach(
        (name, value) -> {
          if (GEOMETRY.contains(name) || name.equals("visibility")) {
            if (nested && value.endsWith("%")) {
              choice.warn("a percentage in a clip path is taken of the whole picture");
            }
            work.spend(value.length());
            copy.attributes.put(name, value);
          }
        });
    Element target = ids.get(shape.target());
    if (use && target != null && !target.name.equals("use")) {
      addShape(target, rule, copy);
    }
  }

  @Override
  public Regions regions(List<Contour> shape) {
    Box bounds = Contour.bounds(shape);
    double extent = Math.max(bounds.width(), bounds.height());
    return new Regions(work, extent > 0 && Double.isFinite(extent) ? extent : 1);
  }

  @Override
  public boolean holdsCanvas(Shape clip, AffineTransform transform) {
    return clip instanceof ViewBox;
  }

  @Override
  public void fill(List<Contour> region, Style style) {
    covered.add(regions(region).intersectAll(region, style.clips()));
  }

  @Override
  public void stroke(Shape shape, BasicStroke pen, Style style) {}

  @Override
  public void image() {}
}
