package dev.pathvm.formats.svg;

import com.github.weisj.jsvg.renderer.output.Output;
import dev.pathvm.formats.internal.Contour;
import dev.pathvm.runtime.geometry.Work;
import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.Image;
import java.awt.Paint;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.ImageObserver;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What JSVG draws into. It keeps the drawing state, and hands each fill and stroke to {@link
 * Layers}.
 */
final class Recorder implements Output {
  private final Layers layers;
  private final Work work;
  private AffineTransform transform = new AffineTransform();
  private List<List<Contour>> clips = List.of();
  private Paint paint = Color.BLACK;
  private Stroke stroke = new BasicStroke();
  private float opacity = 1;

  Recorder(Layers layers, Work work) {
    this.work = work;
    this.layers = layers;
  }

  private void take(Recorder other) {
    transform = new AffineTransform(other.transform);
    clips = other.clips;
    paint = other.paint;
    stroke = other.stroke;
    opacity = other.opacity;
  }

  @Override
  public Recorder createChild() {
    // References can multiply a small file's elements without end.
    work.spend(128);
    Recorder child = new Recorder(layers, work);
    child.take(this);
    return child;
  }

  @Override
  public SafeState safeState() {
    Recorder saved = createChild();
    return () -> take(saved);
  }

  @Override
  public void fillShape(Shape shape) {
    layers.fill(region(shape), new Layers.Style(paint, opacity, transform, clips));
  }

  @Override
  public void drawShape(Shape shape) {
    layers.stroke(shape, (BasicStroke) stroke, new Layers.Style(paint, opacity, transform, clips));
  }

  @Override
  public void applyClip(Shape shape) {
    if (!layers.holdsCanvas(shape, transform)) {
      clips = Stream.concat(clips.stream(), Stream.of(region(shape))).toList();
    }
  }

  private List<Contour> region(Shape shape) {
    List<Contour> contours = Contour.of(transform.createTransformedShape(shape));
    contours.forEach(contour -> work.spend(64L * contour.segments().size()));
    return shape.getPathIterator(null).getWindingRule() == PathIterator.WIND_EVEN_ODD
        ? layers.regions(contours).fromEvenOdd(contours)
        : contours;
  }

  @Override
  public Rectangle2D clipBounds() {
    return new Rectangle2D.Double(-1e9, -1e9, 2e9, 2e9);
  }

  @Override
  public void setPaint(Paint newPaint) {
    paint = newPaint;
  }

  @Override
  public void setPaint(Supplier<Paint> supplier) {
    paint = supplier.get();
  }

  @Override
  public void setStroke(Stroke newStroke) {
    stroke = newStroke;
  }

  @Override
  public Stroke stroke() {
    return stroke;
  }

  @Override
  public AffineTransform transform() {
    return new AffineTransform(transform);
  }

  @Override
  public void setTransform(AffineTransform newTransform) {
    transform.setTransform(newTransform);
  }

  @Override
  public void applyTransform(AffineTransform inner) {
    transform.concatenate(inner);
  }

  @Override
  public void rotate(double angle) {
    transform.rotate(angle);
  }

  @Override
  public void scale(double x, double y) {
    transform.scale(x, y);
  }

  @Override
  public void translate(double x, double y) {
    transform.translate(x, y);
  }

  @Override
  public float currentOpacity() {
    return opacity;
  }

  @Override
  public void applyOpacity(float factor) {
    opacity *= factor;
  }

  @Override
  public Optional<Float> contextFontSize() {
    return Optional.of(16f);
  }

  @Override
  public boolean supportsFilters() {
    return false;
  }

  @Override
  public boolean supportsColors() {
    return true;
  }

  @Override
  public @Nullable RenderingHints renderingHints() {
    return null;
  }

  @Override
  public @Nullable Object renderingHint(RenderingHints.Key key) {
    return null;
  }

  @Override
  public void setRenderingHint(RenderingHints.Key key, @Nullable Object value) {}

  @Override
  public void drawImage(BufferedImage image) {
    layers.image();
  }

  @Override
  public void drawImage(Image image, @Nullable ImageObserver observer) {
    layers.image();
  }

  @Override
  public void drawImage(Image image, AffineTransform place, @Nullable ImageObserver observer) {
    layers.image();
  }

  @Override
  public void debugPaint(Consumer<Graphics2D> painter) {}

  @Override
  public void dispose() {}
}
