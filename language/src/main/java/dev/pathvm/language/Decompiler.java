package dev.pathvm.language;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;
import dev.pathvm.vm.Drawing.RenderStep;
import dev.pathvm.vm.Drawing.Segment;
import dev.pathvm.vm.Drawing.Step;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.internal.ColourNames;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Writes a layout 1 program as {@code .shape} text. */
final class Decompiler {
  private static final Pattern UNWANTED_Y = Pattern.compile("\\x00([0-9]+)");

  private final Program program;
  private final Drawing drawing;
  private final StringBuilder out = new StringBuilder();
  private final Map<String, Integer> parameters = new LinkedHashMap<>();
  private final Map<Integer, String> namedLanes = new HashMap<>();

  /** Starts every name made up here, and no parameter's. */
  private String prefix = "";

  /** The numbers whose y the program reads, which must therefore be written as points. */
  private final Set<Integer> readAsPoints;

  /** Writes a program. A first draft shows which numbers have their y read. */
  static String text(Program program) {
    String draft = new Decompiler(program, Set.of()).text();
    Set<Integer> points =
        UNWANTED_Y
            .matcher(draft)
            .results()
            .map(m -> Integer.valueOf(m.group(1)))
            .collect(Collectors.toSet());
    return points.isEmpty() ? draft : new Decompiler(program, points).text();
  }

  private Decompiler(Program program, Set<Integer> readAsPoints) {
    this.readAsPoints = readAsPoints;
    this.program = program;
    drawing = program.drawing();
    for (int address = 0; address < program.arguments().size(); address++) {
      parameters.putIfAbsent(program.arguments().get(address).name(), address);
    }
    parameters.remove("");
    while (parameters.keySet().stream()
        .anyMatch(name -> name.matches(prefix + "(v|shape|paint)[0-9]+(-rg)?"))) {
      prefix += "_";
    }
  }

  private String text() {
    declareParameters();
    IntStream read =
        Stream.of(
                program.outputs().stream().map(output -> new int[] {output.address()}),
                drawing.steps().stream().map(step -> drawing.segment(step).addresses()),
                drawing.triangles().stream().map(Drawing.Triangle::addresses),
                drawing.strokers().stream().map(Drawing.Stroker::addresses))
            .flatMap(addresses -> addresses)
            .flatMapToInt(Arrays::stream);
    ValueText values = new ValueText(program, prefix + "v", namedLanes, read);
    out.append('\n').append(values.definitions).append('\n');
    Set<Integer> paths = new HashSet<>();
    Map<Integer, String> paints = new HashMap<>();
    for (RenderStep step : drawing.renderSteps()) {
      String path = prefix + "shape" + step.path();
      if (paths.add(step.path())) {
        path(path, drawing.paths().get(step.path()), values);
      }
      if (step.stroke()) {
        stroke(path, drawing.strokers().get(step.paint()), values);
      } else {
        line(
            "fill "
                + path
                + " with "
                + paints.computeIfAbsent(step.paint(), index -> paint(index, values)));
      }
    }
    out.append('\n');
    Set<String> outputs = new HashSet<>(Set.of(""));
    for (Program.Output output : program.outputs()) {
      if (outputs.add(output.name())) {
        line("output " + name(output.name()) + " = " + values.point(output.address()));
      }
    }
    String text = out.toString().replaceAll("\n{3,}", "\n\n").strip();
    return (text.isEmpty() ? "path nothing {}" : text) + "\n";
  }

  private void declareParameters() {
    Map<String, String> colours = new HashMap<>();
    ColourNames.find(parameters.keySet()).stream()
        .filter(colour -> colour.redGreen().endsWith("-rg"))
        .forEach(colour -> colours.put(colour.redGreen(), colour.name()));
    parameters.forEach(
        (name, address) -> {
          String colour = colours.get(name);
          if (colour != null
              && isUnit(address)
              && Objects.equals(parameters.get(colour + "-ba"), address + 1)
              && isUnit(address + 1)) {
            declareColour(name(colour), address);
          } else if (!namedLanes.containsKey(2 * address)) {
            declarePair(name(name), address);
          }
        });
  }

  private boolean isUnit(int address) {
    Argument a = program.arguments().get(address);
    return a.minX() == 0 && a.maxX() == 1 && a.minY() == 0 && a.maxY() == 1;
  }

  private void declareColour(String name, int address) {
    Argument first = program.arguments().get(address);
    Argument second = program.arguments().get(address + 1);
    line("param " + name + " = " + ValueText.colour(first.x(), first.y(), second.x(), second.y()));
    for (int i = 0; i < 4; i++) {
      namedLanes.put(2 * address + i, name + "." + "rgba".charAt(i));
    }
  }

  private void declarePair(String name, int address) {
    Argument a = program.arguments().get(address);
    boolean rangeX = a.minX() < a.maxX();
    boolean rangeY = a.minY() < a.maxY();
    if (rangeX
        && !rangeY
        && Float.compare(a.y(), 0) == 0
        && a.x() >= a.minX()
        && a.x() <= a.maxX()
        && !name.equals("size")
        && !readAsPoints.contains(address)) {
      namedLanes.put(2 * address, name);
      namedLanes.put(2 * address + 1, "\0" + address);
      line(
          "param "
              + name
              + " = "
              + ValueText.literal(a.x())
              + " in "
              + ValueText.literal(a.minX())
              + ".."
              + ValueText.literal(a.maxX()));
      return;
    }
    namedLanes.put(2 * address, name + ".x");
    namedLanes.put(2 * address + 1, name + ".y");
    if (name.equals("size") && !rangeX && !rangeY && a.x() > 0 && a.y() > 0) {
      line("size " + ValueText.literal(a.x()) + ", " + ValueText.literal(a.y()));
      return;
    }
    String range =
        " in "
            + pair(rangeX ? a.minX() : 0, rangeY ? a.minY() : 0)
            + ".."
            + pair(rangeX ? a.maxX() : 0, rangeY ? a.maxY() : 0);
    line("param " + name + " = " + pair(a.x(), a.y()) + (rangeX || rangeY ? range : ""));
  }

  private static String pair(float x, float y) {
    return "(" + ValueText.literal(x) + ", " + ValueText.literal(y) + ")";
  }

  private void path(String name, Range range, ValueText values) {
    List<Step> steps = drawing.steps().subList(range.first(), range.end());
    boolean open = isOpen(steps, values);
    line((open ? "\nopen path " : "\npath ") + name + " {");
    String pen = "";
    for (Step step : open ? steps.subList(0, steps.size() / 2) : steps) {
      int[] a = drawing.segment(step).addresses();
      if (step.kind() == Step.Kind.ARC) {
        boolean round = values.x(a[2]).equals(values.y(a[2]));
        line(
            (round ? "  arc " : "  spiral ")
                + values.point(a[0])
                + " radius "
                + values.x(a[2])
                + (round ? "" : ".." + values.y(a[2]))
                + " angle "
                + values.x(a[1])
                + ".."
                + values.y(a[1]));
        pen = "the end of an arc";
        continue;
      }
      if (!pen.equals(values.point(a[0]))) {
        line((pen.isEmpty() ? "  move " : "  line ") + values.point(a[0]));
      }
      String command = a.length == 2 ? "  line " : a.length == 3 ? "  quad " : "  cubic ";
      line(
          Arrays.stream(a)
              .skip(1)
              .mapToObj(values::point)
              .collect(Collectors.joining(", ", command, "")));
      pen = values.point(a[a.length - 1]);
    }
    line("}");
  }

  /** Whether the steps go out, mark their turn where they end, and come back. */
  private boolean isOpen(List<Step> steps, ValueText values) {
    int half = steps.size() / 2;
    if (half == 0
        || steps.size() % 2 == 0
        || !(drawing.segment(steps.get(half)) instanceof Drawing.Line mark)
        || mark.from() != mark.to()) {
      return false;
    }
    List<String> last = describe(drawing.segment(steps.get(half - 1)), false, values);
    return (steps.get(half - 1).kind() == Step.Kind.ARC
            || last.get(last.size() - 1).equals(values.point(mark.to())))
        && IntStream.range(0, half)
            .allMatch(
                i ->
                    describe(drawing.segment(steps.get(i)), false, values)
                        .equals(
                            describe(
                                drawing.segment(steps.get(steps.size() - 1 - i)), true, values)));
  }

  private static List<String> describe(Segment segment, boolean backwards, ValueText values) {
    int[] a = segment.addresses();
    if (segment instanceof Drawing.Arc) {
      return backwards
          ? List.of(
              values.point(a[0]), values.y(a[1]), values.x(a[1]), values.y(a[2]), values.x(a[2]))
          : List.of(
              values.point(a[0]), values.x(a[1]), values.y(a[1]), values.x(a[2]), values.y(a[2]));
    }
    return IntStream.range(0, a.length)
        .mapToObj(i -> values.point(a[backwards ? a.length - 1 - i : i]))
        .toList();
  }

  private void stroke(String path, Drawing.Stroker pen, ValueText values) {
    String gap = values.y(pen.pattern());
    line(
        "stroke "
            + path
            + " width "
            + values.total(pen.width())
            + (gap.equals("0") ? "" : " dash " + values.x(pen.pattern()) + " gap " + gap)
            + " with "
            + values.colour(pen.redGreen(), pen.blueAlpha()));
  }

  /** A plain colour, or the name of triangles that are written out here. */
  private String paint(int index, ValueText values) {
    Range range = drawing.backgrounds().get(index);
    Function<Corner, String> colour =
        corner -> values.colour(corner.redGreen(), corner.blueAlpha());
    List<String> triangles = new ArrayList<>();
    for (int member : drawing.triangleIndexes().subList(range.first(), range.end())) {
      Drawing.Triangle t = drawing.triangles().get(member);
      List<Corner> corners = List.of(t.a(), t.b(), t.c());
      float r = Paints.SOLID_REACH;
      if (range.length() == 1
          && corners.stream().map(colour).distinct().count() == 1
          && corners.stream()
              .map(corner -> values.point(corner.point()))
              .toList()
              .equals(List.of(pair(-r, -r), pair(3 * r, -r), pair(-r, 3 * r)))) {
        return colour.apply(t.a());
      }
      triangles.add(
          corners.stream()
              .map(c -> colour.apply(c) + " at " + values.point(c.point()))
              .collect(Collectors.joining(", ", "\n  ", ",")));
    }
    line("let " + prefix + "paint" + index + " = triangles(" + String.join("", triangles) + "\n)");
    return prefix + "paint" + index;
  }

  /** The name itself, or in backticks if it would not read as that name. */
  private static String name(String name) {
    boolean normal = Normalizer.isNormalized(name, Normalizer.Form.NFC);
    if (normal
        && Lexer.startsName(name.codePointAt(0))
        && name.codePoints().allMatch(Lexer::continuesName)
        && !Tokens.RESERVED.contains(name)) {
      return name;
    }
    return name.chars()
        .mapToObj(
            c ->
                c == '`' || c == '\\' || Character.isISOControl(c) || (!normal && c > 127)
                    ? String.format(Locale.ROOT, "\\u%04x", c)
                    : String.valueOf((char) c))
        .collect(Collectors.joining("", "`", "`"));
  }

  private void line(String text) {
    out.append(text).append('\n');
  }
}
