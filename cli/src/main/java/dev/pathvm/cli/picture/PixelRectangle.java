package dev.pathvm.cli.picture;

/** A rectangle of whole pixels, with y down. */
record PixelRectangle(int x, int y, int width, int height) {
  int right() {
    return x + width;
  }

  int bottom() {
    return y + height;
  }
}
