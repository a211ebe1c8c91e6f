package dev.pathvm.formats.svg.value;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;

/** Reads {@code d} and {@code points}. What comes before a fault is drawn, as SVG asks. */
public final class PathData {
  /**
   * What was read.
   *
   * @param rest the text from the first fault on, or nothing
   */
  public record Result(Segments path, String rest) {}

  private static final String COMMANDS = "ZHVMLTQSCA";
  private static final int[] OPERANDS = {0, 1, 1, 2, 2, 2, 4, 4, 6, 7};

  private final Scanner in;
  private final Limits limits;
  private final Segments path = new Segments();
  private final double[] n = new double[7];

  /** The command before this one, in upper case. */
  private char previous;

  private PathData(String text, Limits limits) {
    in = new Scanner(text);
    this.limits = limits;
  }

  public static Result path(String text, Limits limits) {
    return new PathData(text.equals("none") ? "" : text, limits).read((char) 0, true);
  }

  public static Result points(String text, boolean closed, Limits limits) {
    Result result = new PathData(text, limits).read('M', false);
    if (closed && result.path.list().size() > 1) {
      result.path.close();
    }
    return result;
  }

  private Result read(char first, boolean lettered) {
    char command = first;
    while (!in.atEnd()) {
      int start = in.position();
      if (lettered && in.peek() >= 'A') {
        command = in.peek();
        in.take(command);
      }
      if (!step(command)) {
        in.moveTo(start);
        break;
      }
      limits.check(Limit.PATH_STEPS, path.list().size(), "a path");
      command =
          switch (command) {
            case 'M' -> 'L';
            case 'm' -> 'l';
            case 'Z', 'z' -> (char) 0;
            default -> command;
          };
    }
    return new Result(path, in.rest());
  }

  private boolean step(char command) {
    boolean relative = command >= 'a';
    char kind = relative ? (char) (command - 'a' + 'A') : command;
    int index = COMMANDS.indexOf(kind);
    if (index < 0 || (previous == 0 && kind != 'M') || !readOperands(OPERANDS[index])) {
      return false;
    }
    double x = relative ? path.x() : 0;
    double y = relative ? path.y() : 0;
    switch (kind) {
      case 'M' -> path.moveTo(x + n[0], y + n[1]);
      case 'L' -> path.lineTo(x + n[0], y + n[1]);
      case 'H' -> path.lineTo(x + n[0], path.y());
      case 'V' -> path.lineTo(path.x(), y + n[0]);
      case 'Q' -> path.quadTo(x + n[0], y + n[1], x + n[2], y + n[3]);
      case 'T' -> path.quadTo(mirrorX("QT"), mirrorY("QT"), x + n[0], y + n[1]);
      case 'C' -> path.cubicTo(x + n[0], y + n[1], x + n[2], y + n[3], x + n[4], y + n[5]);
      case 'S' ->
          path.cubicTo(mirrorX("CS"), mirrorY("CS"), x + n[0], y + n[1], x + n[2], y + n[3]);
      case 'A' -> path.arcTo(n[0], n[1], n[2], n[3] != 0, n[4] != 0, x + n[5], y + n[6]);
      default -> path.close();
    }
    previous = kind;
    return true;
  }

  private boolean readOperands(int count) {
    for (int i = 0; i < count; i++) {
      // An arc's two flags are single digits, which need nothing between them.
      boolean flag = count == 7 && (i == 3 || i == 4);
      n[i] = !flag ? in.number() : in.take('0') ? 0 : in.take('1') ? 1 : Double.NaN;
      if (Double.isNaN(n[i])) {
        return false;
      }
      in.take(',');
    }
    return true;
  }

  /**
   * The last control point mirrored in the present point, if it belongs to one of these commands.
   */
  private double mirrorX(String commands) {
    return commands.indexOf(previous) < 0 ? path.x() : 2 * path.x() - last().x2();
  }

  private double mirrorY(String commands) {
    return commands.indexOf(previous) < 0 ? path.y() : 2 * path.y() - last().y2();
  }

  private PathCommand last() {
    return path.list().get(path.list().size() - 1);
  }
}
