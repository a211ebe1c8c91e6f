package dev.pathvm.formats.office;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Path;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import org.apache.poi.sl.draw.geom.Context;
import org.apache.poi.sl.draw.geom.CustomGeometry;
import org.apache.poi.sl.draw.geom.Guide;
import org.apache.poi.sl.draw.geom.IAdjustableShape;
import org.apache.poi.sl.draw.geom.PathIf;
import org.apache.poi.sl.draw.geom.PresetGeometries;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class PresetsTest {
  private static final int TRIALS = Integer.getInteger("trials", 6);

  /** As a share of the longer side. POI's quarter arcs are themselves out by 3e-4 of a radius. */
  private static final double TOLERANCE = 1e-3;

  /** A preset at one size and one set of adjustments. */
  private static final class Trial {
    final Model model;
    final float[] values;
    final Map<String, Long> adjustments = new TreeMap<>();
    final int width;
    final int height;

    Trial(Model model, int width, int height, @Nullable Random random) {
      this.model = model;
      this.width = width;
      this.height = height;
      values = Interpreter.defaults(model.code());
      values[0] = width;
      values[1] = height;
      for (Declaration.Parameter parameter : model.declared(Declaration.Parameter.class)) {
        if (random != null && parameter.name().matches("adj\\d*|[hv]f")) {
          int address = parameter.arguments().get(0);
          Program.Argument range = model.code().arguments().get(address);
          values[2 * address] =
              Math.round(range.minX() + random.nextDouble() * (range.maxX() - range.minX()));
          adjustments.put(parameter.name(), (long) values[2 * address]);
        }
      }
      new Interpreter(model.code()).run(values);
    }

    Context poi(CustomGeometry geometry, double w, double h) {
      return new MendedContext(
          geometry,
          new Rectangle2D.Double(0, 0, w, h),
          name -> {
            Guide guide = new Guide();
            guide.setName(name);
            guide.setFmla("val " + adjustments.get(name));
            return adjustments.containsKey(name) ? guide : null;
          });
    }

    double[] output(String name) {
      int address =
          model.declared(Declaration.Output.class).stream()
              .filter(o -> o.name().equals(name))
              .findFirst()
              .orElseThrow()
              .addresses()
              .get(0);
      return new double[] {values[2 * address], values[2 * address + 1]};
    }

    Path2D outline(Path path) {
      Path2D.Double out = new Path2D.Double();
      float[] v = values;
      for (Command c : ((Path.Outline) path).commands()) {
        switch (c.verb()) {
          case MOVE -> out.moveTo(v[2 * c.a()], v[2 * c.a() + 1]);
          case LINE -> out.lineTo(v[2 * c.a()], v[2 * c.a() + 1]);
          case QUADRATIC ->
              out.quadTo(v[2 * c.a()], v[2 * c.a() + 1], v[2 * c.b()], v[2 * c.b() + 1]);
          case CUBIC ->
              out.curveTo(
                  v[2 * c.a()],
                  v[2 * c.a() + 1],
                  v[2 * c.b()],
                  v[2 * c.b() + 1],
                  v[2 * c.c()],
                  v[2 * c.c() + 1]);
          default -> out.closePath();
        }
      }
      return out;
    }

    @Override
    public String toString() {
      return width + "x" + height + " " + adjustments;
    }
  }

  /** POI's evaluation, around the two faults that {@link #poiHasTwoFaultsOfItsOwn} shows. */
  private static final class MendedContext extends Context {
    private final Rectangle2D anchor;

    MendedContext(CustomGeometry geometry, Rectangle2D anchor, IAdjustableShape adjustments) {
      super(geometry, anchor, adjustments);
      this.anchor = anchor;
    }

    @Override
    public double getValue(String key) {
      // There is no anchor yet while POI's constructor works out the guides.
      if (anchor == null) {
        return super.getValue(key);
      }
      return switch (key) {
        case "cd3" -> 7_200_000;
        case "hd10" -> anchor.getHeight() / 10;
        case "wd12" -> anchor.getWidth() / 12;
        default -> super.getValue(key) == 0 ? 1e-12 : super.getValue(key);
      };
    }
  }

  @Test
  void poiHasTwoFaultsOfItsOwn() {
    CustomGeometry geometry = PresetGeometries.getInstance().get("round2SameRect");
    Context poi = new Context(geometry, new Rectangle2D.Double(0, 0, 100, 100), name -> null);
    assertThat(sides(geometry.iterator().next().getPath(poi), 1))
        .as("an arc of no radius")
        .anyMatch(side -> Double.isNaN(side.getX2()));
    for (String usedByPresets : List.of("cd3", "hd10", "wd12")) {
      assertThatThrownBy(() -> poi.getValue(usedByPresets))
          .hasMessageContaining("No enum constant");
    }
  }

  static List<String> names() {
    return PresetBuilder.names();
  }

  @Test
  void thereAreAllThatPoiHas() {
    assertThat(PresetBuilder.names())
        .hasSize(187)
        .containsExactlyInAnyOrderElementsOf(PresetGeometries.getInstance().keySet());
    assertThatThrownBy(() -> PresetBuilder.read("RightArow", Limits.DEFAULT))
        .hasMessageContaining("did you mean 'rightArrow'");
  }

  @ParameterizedTest
  @MethodSource("names")
  void agreesWithPoi(String name) {
    Model model = PresetBuilder.read(name, Limits.DEFAULT);
    CustomGeometry geometry = PresetGeometries.getInstance().get(name);
    List<Node> draws =
        model.scene() instanceof Node.Group group ? group.children() : List.of(model.scene());
    List<PathIf> expected = new ArrayList<>();
    geometry.forEach(path -> expected.addAll(path.isFilled() ? List.of(path) : List.of()));
    geometry.forEach(path -> expected.addAll(path.isStroked() ? List.of(path) : List.of()));
    assertThat(draws).hasSameSizeAs(expected);
    Random random = new Random(name.hashCode());
    for (int i = 0; i < TRIALS; i++) {
      int unit = i % 3 == 2 ? 12_700 : 1;
      Trial trial =
          new Trial(
              model,
              unit * (20 + random.nextInt(500)),
              unit * (20 + random.nextInt(500)),
              i == 0 ? null : random);
      double tolerance = TOLERANCE * Math.max(trial.width, trial.height);
      for (int p = 0; p < draws.size(); p++) {
        List<Line2D> ours = sides(trial.outline(((Node.Draw) draws.get(p)).path()), tolerance / 8);
        List<Line2D> theirs = sides(poiOutline(trial, geometry, expected.get(p)), tolerance / 8);
        assertThat(Math.max(farthest(ours, theirs), farthest(theirs, ours)))
            .as("%s, path %d", trial, p)
            .isLessThan(tolerance);
      }
      checkOutputs(name, trial, trial.poi(geometry, trial.width, trial.height), tolerance);
    }
  }

  private static void checkOutputs(String name, Trial trial, Context poi, double tolerance) {
    PresetDefinitions.Tag preset = PresetDefinitions.find(name);
    List<PresetDefinitions.Tag> sites = preset.list("cxnLst");
    for (int i = 0; i < sites.size(); i++) {
      PresetDefinitions.Tag pos = sites.get(i).children().get(0);
      assertThat(trial.output("site" + i))
          .as("%s, site %d", trial, i)
          .containsExactly(
              new double[] {poi.getValue(pos.get("x")), poi.getValue(pos.get("y"))},
              within(tolerance));
      assertThat(trial.output("site" + i + "_angle")[0])
          .isCloseTo(Math.toRadians(poi.getValue(sites.get(i).get("ang")) / 60_000), within(1e-3));
    }
    for (PresetDefinitions.Tag rect : preset.children()) {
      if (rect.name().equals("rect")) {
        assertThat(trial.output("text_from"))
            .as("%s", trial)
            .containsExactly(
                new double[] {poi.getValue(rect.get("l")), poi.getValue(rect.get("t"))},
                within(tolerance));
        assertThat(trial.output("text_to"))
            .as("%s", trial)
            .containsExactly(
                new double[] {poi.getValue(rect.get("r")), poi.getValue(rect.get("b"))},
                within(tolerance));
      }
    }
  }

  /** As POI draws it: a path with a size of its own is worked out at that size, and then scaled. */
  private static java.awt.Shape poiOutline(Trial trial, CustomGeometry geometry, PathIf path) {
    double w = path.getW() < 0 ? trial.width : path.getW();
    double h = path.getH() < 0 ? trial.height : path.getH();
    return AffineTransform.getScaleInstance(trial.width / w, trial.height / h)
        .createTransformedShape(path.getPath(trial.poi(geometry, w, h)));
  }

  private static List<Line2D> sides(java.awt.Shape shape, double flatness) {
    List<Line2D> sides = new ArrayList<>();
    double[] start = new double[6];
    double[] pen = start;
    for (PathIterator steps = shape.getPathIterator(null, flatness);
        !steps.isDone();
        steps.next()) {
      double[] to = new double[6];
      int kind = steps.currentSegment(to);
      start = kind == PathIterator.SEG_MOVETO ? to : start;
      to = kind == PathIterator.SEG_CLOSE ? start : to;
      if (kind != PathIterator.SEG_MOVETO) {
        sides.add(new Line2D.Double(pen[0], pen[1], to[0], to[1]));
      }
      pen = to;
    }
    return sides;
  }

  /** The greatest distance from the ends and middles of some sides to the nearest of others. */
  private static double farthest(List<Line2D> from, List<Line2D> to) {
    double farthest = 0;
    for (Line2D side : from) {
      for (double share = 0; share <= 1; share += 0.5) {
        double x = side.getX1() + share * (side.getX2() - side.getX1());
        double y = side.getY1() + share * (side.getY2() - side.getY1());
        double nearest = Double.POSITIVE_INFINITY;
        for (int i = 0; i < to.size() && nearest > farthest; i++) {
          nearest = Math.min(nearest, to.get(i).ptSegDistSq(x, y));
        }
        farthest = Math.max(farthest, nearest);
      }
    }
    return Math.sqrt(farthest);
  }

  @ParameterizedTest
  @MethodSource("names")
  void staysFiniteWithoutAWidthOrAHeight(String name) {
    Model model = PresetBuilder.read(name, Limits.DEFAULT);
    for (int[] size : new int[][] {{0, 50}, {50, 0}, {0, 0}}) {
      Trial trial = new Trial(model, size[0], size[1], null);
      assertThat(
              Arrays.stream(model.liveSlots()).allMatch(slot -> Float.isFinite(trial.values[slot])))
          .as("%s", trial)
          .isTrue();
    }
  }

  @Test
  void adjustValuesTakeTheRangesOfTheirHandles() {
    Model model = PresetBuilder.read("pie", Limits.DEFAULT);
    assertThat(model.declared(Declaration.Parameter.class))
        .extracting(Declaration.Parameter::name)
        .containsExactly("size", "adj1", "adj2", "body", "outline", "weight");
    assertThat(model.declared(Declaration.Handle.class))
        .extracting(Declaration.Handle::parameters)
        .containsExactly(List.of("adj1"), List.of("adj2"));
    assertThat(PresetBuilder.read("roundRect", Limits.DEFAULT).code().arguments().get(1))
        .isEqualTo(new Program.Argument("adj", 16_667, 0, 0, 50_000, 0, 0));
  }
}
