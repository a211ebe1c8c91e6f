package dev.pathvm.formats.pdf;

/**
 * Cards of one size, edge to edge in the middle of a page, so that one cut parts two. Lengths are
 * in points, and y runs up.
 */
record CardGrid(double pageWidth, double pageHeight, double width, double height) {
  /** The least room on each side, 10 mm: printers reach no further, and the marks lie there. */
  private static final double MARGIN = 10 * Pages.POINTS_PER_MILLIMETRE;

  private static final double MARK_GAP = 1.5 * Pages.POINTS_PER_MILLIMETRE;
  private static final double MARK_LENGTH = 4 * Pages.POINTS_PER_MILLIMETRE;

  /** Turns the paper if more cards fit on it that way. */
  static CardGrid fitting(double paperWidth, double paperHeight, double width, double height) {
    CardGrid upright = new CardGrid(paperWidth, paperHeight, width, height);
    CardGrid turned =
        new CardGrid(/* pageWidth= */ paperHeight, /* pageHeight= */ paperWidth, width, height);
    return turned.capacity() > upright.capacity() ? turned : upright;
  }

  private int columns() {
    return fit(pageWidth, width);
  }

  private int rows() {
    return fit(pageHeight, height);
  }

  private static int fit(double page, double card) {
    return (int) Math.min(1000, (page - 2 * MARGIN) / card + 1e-6);
  }

  int capacity() {
    return columns() * rows();
  }

  /** The left side of a card, by its place in reading order. */
  double left(int card) {
    return x(card % columns());
  }

  double top(int card) {
    return y(card / columns());
  }

  private double x(int column) {
    return (pageWidth - columns() * width) / 2 + column * width;
  }

  private double y(int row) {
    return (pageHeight + rows() * height) / 2 - row * height;
  }

  /** Draws a mark beyond each end of every cut that so many cards need. */
  void mark(Content page, int cards) {
    int columns = Math.min(cards, columns());
    int rows = (cards + columns() - 1) / columns();
    page.op("G", 0).op("w", 0.25);
    for (int column = 0; column <= columns; column++) {
      page.op("m", x(column), y(0) + MARK_GAP).op("l", x(column), y(0) + MARK_GAP + MARK_LENGTH);
      page.op("m", x(column), y(rows) - MARK_GAP)
          .op("l", x(column), y(rows) - MARK_GAP - MARK_LENGTH);
    }
    for (int row = 0; row <= rows; row++) {
      page.op("m", x(0) - MARK_GAP, y(row)).op("l", x(0) - MARK_GAP - MARK_LENGTH, y(row));
      page.op("m", x(columns) + MARK_GAP, y(row))
          .op("l", x(columns) + MARK_GAP + MARK_LENGTH, y(row));
    }
    page.op("S");
  }
}
