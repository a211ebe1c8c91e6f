package dev.pathvm.language;

/**
 * A map of the plane, as nodes: a point goes to {@code across}·x + {@code down}·y + {@code offset}.
 *
 * @param similar whether it keeps circles round, and so is also a turn and a scale
 */
record Transform(
    Maths maths, int across, int down, int offset, boolean similar, int turn, int scale) {
  static Transform identity(Maths maths) {
    Graph graph = maths.graph;
    return new Transform(
        maths,
        graph.constant(1, 0),
        graph.constant(0, 1),
        maths.number(0),
        true,
        maths.number(0),
        maths.number(1));
  }

  int point(int point) {
    int turned = direction(point);
    return maths.graph.isNumber(offset, 0) ? turned : maths.add(turned, offset);
  }

  int direction(int vector) {
    return similar && maths.graph.isNumber(turn, 0)
        ? maths.multiply(vector, scale)
        : maths.weigh(across, down, vector);
  }

  /** A pen stays round, and grows with the square root of area. */
  int width(int width) {
    if (similar) {
      return maths.multiply(width, maths.abs(scale));
    }
    int products = maths.multiply(across, maths.graph.swap(down));
    return maths.multiply(
        width,
        maths.sqrt(maths.abs(maths.subtract(maths.graph.x(products), maths.graph.y(products)))));
  }

  Transform translated(int by) {
    return new Transform(maths, across, down, point(by), similar, turn, scale);
  }

  Transform rotated(int angle) {
    int unit = maths.polar(angle, maths.number(1));
    return new Transform(
        maths,
        direction(unit),
        direction(maths.perpendicular(unit)),
        offset,
        similar,
        maths.add(turn, angle),
        scale);
  }

  Transform scaled(int factors, boolean uniform) {
    Graph graph = maths.graph;
    return new Transform(
        maths,
        maths.multiply(across, graph.x(factors)),
        maths.multiply(down, graph.y(factors)),
        offset,
        similar && uniform,
        turn,
        maths.multiply(scale, graph.x(factors)));
  }
}
