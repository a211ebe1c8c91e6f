package dev.pathvm.vm.scene;

import java.util.List;

/** What a shape tells its users, beside its picture. */
public sealed interface Declaration extends Element {
  /** What a parameter or an output holds. */
  enum Type {
    NUMBER(1),
    /** A number in radians, which people see in degrees. */
    ANGLE(1),
    POINT(1),
    COLOUR(2),
    /** A number that is 0 or 1. */
    SWITCH(1),
    /** A number that is the index of a choice. */
    CHOICE(1),
    TEXT(0),
    IMAGE(0);

    private final int pairs;

    Type(int pairs) {
      this.pairs = pairs;
    }

    /** How many of the machine's values hold it. */
    public int pairs() {
      return pairs;
    }
  }

  /** Words for people; each may be empty. */
  record Notes(String label, String description, String group) {
    public static final Notes NONE = new Notes("", "", "");

    Notes map(Fields f) {
      return new Notes(f.text(label), f.text(description), f.text(group));
    }
  }

  /**
   * A value that callers bind.
   *
   * @param arguments the named arguments that hold its value, default and range
   * @param step the distance between the values that controls and sweeps offer, or 0 for any
   * @param choices the names of a choice's values
   * @param text the default of a text
   */
  record Parameter(
      String name,
      Type type,
      List<Integer> arguments,
      float step,
      List<String> choices,
      String text,
      Notes notes)
      implements Declaration {
    public Parameter {
      arguments = List.copyOf(arguments);
      choices = List.copyOf(choices);
    }

    public Parameter(String name, Type type, List<Integer> arguments) {
      this(name, type, arguments, 0, List.of(), "", Notes.NONE);
    }

    @Override
    public Parameter map(Fields f) {
      return new Parameter(
          f.text(name),
          f.choice(type),
          f.pairs(arguments),
          f.constant(step),
          f.texts(choices),
          f.text(text),
          notes.map(f));
    }
  }

  /** A value that callers read. A number or a switch is (n, 0). */
  record Output(String name, Type type, List<Integer> addresses) implements Declaration {
    public Output {
      addresses = List.copyOf(addresses);
    }

    @Override
    public Output map(Fields f) {
      return new Output(f.text(name), f.choice(type), f.pairs(addresses));
    }
  }

  /** A named stretch of {@code time}, in seconds. One of no length is a marker. */
  record Clip(String name, float from, float to) implements Declaration {
    @Override
    public Clip map(Fields f) {
      return new Clip(f.text(name), f.constant(from), f.constant(to));
    }
  }

  /** The frames in a second for which an animation was made. */
  record FrameRate(float perSecond) implements Declaration {
    @Override
    public FrameRate map(Fields f) {
      return new FrameRate(f.constant(perSecond));
    }
  }

  /** The length of one of the shape's units on paper. */
  record Unit(float millimetres) implements Declaration {
    @Override
    public Unit map(Fields f) {
      return new Unit(f.constant(millimetres));
    }
  }

  /** A point that can be dragged, and the names of the parameters that follow it. */
  record Handle(String name, int point, List<String> parameters) implements Declaration {
    public Handle {
      parameters = List.copyOf(parameters);
    }

    @Override
    public Handle map(Fields f) {
      return new Handle(f.text(name), f.pair(point), f.texts(parameters));
    }
  }

  /**
   * Named values for some parameters. Each layer is in one of its states, at first the earliest.
   *
   * @param layer the name of the layer, which may be empty
   * @param clip the clip that it plays, or empty
   */
  record State(String name, String layer, List<Setting> settings, String clip, boolean loops)
      implements Declaration {
    /**
     * A parameter's value in a state.
     *
     * @param addresses as many pairs as the parameter has; of a number only x counts
     * @param text the value of a text
     */
    public record Setting(String parameter, List<Integer> addresses, String text) {
      private static final Setting BLANK = new Setting("", List.of(), "");

      public Setting {
        addresses = List.copyOf(addresses);
      }

      Setting map(Fields f) {
        return new Setting(f.text(parameter), f.pairs(addresses), f.text(text));
      }
    }

    public State {
      settings = List.copyOf(settings);
    }

    @Override
    public State map(Fields f) {
      return new State(
          f.text(name),
          f.text(layer),
          f.list(settings, Setting.BLANK, setting -> setting.map(f)),
          f.text(clip),
          f.flag(loops));
    }
  }

  /**
   * A way into a state.
   *
   * @param from the states that it leaves; none means any of the layer
   * @param subject the part that the pointer's triggers watch, or the name of an event
   * @param gate a condition that must hold too, or {@link Element#NONE}
   */
  record Transition(
      List<String> from, String to, Trigger trigger, String subject, int gate, Timing timing)
      implements Declaration {
    /** What starts a transition. */
    public enum Trigger {
      /** Its gate. Without one, it only says how a caller's change of state is timed. */
      NONE,
      /** An event that a caller fires. */
      EVENT,
      /** The state's clip has ended, or without a clip, its values are reached. */
      END,
      HOVER,
      LEAVE,
      PRESS,
      RELEASE,
      CLICK;

      /** Whether its subject is a part. */
      public boolean watchesPart() {
        return compareTo(HOVER) >= 0;
      }
    }

    public Transition {
      from = List.copyOf(from);
    }

    @Override
    public Transition map(Fields f) {
      return new Transition(
          f.texts(from),
          f.text(to),
          f.choice(trigger),
          f.text(subject),
          f.optional(gate),
          timing.map(f));
    }
  }

  /**
   * How values get to a state's.
   *
   * @param seconds the duration, or a spring's period without damping
   * @param easing a name that {@code Easings} knows, {@link #BEZIER} or {@link #SPRING}
   */
  record Timing(float seconds, String easing, List<Float> arguments) {
    /** Takes x1, y1, x2 and y2, as CSS's {@code cubic-bezier} does. */
    public static final String BEZIER = "bezier";

    /** Takes its bounce, from 0 to below 1, which is one less the damping ratio. */
    public static final String SPRING = "spring";

    public static final Timing AT_ONCE = new Timing(0, "ease", List.of());

    public Timing {
      arguments = List.copyOf(arguments);
    }

    /**
     * Returns this, if it can be played.
     *
     * @throws PathVmException saying why not
     */
    public Timing verified() {
      StateVerifier.timing(this);
      return this;
    }

    Timing map(Fields f) {
      return new Timing(f.constant(seconds), f.text(easing), f.list(arguments, 0f, f::constant));
    }
  }
}
