package dev.pathvm.runtime.effect;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.runtime.raster.Compositing;
import dev.pathvm.runtime.raster.Surface;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs the steps of filters, each on only the pixels that are needed of it and that it can touch.
 */
public final class Filterer {
  private final Work work;
  private final SurfacePool pool;
  private final GaussianBlur blur;
  private final FilterBounds needs = new FilterBounds();
  private final FilterBounds reaches = new FilterBounds();
  private final ColourEffects colours = new ColourEffects();
  private final Compositing compositing = new Compositing();
  private final RowBuffers rows = new RowBuffers();
  private final Box window = new Box();
  private final Box box = new Box();
  private final Box other = new Box();
  private final Surface nothing = new Surface();

  /** The content, and then each step's result, with the last step that reads it. */
  private Surface[] results = new Surface[0];

  private int[] lastUses = new int[0];

  public Filterer(Work work, SurfacePool pool, GaussianBlur blur) {
    this.work = work;
    this.pool = pool;
    this.blur = blur;
  }

  /** The pixels of the content that some of the result needs. Good until the next call. */
  public Box needed(Node.Filter filter, Bindings b, FilterSpace space, Box wanted) {
    work.spend(64L * filter.steps().size());
    return needs.needed(filter, b, space, wanted);
  }

  /** Returns the result within a box, in sRGB, and gives the content's surface back to the pool. */
  public Surface run(
      Node.Filter filter, Bindings b, FilterSpace space, Surface content, Box wanted) {
    List<Effect.Step> steps = filter.steps();
    needs.needed(filter, b, space, wanted);
    reaches.reach(filter, b, space, content.bounds(box));
    findLastUses(steps);
    results[0] = content;
    for (int i = 0; i < steps.size(); i++) {
      window.set(needs.of(i)).intersect(reaches.of(i));
      results[i + 1] = window.hasArea() ? apply(steps, steps.get(i), b, space) : pool.take(window);
      for (int k = 0; k < steps.get(i).inputs().size(); k++) {
        release(slot(steps.get(i).inputs().get(k)), i);
      }
    }
    for (int slot = 0; slot < steps.size(); slot++) {
      release(slot, lastUses[slot]);
    }
    Surface result = results[steps.size()];
    if (!steps.isEmpty() && steps.get(steps.size() - 1).linear()) {
      work.spend(2L * result.width() * result.height());
      ColourEffects.convert(result.pixels, result.width() * result.height(), false);
    }
    return result;
  }

  private static int slot(int input) {
    return Math.max(input, Effect.SOURCE) + 1;
  }

  private void findLastUses(List<Effect.Step> steps) {
    if (results.length <= steps.size()) {
      results = new Surface[2 * steps.size() + 1];
      lastUses = new int[results.length];
    }
    for (int i = 0; i < steps.size(); i++) {
      List<Integer> inputs = steps.get(i).inputs();
      work.spend(inputs.size());
      for (int k = 0; k < inputs.size(); k++) {
        lastUses[slot(inputs.get(k))] = i;
      }
    }
  }

  private void release(int slot, int step) {
    if (lastUses[slot] == step && results[slot] != nothing) {
      pool.give(results[slot]);
      results[slot] = nothing;
    }
  }

  /** One of a step's inputs, in the step's own colour space. It must be passed to {@link #done}. */
  private Surface input(List<Effect.Step> steps, Effect.Step step, int index) {
    int input = step.inputs().get(index);
    Surface given = results[slot(input)];
    if (input != Effect.SOURCE_ALPHA
        && step.linear() == (input >= 0 && steps.get(input).linear())) {
      return given;
    }
    Surface copy = pool.take(given.bounds(other));
    int area = copy.width() * copy.height();
    if (input == Effect.SOURCE_ALPHA) {
      keep(given.pixels, copy.pixels, area, 0xff000000);
    } else {
      work.spend(2L * area);
      keep(given.pixels, copy.pixels, area, -1);
      ColourEffects.convert(copy.pixels, area, step.linear());
    }
    return copy;
  }

  private static void keep(int[] from, int[] to, int count, int bits) {
    for (int i = 0; i < count; i++) {
      to[i] = from[i] & bits;
    }
  }

  private void done(Surface input, Effect.Step step, int index) {
    if (input != results[slot(step.inputs().get(index))]) {
      pool.give(input);
    }
  }

  private Surface apply(List<Effect.Step> steps, Effect.Step step, Bindings b, FilterSpace space) {
    Effect effect = step.effect();
    if (effect.arity() == 1) {
      Surface in = input(steps, step, 0);
      Surface out =
          effect instanceof Effect.Blur given
              ? blur.blur(
                  in,
                  space.lengthX(given.deviation(), b),
                  space.lengthY(given.deviation(), b),
                  window)
              : change(step, in, b, space);
      done(in, step, 0);
      return out;
    }
    Surface out = begin();
    if (effect instanceof Effect.Flood flood) {
      Arrays.fill(out.pixels, 0, out.width() * out.height(), colour(flood.colour(), step, b));
    }
    // A merge lists its inputs from the bottom, and the others from the top.
    int count = step.inputs().size();
    for (int k = 0; k < count; k++) {
      int index = effect instanceof Effect.Merge ? k : count - 1 - k;
      Surface in = input(steps, step, index);
      combine(k == 0 ? null : effect, b, in, out);
      done(in, step, index);
    }
    return out;
  }

  private Surface begin() {
    Surface out = pool.take(window);
    rows.reserve(out.width());
    return out;
  }

  private static int colour(Paint.Colour colour, Effect.Step step, Bindings b) {
    return Argb.premultiply(
        step.linear() ? ColourEffects.convert(b.argb(colour), true) : b.argb(colour));
  }

  /** Puts a surface on another by an effect of several inputs; without one, over it. */
  private void combine(@Nullable Effect effect, Bindings b, Surface top, Surface out) {
    int width = out.width();
    work.spend(
        (long) width
            * out.height()
            * (effect instanceof Effect.Blend || effect instanceof Effect.Arithmetic ? 8 : 1)
            / 4);
    for (int y = out.top; y < out.bottom; y++) {
      top.read(out.left, y, width, rows.a);
      out.read(out.left, y, width, rows.b);
      if (effect instanceof Effect.Composite composite) {
        ColourEffects.composite(composite.operator(), rows.a, rows.b, width);
      } else if (effect instanceof Effect.Arithmetic sum) {
        ColourEffects.arithmetic(sum, b, rows.a, rows.b, width);
      } else {
        compositing.blend(
            effect instanceof Effect.Blend blend ? blend.mode() : BlendMode.NORMAL,
            rows.a,
            rows.b,
            width,
            256);
      }
      out.write(y, rows.b);
    }
  }

  private Surface change(Effect.Step step, Surface in, Bindings b, FilterSpace space) {
    Effect effect = step.effect();
    if (effect instanceof Effect.Shadow shadow) {
      return shadow(shadow, colour(shadow.colour(), step, b), in, b, space);
    } else if (effect instanceof Effect.Morphology morphology) {
      return morph(
          in,
          (int) Math.rint(space.lengthX(morphology.radius(), b)),
          (int) Math.rint(space.lengthY(morphology.radius(), b)),
          morphology.dilate());
    } else if (effect instanceof Effect.Offset offset) {
      return moved(in, space.moveX(offset.by(), b), space.moveY(offset.by(), b));
    }
    Surface out = moved(in, 0, 0);
    work.spend((long) out.width() * out.height() + 4096);
    colours.load(effect, b);
    colours.recolour(out.pixels, out.width() * out.height(), effect instanceof Effect.ColourMatrix);
    return out;
  }

  private Surface moved(Surface in, double moveX, double moveY) {
    Surface out = begin();
    for (int y = out.top; y < out.bottom; y++) {
      rows.readMoved(in, out.left, y, out.width(), moveX, moveY);
      out.write(y, rows.a);
    }
    return out;
  }

  private Surface morph(Surface in, int wantedX, int wantedY, boolean dilate) {
    // A radius that reaches past all of the input from every pixel does what any larger one does.
    in.bounds(box).add(window);
    int radiusX = (int) Math.min(wantedX, box.right - box.left);
    int radiusY = (int) Math.min(wantedY, box.bottom - box.top);
    box.set(window);
    window.spread(0, 0, radiusX, radiusY);
    Surface padded = moved(in, 0, 0);
    Morphology.spread(padded, 2 * radiusX + 1, true, dilate, work);
    Morphology.spread(padded, 2 * radiusY + 1, false, dilate, work);
    window.set(box);
    Surface out = moved(padded, radiusX, radiusY);
    pool.give(padded);
    return out;
  }

  private Surface shadow(
      Effect.Shadow shadow, int colour, Surface in, Bindings b, FilterSpace space) {
    double moveX = space.moveX(shadow.offset(), b);
    double moveY = space.moveY(shadow.offset(), b);
    Surface soft =
        blur.blur(
            in,
            space.lengthX(shadow.deviation(), b),
            space.lengthY(shadow.deviation(), b),
            box.set(window).spread(-moveX, -moveY, 0, 0).snap());
    Surface out = begin();
    int width = out.width();
    work.spend((long) width * out.height() / 2);
    for (int y = out.top; y < out.bottom; y++) {
      rows.readMoved(soft, out.left, y, width, moveX, moveY);
      Arrays.fill(rows.b, 0, width, colour);
      Compositing.mask(rows.b, rows.a, width, shadow.inner());
      in.read(out.left, y, width, rows.a);
      if (shadow.inner()) {
        ColourEffects.composite(Effect.Composite.Operator.ATOP, rows.b, rows.a, width);
      } else {
        Compositing.over(rows.a, rows.b, width, 256);
      }
      out.write(y, shadow.inner() ? rows.a : rows.b);
    }
    pool.give(soft);
    return out;
  }
}
