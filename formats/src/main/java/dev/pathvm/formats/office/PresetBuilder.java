package dev.pathvm.formats.office;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Makes the model of an Office preset, which fills the box from the origin to {@code size}. */
public final class PresetBuilder {
  private static final float SIDE = 200;

  /** Office's own first accent, and the shade of it that outlines a new shape. */
  private static final int BODY = 0xff4472c4;

  private static final int OUTLINE = 0xff2f528f;

  /** A handle that may go anywhere gets a range of twice the shape's size, either way. */
  private static final float FREE = 200_000;

  /** The ways in which a handle can move, as in {@code gdRefX}, {@code minX} and {@code maxX}. */
  private static final List<String> AXES = List.of("X", "Y", "R", "Ang");

  private final PresetDefinitions.Tag preset;
  private final ModelBuilder builder;
  private final Maths maths;
  private final Guides guides;

  private PresetBuilder(PresetDefinitions.Tag preset, Limits limits) {
    this.preset = preset;
    builder = new ModelBuilder(limits);
    maths = builder.maths;
    guides = new Guides(maths, builder.pointParameter("size", SIDE, SIDE));
  }

  /** All their names, in order. */
  public static List<String> names() {
    return PresetDefinitions.names();
  }

  /**
   * The preset of a name, such as {@code star5}.
   *
   * @throws PathVmException with the nearest name, if there is none
   */
  public static Model read(String name, Limits limits) {
    return new PresetBuilder(PresetDefinitions.find(name), limits).build();
  }

  private Model build() {
    // Ranges are formulas too, so the guides are first worked out with every value at its default.
    define("avLst");
    define("gdLst");
    Map<String, Integer> adjustments = new HashMap<>();
    preset.list("avLst").forEach(value -> adjustments.put(value.get("name"), adjustment(value)));
    adjustments.forEach(guides::put);
    define("gdLst");
    Node scene = paint();
    declareOutputs();
    declareHandles();
    return builder.build(scene);
  }

  private void define(String list) {
    preset
        .list(list)
        .forEach(guide -> guides.put(guide.get("name"), guides.evaluate(guide.get("fmla"))));
  }

  /** Its range is that of its handle, or without one, up to twice its default. */
  private int adjustment(PresetDefinitions.Tag adjust) {
    float value = builder.graph.defaultX(guides.evaluate(adjust.get("fmla")));
    float min = 0;
    float max = 2 * value;
    for (PresetDefinitions.Tag handle : preset.list("ahLst")) {
      for (String axis : AXES) {
        if (handle.get("gdRef" + axis).equals(adjust.get("name"))) {
          min = bound(handle.get("min" + axis));
          max = bound(handle.get("max" + axis));
        }
      }
    }
    return builder.numberParameter(
        adjust.get("name"), value, Math.min(min, value), Math.max(max, value));
  }

  private float bound(String guide) {
    float bound = builder.graph.defaultX(guides.get(guide));
    return Math.abs(bound) > Guides.TURN ? Math.copySign(FREE, bound) : Math.round(bound);
  }

  /** As in Office, all the fills lie beneath all the lines. */
  private Node paint() {
    Paint.Colour body = builder.colourParameter("body", builder.colour(BODY));
    Paint.Colour outline = builder.colourParameter("outline", builder.colour(OUTLINE));
    Pen pen = new Pen(builder.numberParameter("weight", 2, 0, 20), Pen.Cap.FLAT, Pen.Join.ROUND);
    List<Node> fills = new ArrayList<>();
    List<Node> lines = new ArrayList<>();
    for (PresetDefinitions.Tag tag : preset.list("pathLst")) {
      Path path = PresetPath.of(maths, guides, tag);
      if (!tag.get("fill").equals("none")) {
        fills.add(new Node.Fill(path, FillRule.EVEN_ODD, shade(body, tag.get("fill"))));
      }
      if (!tag.get("stroke").equals("false")) {
        lines.add(new Node.Stroke(path, pen, outline));
      }
    }
    fills.addAll(lines);
    return Node.of(fills);
  }

  private Paint.Colour shade(Paint.Colour body, String mode) {
    if (!mode.startsWith("darken") && !mode.startsWith("lighten")) {
      return body;
    }
    double share = mode.endsWith("Less") ? 0.2 : 0.4;
    int towards = builder.number(mode.startsWith("darken") ? 0 : 1);
    int weights = builder.point(1 - share, share);
    return new Paint.Colour(
        maths.weigh(body.redGreen(), towards, weights),
        builder.graph.pair(maths.weigh(body.blueAlpha(), towards, weights), body.blueAlpha()));
  }

  private void declareOutputs() {
    List<PresetDefinitions.Tag> sites = preset.list("cxnLst");
    for (int i = 0; i < sites.size(); i++) {
      builder.output("site" + i, Declaration.Type.POINT, position(sites.get(i)));
      builder.output(
          "site" + i + "_angle",
          Declaration.Type.ANGLE,
          guides.radians(guides.get(sites.get(i).get("ang"))));
    }
    PresetDefinitions.Tag text =
        preset.children().stream()
            .filter(child -> child.name().equals("rect"))
            .findFirst()
            .orElse(
                new PresetDefinitions.Tag(
                    "rect", Map.of("l", "l", "t", "t", "r", "r", "b", "b"), List.of()));
    builder.output("text_from", Declaration.Type.POINT, guides.point(text.get("l"), text.get("t")));
    builder.output("text_to", Declaration.Type.POINT, guides.point(text.get("r"), text.get("b")));
  }

  private void declareHandles() {
    List<PresetDefinitions.Tag> handles = preset.list("ahLst");
    for (int i = 0; i < handles.size(); i++) {
      PresetDefinitions.Tag handle = handles.get(i);
      List<String> moved =
          AXES.stream()
              .map(axis -> handle.get("gdRef" + axis))
              .filter(name -> !name.isEmpty())
              .toList();
      builder.declare(new Declaration.Handle("handle" + i, position(handle), moved));
    }
  }

  private int position(PresetDefinitions.Tag holder) {
    PresetDefinitions.Tag pos = holder.children().get(0);
    return guides.point(pos.get("x"), pos.get("y"));
  }
}
