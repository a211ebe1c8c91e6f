package dev.pathvm.runtime.mesh;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.vm.scene.Paint;
import java.util.List;

/** A gradient's stops with their present values, in order from 0 to 1, with one at each. Reused. */
public final class Stops {
  /** The offset and then straight red, green, blue and alpha of each stop. */
  private double[] numbers = new double[20];

  private int count;
  private Paint.Spread spread = Paint.Spread.PAD;

  /** Creates stops to be loaded. */
  public Stops() {}

  /** Takes a ramp that has at least one stop. */
  public Stops load(Paint.Ramp ramp, Bindings bindings) {
    List<Paint.Stop> stops = ramp.stops();
    if (numbers.length < 5 * (stops.size() + 2)) {
      numbers = new double[10 * (stops.size() + 2)];
    }
    spread = ramp.spread();
    count = 0;
    double offset = 0;
    for (int i = 0; i < stops.size(); i++) {
      offset = Math.max(offset, bindings.share(stops.get(i).offset()));
      if (i == 0 && offset > 0) {
        add(0, stops.get(i).colour(), bindings);
      }
      add(offset, stops.get(i).colour(), bindings);
    }
    if (offset < 1) {
      add(1, stops.get(stops.size() - 1).colour(), bindings);
    }
    return this;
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
