package dev.pathvm.benchmarks.compare;

import static java.util.Objects.requireNonNull;

import io.github.humbleui.skija.Bitmap;
import io.github.humbleui.skija.Canvas;
import io.github.humbleui.skija.ColorAlphaType;
import io.github.humbleui.skija.ColorType;
import io.github.humbleui.skija.Data;
import io.github.humbleui.skija.ImageInfo;
import io.github.humbleui.skija.Paint;
import io.github.humbleui.skija.PaintMode;
import io.github.humbleui.skija.PaintStrokeCap;
import io.github.humbleui.skija.PaintStrokeJoin;
import io.github.humbleui.skija.PathEffect;
import io.github.humbleui.skija.Shader;
import io.github.humbleui.skija.svg.SVGDOM;
import io.github.humbleui.skija.svg.SVGLength;
import io.github.humbleui.skija.svg.SVGSVG;
import io.github.humbleui.types.Rect;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntConsumer;

/** Skia's native software renderer, through Skija. Its times include the calls through JNI. */
final class SkiaPeer implements Peer {
  private final Bitmap bitmap = new Bitmap();
  private final Canvas canvas;
  private final io.github.humbleui.skija.Path path = new io.github.humbleui.skija.Path();
  private final Paint brush = new Paint();
  private final Paint pen =
      new Paint().setMode(PaintMode.STROKE).setStrokeJoin(PaintStrokeJoin.ROUND);

  SkiaPeer() {
    bitmap.allocPixels(ImageInfo.makeN32Premul(SIDE, SIDE));
    canvas = new Canvas(bitmap);
  }

  @Override
  public String name() {
    return "Skia";
  }

  @Override
  public void clear() {
    canvas.clear(0);
  }

  @Override
  public void moveTo(float x, float y) {
    path.rewind().moveTo(x, y);
  }

  @Override
  public void lineTo(float x, float y) {
    path.lineTo(x, y);
  }

  @Override
  public void quadraticTo(float x1, float y1, float x, float y) {
    path.quadTo(x1, y1, x, y);
  }

  @Override
  public void cubicTo(float x1, float y1, float x2, float y2, float x, float y) {
    path.cubicTo(x1, y1, x2, y2, x, y);
  }

  /** In halves, since Skia takes a whole turn for none. */
  @Override
  public void arcTo(float x, float y, float radius, float from, float to) {
    Rect oval = Rect.makeXYWH(x - radius, y - radius, 2 * radius, 2 * radius);
    float start = (float) Math.toDegrees(from);
    float half = (float) Math.toDegrees(to - from) / 2;
    path.arcTo(oval, start, half, false).arcTo(oval, start + half, half, false);
  }

  @Override
  public void close() {
    path.closePath();
  }

  @Override
  public void fill(Ink ink) {
    if (ink instanceof Linear l) {
      fill(Shader.makeLinearGradient(l.x0(), l.y0(), l.x1(), l.y1(), new int[] {l.from(), l.to()}));
    } else if (ink instanceof Radial r) {
      int[] colours = {r.inner(), r.middle(), r.outer()};
      fill(
          Shader.makeRadialGradient(
              r.x(), r.y(), r.radius(), colours, new float[] {0, r.share(), 1}));
    } else if (ink instanceof Flat flat) {
      canvas.drawPath(path, brush.setColor(flat.colour()));
    }
  }

  private void fill(Shader gradient) {
    try (gradient) {
      canvas.drawPath(path, brush.setColor(0xff000000).setShader(gradient));
      brush.setShader(null);
    }
  }

  @Override
  public void stroke(int colour, float width, float dash, float gap) {
    try (PathEffect dashes = gap > 0 ? PathEffect.makeDash(new float[] {dash, gap}, 0) : null) {
      pen.setColor(colour).setStrokeWidth(width).setPathEffect(dashes);
      canvas.drawPath(path, pen.setStrokeCap(gap > 0 ? PaintStrokeCap.BUTT : PaintStrokeCap.ROUND));
    }
  }

  @Override
  public IntConsumer load(Path svg) throws IOException {
    SVGDOM document = new SVGDOM(Data.makeFromBytes(Files.readAllBytes(svg)));
    SVGSVG root = requireNonNull(document.getRoot(), "Skia cannot read " + svg);
    return side -> {
      root.setWidth(new SVGLength(side)).setHeight(new SVGLength(side));
      document.setContainerSize(side, side).render(canvas);
    };
  }

  @Override
  public int[] pixels() {
    ImageInfo format = new ImageInfo(SIDE, SIDE, ColorType.BGRA_8888, ColorAlphaType.PREMUL);
    byte[] bytes = requireNonNull(bitmap.readPixels(format, 4L * SIDE, 0, 0));
    int[] pixels = new int[SIDE * SIDE];
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).asIntBuffer().get(pixels);
    return pixels;
  }
}
