package dev.pathvm.formats.internal;

import dev.pathvm.runtime.Mesh;
import dev.pathvm.runtime.Mesher;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.geometry.Polygons;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Rewriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The colours of a flat scene's layers, as the renderer and the mesher give them. For one thread.
 */
public final class LayerPaints {
  /** An average is taken over a square of this many pixels to a side. */
  private static final int SAMPLES = 64;

  private final FlatScene scene;
  private final Renderer renderer = new Renderer();
  private final Mesher mesher = new Mesher();
  private final Work work;

  public LayerPaints(FlatScene scene) {
    this.scene = scene;
    work = Work.converting(scene.limits);
  }

  /** A layer's colour as {@code 0xAARRGGBB}, if it has just one. */
  public OptionalInt flat(FlatScene.Layer layer) {
    Stream<Paint.Colour> colours = Stream.empty();
    if (layer.paint() instanceof Paint.Colour colour) {
      colours = Stream.of(colour);
    } else if (layer.paint() instanceof Paint.Gradient gradient) {
      colours = gradient.ramp().stops().stream().map(Paint.Stop::colour);
    } else if (layer.paint() instanceof Paint.Triangles paint) {
      colours =
          paint.triangles().stream()
              .flatMap(t -> Stream.of(t.a(), t.b(), t.c()))
              .map(corner -> new Paint.Colour(corner.redGreen(), corner.blueAlpha()));
    }
    int[] distinct = colours.mapToInt(scene.bindings::argb).distinct().limit(2).toArray();
    return Arrays.stream(distinct)
        .filter(unused -> distinct.length == 1)
        .map(argb -> (int) Math.round((argb >>> 24) * layer.opacity()) << 24 | (argb & 0xffffff))
        .findFirst();
  }

  /** A layer's average colour, as {@code 0xAARRGGBB}. */
  public int average(FlatScene.Layer layer) {
    Box box = layer.region().outline().bounds;
    Affine fit = new Affine();
    double across = SAMPLES / box.width();
    double down = SAMPLES / box.height();
    fit.set(across, 0, 0, down, -box.left * across, -box.top * down);
    Raster raster = new Raster(SAMPLES, SAMPLES);
    work.spend(SAMPLES * SAMPLES);
    renderer.draw(alone(layer, fit), raster);
    double[] sums = new double[4];
    for (int pixel : raster.pixels()) {
      for (int channel = 0; channel < 4; channel++) {
        sums[channel] += (pixel >>> (24 - 8 * channel)) & 255;
      }
    }
    double area = layer.region().area() * across * down;
    return Argb.pack(sums[1] / sums[0], sums[2] / sums[0], sums[3] / sums[0], sums[0] / 255 / area);
  }

  /** A layer as coloured triangles of the page, after it is enlarged by {@code scale}. */
  public Mesh mesh(FlatScene.Layer layer, double scale) {
    Affine enlarged = new Affine();
    enlarged.set(scale, 0, 0, scale, 0, 0);
    Mesh mesh = new Mesh();
    mesher.append(alone(layer, enlarged), mesh);
    work.spend(16L * mesh.indexCount());
    return mesh;
  }

  /** A shape that has only one layer, moved. */
  private ShapeInstance alone(FlatScene.Layer layer, Affine move) {
    ModelBuilder builder = new ModelBuilder(scene.limits);
    scene.model.declared(Declaration.Parameter.class).stream()
        .filter(parameter -> parameter.arguments().isEmpty())
        .forEach(builder::declare);
    Rewriter constants =
        new Rewriter(scene.limits) {
          @Override
          public int pair(int address) {
            work.spend(16 * Work.POINT);
            return builder.point(scene.bindings.x(address), scene.bindings.y(address));
          }
        };
    Polygons outline = layer.region().outline();
    List<Path> loops = new ArrayList<>();
    for (int loop = 0; loop < outline.loops; loop++) {
      loops.add(
          Artboard.polygon(
              IntStream.range(outline.start(loop), outline.ends[loop])
                  .mapToObj(i -> builder.point(outline.xy[2 * i], outline.xy[2 * i + 1]))
                  .toList()));
    }
    Paint paint =
        new Paint.Transformed(
            Artboard.matrix(builder, layer.transform()), constants.paint(layer.paint()));
    Node fill = new Node.Fill(new Path.Joined(loops), FillRule.NON_ZERO, paint);
    Node faded = new Node.Opacity(builder.number(layer.opacity()), fill);
    Model model = builder.build(new Node.Transformed(Artboard.matrix(builder, move), faded));
    return Shapes.of(model, scene.limits).newInstance();
  }
}
