package dev.pathvm.vm.scene;

/** A font, as far as a shape needs it. */
public record Typeface(String name) implements Element {
  public static final Typeface EMPTY = new Typeface("");

  @Override
  public Typeface map(Fields f) {
    return new Typeface(f.text(name));
  }
}
