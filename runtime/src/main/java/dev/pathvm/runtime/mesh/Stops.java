package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.paint.Gradients;
import dev.pathvm.vm.scene.Paint;
import java.util.List;

/** A gradient's stops with their present values, in order from 0 to 1, with one at each. Reused. */
public final class Stops {
  /** The offset and then straight red, green, blue and alpha of each stop. */
  private double[] numbers = new double[20];

  private int count;
  private double span = 1;
  private Paint.Spread spread = Paint.Spread.PAD;

  /** Creates stops to be loaded. */
  public Stops() {}

  /** Takes a gradient that has at least one stop. */
  public Stops load(Paint.Gradient gradient, Bindings bindings) {
    Paint.Ramp ramp = gradient.ramp();
    List<Paint.Stop> stops = ramp.stops();
    if (numbers.length < 5 * (stops.size() + 2)) {
      numbers = new double[10 * (stops.size() + 2)];
    }
    spread = ramp.spread();
    count = 0;
    double offset = 0;
    for (int i = 0; i < stops.size(); i++) {
      offset = Gradients.offset(stops.get(i), bindings, offset);
      if (i == 0 && offset > 0) {
        add(0, stops.get(i).colour(), bindings);
      }
      add(offset, stops.get(i).colour(), bindings);
    }
    if (offset < 1) {
      add(1, stops.get(stops.size() - 1).colour(), bindings);
    }
    span =
        offset > 1 && spread == Paint.Spread.PAD && !(gradient instanceof Paint.Conic) ? offset : 1;
    for (int stop = 0; stop < count; stop++) {
      numbers[5 * stop] /= span;
      if (offset(stop) > 1) {
        endAt(stop);
      }
    }
    return this;
  }

  /** Moves a stop back to 1, with the colour there, as nothing beyond that is ever shown. */
  private void endAt(int stop) {
    double share = (1 - offset(stop - 1)) / (offset(stop) - offset(stop - 1));
    for (int channel = 0; channel < 4; channel++) {
      numbers[5 * stop + 1 + channel] = mix(stop - 1, share, channel);
    }
    numbers[5 * stop] = 1;
    count = stop + 1;
  }

  /** How far along the gradient offset 1 lies: more than 1 if it has stops beyond its end. */
  public double span() {
    return span;
  }

  /**
   * Where offset 1 lies, for a number that is {@code start} and {@code end} at the gradient's ends.
   */
  public double end(double start, double end) {
    return span == 1 ? end : start + span * (end - start);
  }

  private void add(double offset, Paint.Colour colour, Bindings bindings) {
    numbers[5 * count] = offset;
    for (int channel = 0; channel < 4; channel++) {
      numbers[5 * count + 1 + channel] = bindings.channel(colour, channel);
    }
    count++;
  }

  /** At least two. */
  public int count() {
    return count;
  }

  public Paint.Spread spread() {
    return spread;
  }

  public double offset(int stop) {
    return numbers[5 * stop];
  }

  public double channel(int stop, int channel) {
    return numbers[5 * stop + 1 + channel];
  }

  /** A channel at a share of the way from a stop to the next. */
  public double mix(int stop, double share, int channel) {
    return channel(stop, channel) + share * (channel(stop + 1, channel) - channel(stop, channel));
  }

  /** The most that any channel changes from a stop to the next. */
  public double change(int stop) {
    double most = 0;
    for (int channel = 0; channel < 4; channel++) {
      most = Math.max(most, Math.abs(channel(stop + 1, channel) - channel(stop, channel)));
    }
    return most;
  }
}
