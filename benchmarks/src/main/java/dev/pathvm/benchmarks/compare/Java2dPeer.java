package dev.pathvm.benchmarks.compare;

import static java.util.Objects.requireNonNull;

import com.github.weisj.jsvg.SVGDocument;
import com.github.weisj.jsvg.parser.SVGLoader;
import com.github.weisj.jsvg.view.ViewBox;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.GradientPaint;
import java.awt.Graphics2D;
import java.awt.RadialGradientPaint;
import java.awt.RenderingHints;
import java.awt.geom.Arc2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** The JDK's renderer, with JSVG for SVG. */
final class Java2dPeer implements Peer {
  private final BufferedImage image =
      new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_INT_ARGB_PRE);
  private final Graphics2D graphics = image.createGraphics();
  private final Path2D path = new Path2D.Float();

  Java2dPeer() {
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
  }

  @Override
  public String name() {
    return "Java2D";
  }

  @Override
  public void clear() {
    Arrays.fill(pixels(), 0);
  }

  @Override
  public void moveTo(float x, float y) {
    path.reset();
    path.moveTo(x, y);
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
    path.curveTo(x1, y1, x2, y2, x, y);
  }

  @Override
  public void arcTo(float x, float y, float radius, float from, float to) {
    Arc2D arc = new Arc2D.Float();
    arc.setArcByCenter(x, y, radius, Math.toDegrees(-from), Math.toDegrees(from - to), Arc2D.OPEN);
    path.append(arc, true);
  }

  @Override
  public void close() {
    path.closePath();
  }

  @Override
  public void fill(Ink ink) {
    if (ink instanceof Linear l) {
      graphics.setPaint(
          new GradientPaint(l.x0(), l.y0(), colour(l.from()), l.x1(), l.y1(), colour(l.to())));
    } else if (ink instanceof Radial r) {
      Color[] colours = {colour(r.inner()), colour(r.middle()), colour(r.outer())};
      graphics.setPaint(
          new RadialGradientPaint(
              r.x(), r.y(), r.radius(), new float[] {0, r.share(), 1}, colours));
    } else if (ink instanceof Flat flat) {
      graphics.setPaint(colour(flat.colour()));
    }
    graphics.fill(path);
  }

  @Override
  public void stroke(int colour, float width, float dash, float gap) {
    graphics.setPaint(colour(colour));
    graphics.setStroke(
        gap > 0
            ? new BasicStroke(
                width, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {dash, gap}, 0)
            : new BasicStroke(width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }

  private static Color colour(int argb) {
    return new Color(argb, true);
  }

  @Override
  public IntConsumer load(Path svg) throws IOException {
    SVGDocument document =
        requireNonNull(new SVGLoader().load(svg.toUri().toURL()), "JSVG cannot read " + svg);
    return side -> document.render(null, graphics, new ViewBox(side, side));
  }

  @Override
  public int[] pixels() {
    return ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
  }
}
