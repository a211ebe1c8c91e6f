package dev.pathvm.runtime.paint;

import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.raster.Shader;
import dev.pathvm.vm.code.Trig;
import dev.pathvm.vm.scene.Paint;

/** A gradient as a function of the pixel. */
public final class GradientShader implements Shader {
  private enum Form {
    LINEAR,
    RADIAL,
    CONICAL,
    CONIC
  }

  /**
   * A table has two samples for each pixel of the gradient's length, and for each level between its
   * stops.
   */
  private static final int SAMPLES_PER_STOP = 512;

  private static final int MOST_SAMPLES = 4096;

  /** A linear gradient counts samples with this many fractional bits. */
  private static final int FRACTION = 24;

  /** Adding 2²³ leaves a float's nearest whole number in its low bits, with no slow conversion. */
  private static final float WHOLE = 0x1p23f;

  private static final int WHOLE_BITS = Float.floatToRawIntBits(WHOLE);

  private static final float[] COLUMNS = new float[SPAN];

  static {
    for (int i = 0; i < SPAN; i++) {
      COLUMNS[i] = i;
    }
  }

  /** From pixels, counted from {@link #originX}, to the gradient's own plane. */
  private final Affine plane = new Affine();

  private Form form = Form.LINEAR;
  private Paint.Spread spread = Paint.Spread.PAD;
  private int[] colours = new int[0];
  private int table;
  private int samples;
  private boolean opaque;
  private int originX;

  /** Samples for each unit of position. */
  private double density;

  /**
   * A conical gradient's change of centre, first radius and change of radius; a conic one's start,
   * in turns.
   */
  private double dx;

  private double dy;
  private double first;
  private double growth;

  public GradientShader() {}

  /**
   * Takes a gradient that has stops and a length.
   *
   * @param stretch the most pixels in one of its units
   * @param inverse from pixels to its units
   * @param left a column near those that will be shaded
   */
  public GradientShader load(
      Paint.Gradient gradient,
      Bindings b,
      double stretch,
      Affine inverse,
      int left,
      RampTables tables) {
    originX = left;
    plane.set(inverse).prepend(1, 0, 0, 1, left + 0.5, 0.5);
    double length;
    if (gradient instanceof Paint.Linear linear) {
      form = Form.LINEAR;
      dx = b.x(linear.to()) - b.x(linear.from());
      dy = b.y(linear.to()) - b.y(linear.from());
      centre(linear.from(), b);
      length = Angles.length(dx, dy);
    } else if (gradient instanceof Paint.Radial radial) {
      dx = b.x(radial.centre()) - b.x(radial.focus());
      dy = b.y(radial.centre()) - b.y(radial.focus());
      first = Math.max(0, b.number(radial.focalRadius(), 0));
      growth = b.number(radial.radius()) - first;
      form = dx == 0 && dy == 0 && first == 0 ? Form.RADIAL : Form.CONICAL;
      centre(radial.focus(), b);
      length = Math.abs(growth) + Angles.length(dx, dy);
    } else {
      Paint.Conic conic = (Paint.Conic) gradient;
      form = Form.CONIC;
      first = b.number(conic.start()) / Angles.TURN % 1;
      centre(conic.centre(), b);
      length = Double.POSITIVE_INFINITY;
    }
    samples =
        Integer.highestOneBit(
            (int)
                Math.min(
                    MOST_SAMPLES,
                    Math.max(
                        SAMPLES_PER_STOP
                            * Math.max(1, Math.min(4, gradient.ramp().stops().size() - 1)),
                        4 * length * stretch)));
    spread = gradient.ramp().spread();
    table = tables.find(gradient.ramp(), b, samples);
    colours = tables.array;
    density = samples / tables.reach;
    opaque =
        tables.opaque && (form != Form.CONICAL || Angles.length(dx, dy) < 0.999 * Math.abs(growth));
    if (form == Form.LINEAR) {
      double scale = density * (1 << FRACTION) / (length * length);
      plane.set(
          (plane.xx * dx + plane.yx * dy) * scale,
          0,
          (plane.xy * dx + plane.yy * dy) * scale,
          0,
          (plane.dx * dx + plane.dy * dy) * scale,
          0);
    } else if (form == Form.RADIAL) {
      double scale = density / growth;
      plane.set(
          plane.xx * scale,
          plane.yx * scale,
          plane.xy * scale,
          plane.yy * scale,
          plane.dx * scale,
          plane.dy * scale);
    }
    return this;
  }

  private void centre(int point, Bindings b) {
    plane.dx -= b.x(point);
    plane.dy -= b.y(point);
  }

  @Override
  public boolean isLevel() {
    return form == Form.LINEAR && (long) plane.xx == 0;
  }

  @Override
  public boolean isOpaque() {
    return opaque;
  }

  @Override
  public void shade(int x, int y, int count, Scratch scratch) {
    switch (form) {
      case LINEAR -> linear(x - originX, y, count, scratch.colours);
      case RADIAL -> radial(x - originX, y, count, scratch);
      case CONICAL -> conical(x - originX, y, count, scratch.colours);
      case CONIC -> conic(x - originX, y, count, scratch.colours);
    }
  }

  /** In whole numbers, so that a pixel's colour is the same from wherever its span starts. */
  private void linear(int x, int y, int count, int[] out) {
    long step = (long) Math.max(-0x1p39, Math.min(0x1p39, plane.xx));
    double squeeze = Math.abs(plane.xx) > 0x1p39 ? step / plane.xx : 1;
    long t =
        (long) Math.max(-0x1p61, Math.min(0x1p61, (plane.xy * y + plane.dx) * squeeze)) + step * x;
    long last = t + step * (count - 1);
    if (Math.min(t, last) >= 0 && Math.max(t, last) >> FRACTION < samples) {
      lookUp(colours, t + ((table + 1L) << FRACTION), step, count, out);
      return;
    }
    for (int i = 0; i < count; i++, t += step) {
      out[i] = colour(t >> FRACTION);
    }
  }

  /** The mask changes no index, but shows HotSpot that none need be checked. */
  private static void lookUp(int[] from, long first, long step, int count, int[] out) {
    long t = first;
    for (int i = 0; i < count; i++, t += step) {
      out[i] = from[(int) (t >> FRACTION) & (from.length - 1)];
    }
  }

  private static void lookUp(int[] from, int start, float[] t, int count, int[] out) {
    for (int i = 0; i < count; i++) {
      out[i] = from[(start + Float.floatToRawIntBits(t[i])) & (from.length - 1)];
    }
  }

  private void radial(int x, int y, int count, Scratch scratch) {
    float[] t = scratch.floats;
    int[] out = scratch.colours;
    distances(
        t,
        count,
        x,
        (float) plane.xx,
        (float) (plane.xy * y + plane.dx),
        (float) plane.yx,
        (float) (plane.yy * y + plane.dy));
    // Along a line, the distance is greatest at one end or the other.
    if (t[0] < WHOLE + samples - 1 && t[count - 1] < WHOLE + samples - 1) {
      lookUp(colours, table + 1 - WHOLE_BITS, t, count, out);
    } else if (spread == Paint.Spread.PAD) {
      int[] from = colours;
      int start = table + 1 - WHOLE_BITS;
      int most = WHOLE_BITS + samples;
      for (int i = 0; i < count; i++) {
        out[i] = from[start + Math.min(Float.floatToRawIntBits(t[i]) & Integer.MAX_VALUE, most)];
      }
    } else {
      for (int i = 0; i < count; i++) {
        out[i] = colour(Float.floatToRawIntBits(t[i]) - WHOLE_BITS);
      }
    }
  }

  /** This loop vectorises. It leaves 2²³ plus each distance, rounded down. */
  private static void distances(
      float[] t, int count, float x, float ux, float u0, float vx, float v0) {
    float[] columns = COLUMNS;
    for (int i = 0; i < count; i++) {
      float u = (columns[i] + x) * ux + u0;
      float v = (columns[i] + x) * vx + v0;
      t[i] = Math.abs((float) Math.sqrt(u * u + v * v) - 0.5f) + WHOLE;
    }
  }

  private void conical(int x, int y, int count, int[] out) {
    for (int i = 0; i < count; i++) {
      double t = Gradients.conical(plane.x(x + i, y), plane.y(x + i, y), dx, dy, first, growth);
      out[i] =
          Double.isNaN(t) ? (opaque ? colours[table] : 0) : colour((long) Math.floor(t * density));
    }
  }

  private void conic(int x, int y, int count, int[] out) {
    for (int i = 0; i < count; i++) {
      double turns =
          Trig.atan2((float) plane.y(x + i, y), (float) plane.x(x + i, y)) * (1 / Angles.TURN)
              - first
              + 2;
      out[i] = colour((long) ((turns - (int) turns) * density));
    }
  }

  private int colour(long sample) {
    if (spread == Paint.Spread.PAD) {
      return colours[table + 1 + (sample < 0 ? -1 : sample > samples ? samples : (int) sample)];
    }
    boolean back = spread == Paint.Spread.REFLECT && (sample & samples) != 0;
    return colours[table + 1 + (int) ((back ? ~sample : sample) & (samples - 1))];
  }
}
