package dev.pathvm.vm.scene;

/** A rectangle by two points. It is empty unless both lanes of its extent are above zero. */
public record Rectangle(int corner, int extent) {
  static final Rectangle BLANK = new Rectangle(0, 0);

  public Rectangle map(Fields f) {
    return new Rectangle(f.pair(corner), f.pair(extent));
  }
}
