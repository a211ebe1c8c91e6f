package dev.pathvm.vm.pvm;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import dev.pathvm.vm.scene.Rectangle;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.scene.Typeface;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What a file can hold. An element's kind is its place in this list, so a new one goes at the end.
 * A reader makes an element by mapping the fields of the blank one.
 */
final class Kinds {
  private static final Matrix MATRIX = new Matrix(0, 0, 0);
  private static final Rectangle RECTANGLE = new Rectangle(0, 0);
  private static final Paint.Colour COLOUR = Paint.Colour.BLANK;
  private static final Paint.Ramp RAMP = new Paint.Ramp(List.of(), Paint.Spread.PAD);
  private static final FillRule RULE = FillRule.NON_ZERO;

  static final List<Element> BLANKS =
      List.of(
          new Declaration.Parameter("", Declaration.Type.NUMBER, List.of()),
          new Declaration.Output("", Declaration.Type.NUMBER, List.of()),
          new Declaration.Clip("", 0, 0),
          new Declaration.FrameRate(0),
          new Declaration.Unit(0),
          new Declaration.Handle("", 0, List.of()),
          Node.EMPTY,
          new Node.Fill(Path.EMPTY, RULE, COLOUR),
          new Node.Stroke(Path.EMPTY, new Pen(0, Pen.Cap.ROUND, Pen.Join.ROUND), COLOUR),
          new Node.TouchArea(Path.EMPTY, RULE),
          new Node.Switched(0, Node.EMPTY),
          new Node.Transformed(MATRIX, Node.EMPTY),
          new Node.Part("", Node.EMPTY),
          new Node.Clip(Path.EMPTY, RULE, Node.EMPTY),
          new Node.Mask(Node.EMPTY, Node.Mask.Channel.ALPHA, false, Node.EMPTY),
          new Node.Opacity(0, Node.EMPTY),
          new Node.Blend(BlendMode.NORMAL, Node.EMPTY),
          new Node.Filter(List.of(), null, Node.EMPTY),
          Path.EMPTY,
          new Path.Joined(List.of()),
          new Path.Compound(List.of()),
          new Path.Combined(Path.Combined.Operator.UNION, RULE, List.of()),
          new Path.Grown(Path.EMPTY, 0),
          new Path.Trimmed(Path.EMPTY, 0, 0),
          new Path.Transformed(MATRIX, Path.EMPTY),
          new Path.Switched(0, Path.EMPTY),
          COLOUR,
          new Paint.Linear(0, 0, RAMP),
          new Paint.Radial(0, 0, 0, 0, RAMP),
          new Paint.Conic(0, 0, RAMP),
          new Paint.Triangles(List.of()),
          new Paint.Image(Bitmap.EMPTY, "", RECTANGLE, Paint.Image.Fit.STRETCH, null, false),
          new Paint.Pattern(RECTANGLE, Node.EMPTY),
          new Paint.Transformed(MATRIX, COLOUR),
          Bitmap.EMPTY,
          new Effect.Blur(0),
          new Effect.Offset(0),
          new Effect.Shadow(0, 0, COLOUR, false),
          new Effect.Flood(COLOUR),
          new Effect.ColourMatrix(Collections.nCopies(20, 0)),
          new Effect.Transfer(Collections.nCopies(4, Effect.Transfer.Curve.IDENTITY)),
          new Effect.Composite(Effect.Composite.Operator.OVER),
          new Effect.Arithmetic(0, 0, 0, 0),
          new Effect.Blend(BlendMode.NORMAL),
          new Effect.Merge(),
          new Effect.Morphology(0, false),
          new Text(
              TextValue.EMPTY, Typeface.EMPTY, 0, 0, Text.Align.LEFT, 0, 0, 0, 0, false, false),
          TextValue.EMPTY,
          new TextValue.Formatted(0, 0),
          new TextValue.Parameter(""),
          new TextValue.Chosen(0, List.of(TextValue.EMPTY)),
          new TextValue.Joined(List.of()),
          Typeface.EMPTY,
          new Declaration.State("", "", List.of(), "", false),
          new Declaration.Transition(
              List.of(),
              "",
              Declaration.Transition.Trigger.NONE,
              "",
              Element.NONE,
              Declaration.Timing.AT_ONCE));

  /** They are listed, since a shrinker removes what only reflection would find. */
  static final List<List<? extends Enum<?>>> ENUMS =
      List.of(
          List.of(Layout.values()),
          List.of(Operation.values()),
          List.of(Declaration.Type.values()),
          List.of(Command.Verb.values()),
          List.of(FillRule.values()),
          List.of(Pen.Cap.values()),
          List.of(Pen.Join.values()),
          List.of(Paint.Spread.values()),
          List.of(Paint.Image.Fit.values()),
          List.of(Path.Combined.Operator.values()),
          List.of(Node.Mask.Channel.values()),
          List.of(BlendMode.values()),
          List.of(Effect.Transfer.Form.values()),
          List.of(Effect.Composite.Operator.values()),
          List.of(Text.Align.values()),
          List.of(Declaration.Transition.Trigger.values()));

  private static final Map<Class<?>, Integer> NUMBERS = new HashMap<>();
  private static final Map<Class<?>, List<? extends Enum<?>>> CONSTANTS = new HashMap<>();

  static {
    BLANKS.forEach(blank -> NUMBERS.put(blank.getClass(), NUMBERS.size()));
    ENUMS.forEach(constants -> CONSTANTS.put(constants.get(0).getDeclaringClass(), constants));
  }

  private Kinds() {}

  static int of(Element element) {
    return requireNonNull(NUMBERS.get(element.getClass()), "an element is missing from Kinds");
  }

  /** Reads a constant of the same enum as another. */
  static <E extends Enum<E>> E read(E like, Decoder in) {
    Class<E> type = like.getDeclaringClass();
    List<? extends Enum<?>> all =
        requireNonNull(CONSTANTS.get(type), "an enum is missing from Kinds");
    return type.cast(all.get(in.below(all.size(), "choice")));
  }
}
