package dev.pathvm.vm.scene;

import dev.pathvm.vm.PathVmException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one step of a filter does, as SVG's filter primitive of the same name. */
public sealed interface Effect extends Element {
  /** The input that is the filter's content. */
  int SOURCE = -1;

  /** The input that is black, with the content's alpha. */
  int SOURCE_ALPHA = -2;

  /** How many inputs it takes, or −1 for any number. */
  default int arity() {
    return 1;
  }

  /**
   * An effect in its place in a filter.
   *
   * @param inputs indexes of earlier steps, {@link #SOURCE} or {@link #SOURCE_ALPHA}; of two, the
   *     first lies on top
   * @param region cuts the result, if it is given
   * @param linear whether it works in linear light, rather than in sRGB
   */
  record Step(Effect effect, List<Integer> inputs, @Nullable Rectangle region, boolean linear) {
    static final Step BLANK = new Step(new Merge(), List.of(), null, false);

    public Step {
      inputs = List.copyOf(inputs);
    }

    void check(int index) {
      if (effect.arity() >= 0 && effect.arity() != inputs.size()) {
        throw new PathVmException(
            "filter step " + index + " takes " + effect.arity() + " inputs, not " + inputs.size());
      }
      for (int input : inputs) {
        if (input < SOURCE_ALPHA || input >= index) {
          throw new PathVmException(
              "filter step " + index + " reads " + input + ", which is no earlier step");
        }
      }
    }

    Step map(Fields f) {
      return new Step(
          f.element(Effect.class, effect),
          f.list(inputs, 0, f::integer),
          f.nullable(region, Rectangle.BLANK, r -> r.map(f)),
          f.flag(linear));
    }
  }

  /** Gaussian, with a pair of standard deviations along x and y. */
  record Blur(int deviation) implements Effect {
    @Override
    public Blur map(Fields f) {
      return new Blur(f.pair(deviation));
    }
  }

  /** Moves its input by a point. */
  record Offset(int by) implements Effect {
    @Override
    public Offset map(Fields f) {
      return new Offset(f.pair(by));
    }
  }

  /**
   * Its input with a shadow beneath it, or if inner, with the shadow that its surroundings cast
   * into it.
   */
  record Shadow(int offset, int deviation, Paint.Colour colour, boolean inner) implements Effect {
    @Override
    public Shadow map(Fields f) {
      return new Shadow(f.pair(offset), f.pair(deviation), colour.map(f), f.flag(inner));
    }
  }

  /** One colour, everywhere. */
  record Flood(Paint.Colour colour) implements Effect {
    @Override
    public int arity() {
      return 0;
    }

    @Override
    public Flood map(Fields f) {
      return new Flood(colour.map(f));
    }
  }

  /**
   * Twenty numbers: for each straight channel, the weights of red, green, blue and alpha, and a
   * constant.
   */
  record ColourMatrix(List<Integer> entries) implements Effect {
    public ColourMatrix {
      entries = counted(entries, 20, "a colour matrix");
    }

    @Override
    public ColourMatrix map(Fields f) {
      return new ColourMatrix(f.numbers(entries));
    }
  }

  /** A function for each of straight red, green, blue and alpha. */
  record Transfer(List<Curve> channels) implements Effect {
    /** What the numbers of a curve are. */
    public enum Form {
      /** Evenly spaced values to mix between. With none, the channel stays as it is. */
      TABLE,
      /** The values of equal steps. With none, the channel stays as it is. */
      DISCRETE,
      /** Amplitude, exponent and offset. With an exponent of 1 it is a straight line. */
      GAMMA
    }

    /** One channel's function. */
    public record Curve(Form form, List<Integer> numbers) {
      public static final Curve IDENTITY = new Curve(Form.TABLE, List.of());

      public Curve {
        numbers = counted(numbers, form == Form.GAMMA ? 3 : numbers.size(), "a gamma curve");
      }
    }

    public Transfer {
      channels = counted(channels, 4, "a transfer");
    }

    @Override
    public Transfer map(Fields f) {
      return new Transfer(
          f.list(channels, Curve.IDENTITY, c -> new Curve(f.choice(c.form), f.numbers(c.numbers))));
    }
  }

  /** One of Porter and Duff's operators. */
  record Composite(Operator operator) implements Effect {
    /** Where each input shows. */
    public enum Operator {
      OVER,
      IN,
      OUT,
      ATOP,
      XOR
    }

    @Override
    public int arity() {
      return 2;
    }

    @Override
    public Composite map(Fields f) {
      return new Composite(f.choice(operator));
    }
  }

  /** k1·a·b + k2·a + k3·b + k4 for each premultiplied channel, with numbers for k. */
  record Arithmetic(int k1, int k2, int k3, int k4) implements Effect {
    @Override
    public int arity() {
      return 2;
    }

    @Override
    public Arithmetic map(Fields f) {
      return new Arithmetic(f.number(k1), f.number(k2), f.number(k3), f.number(k4));
    }
  }

  /** Its first input, blended onto its second. */
  record Blend(BlendMode mode) implements Effect {
    @Override
    public int arity() {
      return 2;
    }

    @Override
    public Blend map(Fields f) {
      return new Blend(f.choice(mode));
    }
  }

  /** Its inputs on top of each other, bottom first. */
  record Merge() implements Effect {
    @Override
    public int arity() {
      return -1;
    }

    @Override
    public Merge map(Fields f) {
      return this;
    }
  }

  /** The greatest, or else the least, of each channel within a pair of distances along x and y. */
  record Morphology(int radius, boolean dilate) implements Effect {
    @Override
    public Morphology map(Fields f) {
      return new Morphology(f.pair(radius), f.flag(dilate));
    }
  }

  /** Copies a list of a set length. A shrinker cannot keep a private method of an interface. */
  static <T> List<T> counted(List<T> items, int count, String what) {
    if (items.size() != count) {
      throw new PathVmException(what + " takes " + count + " entries, not " + items.size());
    }
    return List.copyOf(items);
  }
}
