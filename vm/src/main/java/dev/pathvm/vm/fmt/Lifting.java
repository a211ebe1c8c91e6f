package dev.pathvm.vm.fmt;

import static java.util.Objects.requireNonNull;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.code.Code;
import dev.pathvm.vm.internal.ColourNames;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Makes a model of plain FMT, with a fill or a stroke for each rendering step. The program's values
 * keep their addresses; a few instructions are added where a table says a thing in another way than
 * the scene.
 *
 * <p>This is the only place where meaning is guessed from FMT's conventions: parameters' types from
 * their names and ranges, plain colours from a triangle that covers everything, and open strokes
 * from paths that come back the way they went.
 */
public final class Lifting {
  /** Overlapping ranges are spelt out to an entry for each this many units of a frame's work. */
  private static final int WORK_PER_ENTRY = 128;

  /** A dash this long never ends, and is how FMT says that a solid line has flat ends. */
  private static final float ENDLESS = 1e30f;

  /** {@link ProgramBuilder#solid} reaches this far. */
  private static final float REACH = 0x1p26f;

  /** How a path's steps are joined up. */
  private enum Form {
    CLOSED,
    OPEN,
    RETURNING
  }

  private record PathKey(Range steps, Form form) {}

  private final Program program;
  private final Drawing drawing;
  private final Limits limits;
  private final List<Instruction> instructions;
  private final Map<Instruction, Integer> added = new HashMap<>();
  private final Map<PathKey, Path> paths = new HashMap<>();
  private final Map<Range, Paint> paints = new HashMap<>();
  private final OpenStrokes openStrokes;
  private long entriesLeft;

  private Lifting(Program program, Limits limits) {
    this.program = program;
    this.limits = limits;
    drawing = program.drawing();
    instructions = new ArrayList<>(program.instructions());
    openStrokes = new OpenStrokes(program);
    entriesLeft =
        4L * drawing.steps().size()
            + drawing.triangleIndexes().size()
            + limits.get(Limit.FRAME_WORK) / WORK_PER_ENTRY;
  }

  /**
   * Lifts a program, in time linear in its size.
   *
   * @throws LimitException if its overlapping ranges are too much work to draw
   */
  public static Model lift(Program program, Limits limits) {
    Lifting lifting = new Lifting(program, limits);
    List<Node> nodes = new ArrayList<>();
    for (Drawing.RenderStep step : program.drawing().renderSteps()) {
      nodes.add(lifting.node(step));
    }
    return lifting.model(Node.of(nodes));
  }

  /** Lifts only a program's code, parameters and outputs. */
  public static Model withoutPicture(Program program, Limits limits) {
    return new Lifting(program, limits).model(Node.EMPTY);
  }

  private Model model(Node scene) {
    // The tables' size was checked when they were read, or is the caller's own choice.
    Limits roomy =
        limits.with(
            Limit.PATH_STEPS, Math.max(limits.get(Limit.PATH_STEPS), drawing.renderSteps().size()));
    return new Model(
        Code.of(program.layout(), program.arguments(), instructions),
        declarations(),
        scene,
        List.of(),
        roomy);
  }

  /**
   * The type that FMT's conventions give a pair: a number if x has a range, and y is 0 and has
   * none.
   */
  public static Declaration.Type typeOf(Argument a) {
    return a.minX() < a.maxX() && a.y() == 0 && !(a.minY() < a.maxY())
        ? Declaration.Type.NUMBER
        : Declaration.Type.POINT;
  }

  /** Where a name repeats, the first has it. */
  private List<Declaration> declarations() {
    Map<String, Integer> named = new LinkedHashMap<>();
    Map<Integer, Declaration> parameters = new TreeMap<>();
    for (int address = 0; address < program.arguments().size(); address++) {
      Argument argument = program.arguments().get(address);
      if (!argument.name().isEmpty() && named.putIfAbsent(argument.name(), address) == null) {
        parameters.put(
            address,
            new Declaration.Parameter(argument.name(), typeOf(argument), List.of(address)));
      }
    }
    for (ColourNames.Halves colour : ColourNames.find(named.keySet())) {
      int first = requireNonNull(named.get(colour.redGreen()));
      int second = requireNonNull(named.get(colour.blueAlpha()));
      parameters.remove(second);
      parameters.put(
          first,
          new Declaration.Parameter(
              colour.name(), Declaration.Type.COLOUR, List.of(first, second)));
    }
    List<Declaration> declarations = new ArrayList<>(parameters.values());
    Set<String> outputs = new HashSet<>();
    for (Program.Output output : program.outputs()) {
      if (!output.name().isEmpty() && outputs.add(output.name())) {
        declarations.add(
            new Declaration.Output(
                output.name(), Declaration.Type.POINT, List.of(output.address())));
      }
    }
    return declarations;
  }

  private Node node(Drawing.RenderStep step) {
    Range steps = drawing.paths().get(step.path());
    if (!step.stroke()) {
      return new Node.Fill(
          path(steps, Form.CLOSED),
          FillRule.NON_ZERO,
          paints.computeIfAbsent(drawing.backgrounds().get(step.paint()), this::paint));
    }
    Drawing.Stroker stroker = drawing.strokers().get(step.paint());
    Argument pattern = constant(stroker.pattern());
    boolean solid = pattern != null && !(pattern.y() > 0);
    int wayOut = openStrokes.wayOut(steps, solid, this::spend);
    boolean flatEnds = wayOut > 0 && !solid && pattern != null && pattern.x() >= ENDLESS;
    Pen pen =
        new Pen(
            width(stroker.width()),
            flatEnds ? Pen.Cap.FLAT : Pen.Cap.ROUND,
            Pen.Join.ROUND,
            Element.NONE,
            solid || flatEnds ? List.of() : List.of(stroker.pattern()),
            Element.NONE,
            Pen.Cap.FLAT);
    // FMT's first dash starts square, where the scene would join it to the last.
    Path path =
        wayOut > 0
            ? path(new Range(steps.first(), wayOut), Form.OPEN)
            : path(steps, solid ? Form.CLOSED : Form.RETURNING);
    return new Node.Stroke(path, pen, new Paint.Colour(stroker.redGreen(), stroker.blueAlpha()));
  }

  /** FMT's width is the sum of two lanes. */
  private int width(int address) {
    return hasZeroY(address)
        ? address
        : add(Operation.ADD, address, add(Operation.SWAP, address, address));
  }

  private boolean hasZeroY(int address) {
    int index = address - program.arguments().size();
    boolean selected = index >= 0 && instructions.get(index).operation() == Operation.SELECT;
    Argument source = constant(selected ? instructions.get(index).b() : address);
    return source != null && source.y() == 0;
  }

  private Path path(Range steps, Form form) {
    return paths.computeIfAbsent(new PathKey(steps, form), key -> outline(steps, form));
  }

  private Path outline(Range steps, Form form) {
    spend(steps.length());
    List<Command> commands = new ArrayList<>();
    int pen = Element.NONE;
    for (Step step : drawing.steps().subList(steps.first(), steps.end())) {
      int[] a = drawing.segment(step).addresses();
      if (step.kind() == Step.Kind.ARC) {
        commands.add(
            program.layout() == Layout.ONE
                ? Command.arc(a[0], a[1], a[2])
                : turn(a[0], a[1], a[2]));
        pen = Element.NONE;
        continue;
      }
      if (a[0] != pen) {
        commands.add(commands.isEmpty() ? Command.move(a[0]) : Command.line(a[0]));
      }
      commands.add(
          a.length == 2
              ? Command.line(a[1])
              : a.length == 3 ? Command.quadratic(a[1], a[2]) : Command.cubic(a[1], a[2], a[3]));
      pen = a[a.length - 1];
    }
    if (form != Form.OPEN && !commands.isEmpty()) {
      commands.add(
          form == Form.CLOSED
              ? Command.CLOSE
              : Command.line(start(drawing.segment(drawing.steps().get(steps.first())))));
    }
    return new Path.Outline(commands);
  }

  private int start(Drawing.Segment segment) {
    if (segment instanceof Drawing.Arc arc && program.layout() == Layout.ONE) {
      return add(
          Operation.CARTESIAN_OFFSET,
          add(Operation.SELECT, arc.b(), add(Operation.SWAP, arc.c(), arc.c())),
          arc.a());
    }
    return segment.addresses()[0];
  }

  /**
   * A layout 2 arc. That layout's angles turn the other way, so the start is mirrored before its
   * angle is taken.
   */
  private Command turn(int start, int centre, int change) {
    int mirrored =
        add(
            Operation.SELECT,
            add(Operation.SUBTRACT, start, centre),
            add(Operation.SUBTRACT, centre, start));
    int from = add(Operation.POLAR, mirrored, mirrored);
    return Command.arc(
        centre,
        add(Operation.EACH_X, from, add(Operation.SUBTRACT, from, change)),
        add(Operation.EACH_Y, from, add(Operation.ADD, from, change)));
  }

  private Paint paint(Range background) {
    spend(background.length());
    List<Drawing.Triangle> triangles = new ArrayList<>();
    for (int index : drawing.triangleIndexes().subList(background.first(), background.end())) {
      triangles.add(drawing.triangles().get(index));
    }
    if (program.layout() == Layout.TWO) {
      Collections.reverse(triangles);
    }
    return !triangles.isEmpty() && isPlain(triangles.get(0))
        ? colour(triangles.get(0).a())
        : new Paint.Triangles(triangles);
  }

  private boolean isPlain(Drawing.Triangle t) {
    return colour(t.a()).equals(colour(t.b()))
        && colour(t.a()).equals(colour(t.c()))
        && isAt(t.a(), -REACH, -REACH)
        && isAt(t.b(), 3 * REACH, -REACH)
        && isAt(t.c(), -REACH, 3 * REACH);
  }

  private static Paint.Colour colour(Drawing.Corner corner) {
    return new Paint.Colour(corner.redGreen(), corner.blueAlpha());
  }

  private boolean isAt(Drawing.Corner corner, float x, float y) {
    Argument point = constant(corner.point());
    return point != null && point.x() == x && point.y() == y;
  }

  private @Nullable Argument constant(int address) {
    List<Argument> arguments = program.arguments();
    return address < arguments.size() && arguments.get(address).name().isEmpty()
        ? arguments.get(address)
        : null;
  }

  private int add(Operation operation, int a, int b) {
    return added.computeIfAbsent(
        new Instruction(operation, a, b, b),
        instruction -> {
          instructions.add(instruction);
          return program.arguments().size() + instructions.size() - 1;
        });
  }

  private void spend(int entries) {
    entriesLeft -= entries;
    if (entriesLeft < 0) {
      limits.check(Limit.FRAME_WORK, Long.MAX_VALUE, "drawing its overlapping ranges");
    }
  }
}
