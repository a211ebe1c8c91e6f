package dev.pathvm.testing;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Random models on a canvas of about 100 by 100, for property tests. Their parameters are the
 * points {@code a} and {@code b}, the numbers {@code w} and {@code t} from 0 to 1, and the colour
 * {@code ink}.
 */
public final class RandomScenes {
  /** What a scene may hold beside outlines, colours, round pens, transforms, switches and parts. */
  public enum Feature {
    PENS,
    REGIONS,
    GRADIENTS,
    TRIANGLES,
    IMAGES,
    PATTERNS,
    CLIPS,
    OPACITY,
    MASKS,
    BLENDS,
    FILTERS
  }

  private final Random random;
  private final Set<Feature> features;
  private final ModelBuilder builder = new ModelBuilder(Limits.DEFAULT);
  private final Maths maths = builder.maths;
  private final int[] shifts = {
    builder.pointParameter("a", 0, 0), builder.pointParameter("b", 0, 0)
  };
  private final int[] shares = {
    builder.numberParameter("w", 0.7f, 0, 1), builder.numberParameter("t", 0.4f, 0, 1)
  };
  private final Paint.Colour ink = builder.colourParameter("ink", builder.colour(0xc02060e0));

  private RandomScenes(Random random, Set<Feature> features) {
    this.random = random;
    this.features = features;
  }

  /** A model that may hold anything. */
  public static Model of(Random random) {
    return of(random, EnumSet.allOf(Feature.class));
  }

  public static Model of(Random random, Set<Feature> features) {
    RandomScenes scenes = new RandomScenes(random, features);
    return scenes.builder.build(new Node.Group(scenes.some(2, 5, () -> scenes.node(3))));
  }

  private <T> List<T> some(int least, int most, Supplier<T> item) {
    return Stream.generate(item).limit(least + random.nextInt(most - least + 1)).toList();
  }

  private <E extends Enum<E>> E any(E[] values) {
    return values[random.nextInt(values.length)];
  }

  private boolean rarely(Feature feature, int oneIn) {
    return features.contains(feature) && random.nextInt(oneIn) == 0;
  }

  /** A number in a range, which sometimes follows a parameter. */
  private int number(double low, double high) {
    return random.nextInt(8) == 0
        ? maths.add(maths.number(low), maths.times(shares[random.nextInt(2)], high - low))
        : maths.number(low + (high - low) * random.nextInt(65) / 64);
  }

  private int pair(double low, double high) {
    return builder.graph.pair(number(low, high), number(low, high));
  }

  private int point() {
    int fixed = builder.point(random.nextInt(400) / 4.0, random.nextInt(100));
    return random.nextInt(16) == 0 ? maths.add(fixed, shifts[random.nextInt(2)]) : fixed;
  }

  private int gate() {
    return maths.less(number(0, 0.6), shares[random.nextInt(2)]);
  }

  private Paint.Colour colour() {
    return random.nextInt(10) == 0
        ? ink
        : builder.colour(
            (random.nextBoolean() ? 0xff000000 : 0x80000000) | random.nextInt(1 << 24));
  }

  private Matrix matrix() {
    int across =
        maths.polar(random.nextBoolean() ? maths.number(0) : number(-1, 1), number(0.6, 1.4));
    int down =
        random.nextBoolean()
            ? maths.perpendicular(across)
            : maths.multiply(maths.perpendicular(across), number(0.6, 1.4));
    return new Matrix(
        across, down, maths.subtract(pair(40, 60), maths.weigh(across, down, maths.number(50))));
  }

  private Rectangle rectangle() {
    return new Rectangle(pair(0, 40), pair(20, 70));
  }

  private Node node(int depth) {
    if (depth == 0 || random.nextInt(3) == 0) {
      return random.nextBoolean()
          ? new Node.Fill(path(2), rule(), paint(depth))
          : new Node.Stroke(path(2), pen(), paint(depth));
    }
    Node content = Node.of(some(1, 3, () -> node(depth - 1)));
    if (rarely(Feature.CLIPS, 5)) {
      return new Node.Clip(path(1), rule(), content);
    } else if (rarely(Feature.OPACITY, 6)) {
      return new Node.Opacity(number(0, 1), content);
    } else if (rarely(Feature.MASKS, 6)) {
      return new Node.Mask(
          node(depth - 1), any(Node.Mask.Channel.values()), random.nextBoolean(), content);
    } else if (rarely(Feature.BLENDS, 5)) {
      return new Node.Blend(any(BlendMode.values()), content);
    } else if (rarely(Feature.FILTERS, 4)) {
      return filter(content);
    }
    return switch (random.nextInt(3)) {
      case 0 -> new Node.Switched(gate(), content);
      case 1 -> new Node.Part("part" + random.nextInt(4), content);
      default -> new Node.Transformed(matrix(), content);
    };
  }

  private FillRule rule() {
    return rarely(Feature.REGIONS, 4) ? FillRule.EVEN_ODD : FillRule.NON_ZERO;
  }

  private Path path(int depth) {
    if (depth > 0 && rarely(Feature.REGIONS, 3)) {
      return switch (random.nextInt(3)) {
        case 0 ->
            new Path.Combined(
                any(Path.Combined.Operator.values()), rule(), some(2, 3, () -> path(depth - 1)));
        case 1 -> new Path.Grown(path(0), number(-4, 6));
        default ->
            new Path.Compound(
                List.of(
                    new Path.Compound.Member(path(depth - 1), false),
                    new Path.Compound.Member(path(depth - 1), true)));
      };
    } else if (depth > 0 && rarely(Feature.PENS, 8)) {
      return new Path.Trimmed(
          path(depth - 1),
          builder.graph.pair(number(0, 0.4), number(0.5, 1)),
          random.nextBoolean() ? Element.NONE : number(0, 1));
    }
    return switch (depth == 0 ? 3 + random.nextInt(7) : random.nextInt(10)) {
      case 0 -> new Path.Transformed(matrix(), path(depth - 1));
      case 1 ->
          new Path.Joined(List.of(path(depth - 1), new Path.Switched(gate(), path(depth - 1))));
      case 2, 3 -> box();
      case 4 ->
          new Path.Outline(
              List.of(
                  Command.arc(point(), builder.point(0, 2 * Math.PI), number(5, 60)),
                  Command.CLOSE));
      default -> outline();
    };
  }

  private Path box() {
    int near = pair(0, 50);
    int far = maths.add(near, pair(10, 60));
    return new Path.Outline(
        List.of(
            Command.move(near),
            Command.line(builder.graph.pair(far, near)),
            Command.line(far),
            Command.line(builder.graph.pair(near, far)),
            Command.CLOSE));
  }

  private Path outline() {
    List<Command> commands = new ArrayList<>(List.of(Command.move(point())));
    commands.addAll(
        some(1, 4, () -> random.nextInt(10) == 0 ? command().gated(gate()) : command()));
    if (random.nextBoolean()) {
      commands.add(Command.CLOSE);
    }
    return new Path.Outline(commands);
  }

  private Command command() {
    return switch (random.nextInt(5)) {
      case 0 -> Command.quadratic(point(), point());
      case 1 -> Command.cubic(point(), point(), point());
      case 2 ->
          Command.arc(point(), pair(-4, 4), random.nextBoolean() ? number(2, 30) : pair(0, 30));
      default -> Command.line(point());
    };
  }

  private Pen pen() {
    if (!features.contains(Feature.PENS)) {
      return new Pen(number(3, 14), Pen.Cap.ROUND, Pen.Join.ROUND);
    }
    return new Pen(
        number(3, 14),
        any(Pen.Cap.values()),
        any(Pen.Join.values()),
        random.nextBoolean() ? Element.NONE : number(1, 8),
        random.nextInt(3) == 0 ? some(1, 2, () -> pair(4, 16)) : List.of(),
        random.nextBoolean() ? Element.NONE : number(-9, 9),
        any(Pen.Cap.values()));
  }

  private Paint paint(int depth) {
    if (rarely(Feature.GRADIENTS, 3)) {
      return random.nextInt(4) == 0 ? new Paint.Transformed(matrix(), gradient()) : gradient();
    } else if (rarely(Feature.TRIANGLES, 8)) {
      return new Paint.Triangles(
          some(1, 4, () -> new Drawing.Triangle(corner(), corner(), corner())));
    } else if (rarely(Feature.IMAGES, 8)) {
      int side = random.nextBoolean() ? 3 : 150;
      Bitmap bitmap =
          new Bitmap(side, 2, random.ints(2L * side).map(pixel -> pixel | 0xff000000).toArray());
      return new Paint.Image(
          bitmap,
          "",
          rectangle(),
          any(Paint.Image.Fit.values()),
          random.nextBoolean() ? null : any(Paint.Spread.values()),
          random.nextBoolean());
    } else if (depth > 0 && rarely(Feature.PATTERNS, 8)) {
      return new Paint.Pattern(rectangle(), node(depth - 1));
    }
    return colour();
  }

  private Drawing.Corner corner() {
    Paint.Colour colour = colour();
    return new Drawing.Corner(point(), colour.redGreen(), colour.blueAlpha());
  }

  private Paint gradient() {
    List<Paint.Stop> stops =
        new ArrayList<>(
            List.of(
                new Paint.Stop(number(0, 0.2), colour()),
                new Paint.Stop(number(0.8, 1), colour())));
    if (random.nextBoolean()) {
      stops.add(1, new Paint.Stop(number(0.4, 0.6), colour()));
    }
    Paint.Ramp ramp =
        new Paint.Ramp(stops, random.nextBoolean() ? Paint.Spread.PAD : any(Paint.Spread.values()));
    int centre = point();
    return switch (random.nextInt(4)) {
      case 0 ->
          new Paint.Linear(
              centre, maths.add(centre, maths.polar(number(0, 6), number(30, 80))), ramp);
      case 1 -> new Paint.Radial(centre, number(30, 70), centre, Element.NONE, ramp);
      case 2 ->
          new Paint.Radial(
              centre, number(40, 70), maths.add(centre, pair(-10, 10)), number(0, 8), ramp);
      default -> new Paint.Conic(centre, number(0, 6), ramp);
    };
  }

  private Node filter(Node content) {
    if (random.nextBoolean()) {
      return new Node.Filter(
          random.nextInt(3) == 0
              ? new Effect.Blur(number(0, 20))
              : new Effect.Shadow(pair(-6, 6), number(0, 7), colour(), random.nextBoolean()),
          content);
    }
    List<Effect.Step> steps = new ArrayList<>();
    for (int count = 1 + random.nextInt(4); steps.size() < count; ) {
      Effect effect = effect();
      int inputs = effect.arity() < 0 ? 3 : effect.arity();
      steps.add(
          new Effect.Step(
              effect,
              some(inputs, inputs, () -> random.nextInt(steps.size() + 2) - 2),
              random.nextInt(5) == 0 ? rectangle() : null,
              random.nextBoolean()));
    }
    return new Node.Filter(steps, random.nextBoolean() ? null : rectangle(), content);
  }

  private Effect effect() {
    return switch (random.nextInt(10)) {
      case 0 -> new Effect.Blur(pair(0, 6));
      case 1 -> new Effect.Offset(pair(-9, 9));
      case 2 -> new Effect.Flood(colour());
      case 3 -> new Effect.ColourMatrix(some(20, 20, () -> number(-0.2, 0.6)));
      case 4 ->
          new Effect.Transfer(
              some(
                  4,
                  4,
                  () ->
                      new Effect.Transfer.Curve(
                          any(Effect.Transfer.Form.values()), some(3, 3, () -> number(0, 1)))));
      case 5 -> new Effect.Composite(any(Effect.Composite.Operator.values()));
      case 6 -> new Effect.Arithmetic(number(0, 1), number(0, 1), number(-1, 1), number(-0.1, 0.1));
      case 7 -> new Effect.Blend(any(BlendMode.values()));
      case 8 -> new Effect.Morphology(pair(0, 4), random.nextBoolean());
      default -> new Effect.Merge();
    };
  }
}
