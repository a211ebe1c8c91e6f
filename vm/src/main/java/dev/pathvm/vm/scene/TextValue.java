package dev.pathvm.vm.scene;

import java.util.List;

/** Characters that may follow parameters. */
public sealed interface TextValue extends Element {
  TextValue EMPTY = new Literal("");

  /** Characters as they are. */
  record Literal(String text) implements TextValue {
    @Override
    public Literal map(Fields f) {
      return new Literal(f.text(text));
    }
  }

  /** A number with so many decimals, which is no address; with −1, as many as it needs. */
  record Formatted(int number, int decimals) implements TextValue {
    @Override
    public Formatted map(Fields f) {
      return new Formatted(f.number(number), f.integer(decimals));
    }
  }

  /** The value of the text parameter with this name. */
  record Parameter(String name) implements TextValue {
    @Override
    public Parameter map(Fields f) {
      return new Parameter(f.text(name));
    }
  }

  /** The option that a number picks, rounded and held to the list. */
  record Chosen(int index, List<TextValue> options) implements TextValue {
    public Chosen {
      options = List.copyOf(options);
    }

    @Override
    public Chosen map(Fields f) {
      return new Chosen(f.number(index), f.elements(TextValue.class, options, EMPTY));
    }
  }

  /** Several values, one after another. */
  record Joined(List<TextValue> parts) implements TextValue {
    public Joined {
      parts = List.copyOf(parts);
    }

    @Override
    public Joined map(Fields f) {
      return new Joined(f.elements(TextValue.class, parts, EMPTY));
    }
  }
}
