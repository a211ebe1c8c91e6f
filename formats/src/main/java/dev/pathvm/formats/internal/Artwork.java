package dev.pathvm.formats.internal;

import dev.pathvm.formats.internal.Contour.Spot;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.ProgramBuilder.Colour;
import dev.pathvm.vm.Value;
import dev.pathvm.vm.internal.FloatText;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A program being made from fixed artwork. It has a {@code size} parameter, with which it
 * stretches.
 */
public final class Artwork {
  /** A corner of a background's triangle. */
  public record Corner(Spot spot, Colour colour) {}

  /**
   * A background: triangles of three corners each, and a colour for everywhere else.
   *
   * @param rest null to leave the rest unpainted
   */
  public record Paint(List<Corner> corners, @Nullable Colour rest) {
    public Paint(Colour colour) {
      this(List.of(), colour);
    }
  }

  /** Where points go and how colours fade. An animation has several of these. */
  public interface Pose {
    Value point(Spot spot);

    Colour colour(Colour colour);
  }

  public final ProgramBuilder builder = new ProgramBuilder();

  /** The present size over the artwork's own. */
  public final Value stretch;

  private final Limits limits;
  private final Map<Spot, Value> points = new HashMap<>();
  private final Map<Colour, ProgramBuilder.Background> solids = new HashMap<>();
  private Pose pose;
  private long values;
  private long entries;

  public Artwork(float width, float height, Limits limits) {
    if (!(width > 0 && height > 0 && Float.isFinite(width) && Float.isFinite(height))) {
      throw new PathVmException(
          "its size, " + FloatText.of(width) + " by " + FloatText.of(height) + ", is not positive");
    }
    this.limits = limits;
    stretch = builder.point("size", width, height).dividedBy(builder.constant(width, height));
    pose = fixed(spot -> spot);
  }

  /** A pose that never changes, but for stretching. */
  public Pose fixed(UnaryOperator<Spot> move) {
    return new Pose() {
      @Override
      public Value point(Spot spot) {
        Spot moved = move.apply(spot);
        return builder.constant((float) moved.x(), (float) moved.y()).times(stretch);
      }

      @Override
      public Colour colour(Colour colour) {
        return colour;
      }
    };
  }

  /** Applies to what is drawn from now on. */
  public void pose(Pose newPose) {
    pose = newPose;
    points.clear();
    solids.clear();
  }

  /** A constant colour from straight channels. */
  public Colour colour(double red, double green, double blue, double alpha) {
    return new Colour(
        builder.constant((float) red, (float) green),
        builder.constant((float) blue, (float) alpha));
  }

  /**
   * Fills by the non-zero rule. Further contours are reached from the first and left along one
   * line.
   */
  public void fill(List<Contour> contours, Paint paint) {
    if (contours.isEmpty()) {
      return;
    }
    ProgramBuilder.Outline outline = builder.path();
    Spot home = contours.get(0).start();
    append(outline, contours.get(0).segments());
    for (Contour contour : contours.subList(1, contours.size())) {
      append(outline, List.of(List.of(home, contour.start())));
      append(outline, contour.segments());
      append(outline, List.of(List.of(contour.start(), home)));
    }
    Colour rest = paint.rest();
    builder.fill(
        outline,
        rest != null && paint.corners().isEmpty()
            ? solids.computeIfAbsent(rest, c -> builder.solid(pose.colour(c)))
            : background(paint));
  }

  /** Strokes with round joins and ends. */
  public void stroke(Contour contour, double width, Colour colour) {
    ProgramBuilder.Outline outline = builder.path();
    append(outline, contour.segments());
    if (!contour.closed()) {
      append(outline, List.of(List.of(contour.end(), contour.end())));
      append(outline, contour.reversed().segments());
    }
    builder.stroke(outline, stretch.times((float) width / 2), pose.colour(colour));
  }

  public Program build() {
    Program program = builder.build();
    limits.check(Limit.INSTRUCTIONS, program.valueCount(), "the picture");
    return program;
  }

  private ProgramBuilder.Background background(Paint paint) {
    List<Corner> c = paint.corners();
    count(c.size() / 3 + 1);
    Map<Colour, Colour> posed = new HashMap<>();
    IntFunction<Colour> colour = i -> posed.computeIfAbsent(c.get(i).colour(), pose::colour);
    ProgramBuilder.Background background = builder.background();
    for (int i = 0; i < c.size(); i += 3) {
      background.triangle(
          point(c.get(i).spot()),
          colour.apply(i),
          point(c.get(i + 1).spot()),
          colour.apply(i + 1),
          point(c.get(i + 2).spot()),
          colour.apply(i + 2));
    }
    return paint.rest() == null ? background : background.everywhere(pose.colour(paint.rest()));
  }

  private void append(ProgramBuilder.Outline outline, List<List<Spot>> segments) {
    count(segments.size());
    for (List<Spot> s : segments) {
      switch (s.size()) {
        case 2 -> outline.line(point(s.get(0)), point(s.get(1)));
        case 3 -> outline.quadratic(point(s.get(0)), point(s.get(1)), point(s.get(2)));
        default ->
            outline.cubic(point(s.get(0)), point(s.get(1)), point(s.get(2)), point(s.get(3)));
      }
    }
  }

  private Value point(Spot spot) {
    return points.computeIfAbsent(
        spot,
        s -> {
          values += 4;
          limits.check(Limit.INSTRUCTIONS, values, "the picture");
          return pose.point(s);
        });
  }

  private void count(int more) {
    entries += more;
    limits.check(Limit.PATH_STEPS, entries, "the picture");
  }
}
