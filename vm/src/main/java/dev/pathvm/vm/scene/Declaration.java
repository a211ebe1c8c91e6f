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
}
