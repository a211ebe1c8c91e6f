package dev.pathvm.benchmarks.compare;

import dev.pathvm.vm.Drawing;
import dev.pathvm.vm.Drawing.Corner;
import dev.pathvm.vm.Drawing.Range;

/** The workloads' pictures, as a user of another library would draw them. */
final class PeerPictures {
  static final int DIALS = 9;

  private static final int TICKS = 20;

  private final Peer peer;
  private float[] values = new float[0];
  private boolean begun;

  PeerPictures(Peer peer) {
    this.peer = peer;
  }

  /** Draws FMT of layout 1 whose arcs are round, and whose fills are flat or vertical gradients. */
  void draw(Drawing drawing, float[] evaluated) {
    values = evaluated;
    peer.clear();
    for (Drawing.RenderStep step : drawing.renderSteps()) {
      Range path = drawing.paths().get(step.path());
      begun = false;
      for (int i = 0; i < path.length(); i++) {
        trace(drawing.segment(drawing.steps().get(path.first() + i)));
      }
      peer.close();
      if (step.stroke()) {
        Drawing.Stroker pen = drawing.strokers().get(step.paint());
        peer.stroke(
            colour(pen.redGreen(), pen.blueAlpha()),
            x(pen.width()) + y(pen.width()),
            x(pen.pattern()),
            y(pen.pattern()));
      } else {
        int first = drawing.backgrounds().get(step.paint()).first();
        peer.fill(ink(drawing.triangles().get(drawing.triangleIndexes().get(first))));
      }
    }
  }

  private void trace(Drawing.Segment segment) {
    if (segment instanceof Drawing.Arc arc) {
      float radius = x(arc.c());
      float from = x(arc.b());
      reach(x(arc.a()) + radius * cos(from), y(arc.a()) + radius * sin(from));
      peer.arcTo(x(arc.a()), y(arc.a()), radius, from, y(arc.b()));
    } else if (segment instanceof Drawing.Cubic c) {
      reach(x(c.from()), y(c.from()));
      peer.cubicTo(x(c.first()), y(c.first()), x(c.second()), y(c.second()), x(c.to()), y(c.to()));
    } else if (segment instanceof Drawing.Quadratic q) {
      reach(x(q.from()), y(q.from()));
      peer.quadraticTo(x(q.control()), y(q.control()), x(q.to()), y(q.to()));
    } else if (segment instanceof Drawing.Line line) {
      reach(x(line.from()), y(line.from()));
      peer.lineTo(x(line.to()), y(line.to()));
    }
  }

  private void reach(float x, float y) {
    if (begun) {
      peer.lineTo(x, y);
    } else {
      peer.moveTo(x, y);
    }
    begun = true;
  }

  private Peer.Ink ink(Drawing.Triangle triangle) {
    Corner top = triangle.a();
    Corner bottom = triangle.c();
    int from = colour(top.redGreen(), top.blueAlpha());
    int to = colour(bottom.redGreen(), bottom.blueAlpha());
    return from == to
        ? new Peer.Flat(from)
        : new Peer.Linear(0, y(top.point()), 0, y(bottom.point()), from, to);
  }

  private int colour(int redGreen, int blueAlpha) {
    return (level(y(blueAlpha)) << 24)
        | (level(x(redGreen)) << 16)
        | (level(y(redGreen)) << 8)
        | level(x(blueAlpha));
  }

  private static int level(float channel) {
    return Math.round(255 * channel);
  }

  private float x(int address) {
    return values[2 * address];
  }

  private float y(int address) {
    return values[2 * address + 1];
  }

  /** Draws what {@code dashboard.shape} does, for a reading from 0 to 1 on each dial. */
  void drawDashboard(float[] readings) {
    peer.moveTo(0, 0);
    peer.lineTo(Peer.SIDE, 0);
    peer.lineTo(Peer.SIDE, Peer.SIDE);
    peer.lineTo(0, Peer.SIDE);
    peer.fill(new Peer.Linear(0, 0, Peer.SIDE, Peer.SIDE, 0xff101426, 0xff2a3158));
    for (int dial = 0; dial < DIALS; dial++) {
      int row = dial / 3;
      drawDial(86 + 170 * (dial % 3), 86 + 170 * row, heading(readings[dial]));
    }
  }

  private void drawDial(float x, float y, float needle) {
    arc(x, y, 80, 0, (float) (2 * Math.PI));
    peer.fill(new Peer.Radial(x, y, 80, 0xff56608f, 0.6f, 0xff333c5c, 0xff1a1f33));
    for (int tick = 0; tick <= TICKS; tick++) {
      ray(x, y, heading((float) tick / TICKS), 48, 56);
      peer.stroke(0xffc9d1e8, 2, 0, 0);
    }
    arc(x, y, 67, heading(0), needle);
    peer.stroke(0xc022b07d, 9, 0, 0);
    ray(x, y, needle, 0, 52);
    peer.stroke(0xffffffff, 4, 0, 0);
  }

  private void arc(float x, float y, float radius, float from, float to) {
    peer.moveTo(x + radius * cos(from), y + radius * sin(from));
    peer.arcTo(x, y, radius, from, to);
  }

  private void ray(float x, float y, float angle, float near, float far) {
    peer.moveTo(x + near * cos(angle), y + near * sin(angle));
    peer.lineTo(x + far * cos(angle), y + far * sin(angle));
  }

  private static float heading(float reading) {
    return (float) (Math.PI * (0.75 + 1.5 * reading));
  }

  private static float cos(float angle) {
    return (float) Math.cos(angle);
  }

  private static float sin(float angle) {
    return (float) Math.sin(angle);
  }
}
