package dev.pathvm.runtime.motion;

import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import org.jspecify.annotations.Nullable;

/**
 * Takes one parameter to a value. It starts from where the parameter is, and a spring also keeps
 * its speed, so an interruption makes no jump. Colours blend premultiplied, as in CSS.
 */
final class Tween {
  /** The share of a duration over which the speed is measured. */
  private static final double MOMENT = 1e-4;

  private static final int ALPHA = 3;

  final Parameter parameter;

  /** The next value: a number's one lane, a point's two, or a colour's four. */
  final float[] next;

  String nextText = "";

  /** The value to go back to, once no state sets it. */
  final float[] rest;

  String restText = "";

  /** Whether a state has taken it from its rest. */
  boolean held;

  private final ShapeInstance instance;
  private final boolean colour;
  private final float[] goal;
  private final float[] now;
  private final double[] distance;
  private final double[] speed;
  private @Nullable Pace pace;
  private double seconds;
  private double elapsed;

  Tween(ShapeInstance instance, Parameter parameter) {
    this.instance = instance;
    this.parameter = parameter;
    colour = parameter.type() == ValueType.COLOUR;
    int lanes = lanes(parameter);
    next = new float[lanes];
    rest = new float[lanes];
    goal = new float[lanes];
    now = new float[lanes];
    distance = new double[lanes];
    speed = new double[lanes];
  }

  static int lanes(Parameter parameter) {
    return switch (parameter.type()) {
      case COLOUR -> 4;
      case POINT -> 2;
      case TEXT, IMAGE -> 0;
      default -> 1;
    };
  }

  boolean isMoving() {
    return pace != null;
  }

  /** Notes the value at rest, unless a state has it or it is on its way back. */
  void noteRest() {
    if (!held && pace == null) {
      read(rest);
      restText = next.length == 0 ? instance.text(parameter) : "";
    }
  }

  /** Shows the value at rest for a moment, until {@link #showPresent}. */
  void showRest() {
    read(now);
    write(rest);
  }

  void showPresent() {
    write(now);
  }

  void aimAtRest() {
    System.arraycopy(rest, 0, next, 0, next.length);
    nextText = restText;
  }

  /** Makes the next value the one to come back to. */
  void restAtNext() {
    System.arraycopy(next, 0, rest, 0, next.length);
    restText = nextText;
  }

  /** Sets off for the next value. A text, a switch or a choice gets there at once. */
  void start(Pace newPace, double duration) {
    ValueType type = parameter.type();
    if (type == ValueType.TEXT) {
      instance.setText(parameter, nextText);
      return;
    }
    read(now);
    boolean gradual = duration > 0 && type != ValueType.SWITCH && type != ValueType.CHOICE;
    for (int lane = 0; lane < next.length; lane++) {
      double share = elapsed / seconds;
      double rate =
          pace == null
              ? 0
              : (offset(pace, lane, share + MOMENT) - offset(pace, lane, share))
                  / (MOMENT * seconds);
      speed[lane] = rate * duration;
      distance[lane] = weighted(now, lane) - weighted(next, lane);
      gradual &= Double.isFinite(distance[lane] + speed[lane]);
    }
    System.arraycopy(next, 0, goal, 0, next.length);
    pace = gradual ? newPace : null;
    seconds = duration;
    elapsed = 0;
    if (!gradual) {
      write(goal);
    }
  }

  void advance(double step) {
    if (pace == null || step == 0) {
      return;
    }
    elapsed += step;
    // Durations are floats, and steps that add up to one may miss it by their rounding.
    if (elapsed >= seconds * pace.end() * (1 - 1e-6)) {
      pace = null;
      write(goal);
      return;
    }
    for (int lane = 0; lane < now.length; lane++) {
      now[lane] = (float) (weighted(goal, lane) + offset(pace, lane, elapsed / seconds));
    }
    for (int lane = 0; colour && lane <= ALPHA; lane++) {
      float straight = lane == ALPHA ? now[lane] : now[ALPHA] > 0 ? now[lane] / now[ALPHA] : 0;
      now[lane] = Math.max(0, Math.min(1, straight));
    }
    write(now);
  }

  private double offset(Pace by, int lane, double share) {
    return distance[lane] * by.left(share) + speed[lane] * by.carried(share);
  }

  private double weighted(float[] lanes, int lane) {
    return colour && lane < ALPHA ? (double) lanes[lane] * lanes[ALPHA] : lanes[lane];
  }

  void read(float[] into) {
    for (int lane = 0; lane < into.length; lane++) {
      Parameter pair =
          !colour ? parameter : lane < 2 ? parameter.redGreen() : parameter.blueAlpha();
      into[lane] = lane % 2 == 0 ? instance.x(pair) : instance.y(pair);
    }
  }

  private void write(float[] lanes) {
    if (colour) {
      instance.setColour(parameter, lanes[0], lanes[1], lanes[2], lanes[ALPHA]);
    } else if (lanes.length == 2) {
      instance.set(parameter, lanes[0], lanes[1]);
    } else if (lanes.length == 1) {
      instance.set(parameter, lanes[0]);
    }
  }
}
