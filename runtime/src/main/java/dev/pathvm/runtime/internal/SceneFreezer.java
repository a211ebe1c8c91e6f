package dev.pathvm.runtime.internal;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.PathSink;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Tracer;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.fmt.Freezer;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;

/**
 * Does a lowering's geometry with the tracer. For one lowering, whose work it counts as a whole.
 */
public final class SceneFreezer implements Freezer {
  private final Tracer tracer = new Tracer();

  public SceneFreezer(Limits limits) {
    tracer.work.begin(limits, 0);
  }

  @Override
  public void trace(Model model, double tolerance, Sink sink) {
    Bindings bindings = new Bindings(model);
    Node.Draw draw = (Node.Draw) model.scene();
    tracer.setTolerance(tolerance);
    if (draw instanceof Node.Stroke stroke) {
      trace(tracer.stroke(stroke.path(), stroke.pen(), bindings), sink);
    } else {
      tracer.curves(draw.path(), bindings).replay(new Relay(sink), tolerance);
    }
  }

  private static void trace(Polygons outline, Sink sink) {
    for (int loop = 0; loop < outline.loops; loop++) {
      int first = outline.start(loop);
      sink.moveTo(outline.xy[2 * first], outline.xy[2 * first + 1]);
      for (int i = first + 1; i < outline.ends[loop]; i++) {
        sink.lineTo(outline.xy[2 * i], outline.xy[2 * i + 1]);
      }
      sink.close();
    }
  }

  private record Relay(Sink sink) implements PathSink {
    @Override
    public void moveTo(double x, double y) {
      sink.moveTo(x, y);
    }

    @Override
    public void lineTo(double x, double y) {
      sink.lineTo(x, y);
    }

    @Override
    public void quadTo(double x1, double y1, double x, double y) {
      sink.quadTo(x1, y1, x, y);
    }

    @Override
    public void cubicTo(double x1, double y1, double x2, double y2, double x, double y) {
      sink.cubicTo(x1, y1, x2, y2, x, y);
    }

    @Override
    public void close() {
      sink.close();
    }
  }
}
