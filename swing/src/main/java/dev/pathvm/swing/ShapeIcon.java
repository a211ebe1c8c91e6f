package dev.pathvm.swing;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Damage;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.Component;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferInt;
import javax.swing.Icon;
import org.jspecify.annotations.Nullable;

/**
 * An instance as an icon, drawn for the screen's own pixels. It shows the present values whenever
 * it is painted, and draws only what has changed. For the event thread.
 */
public final class ShapeIcon implements Icon {
  private final ShapeInstance instance;
  private final Renderer renderer = new Renderer();
  private int width;
  private int height;
  private BufferedImage image = new BufferedImage(1, 1, BufferedImage.TYPE_INT_ARGB_PRE);
  private Raster raster = wrap(image);

  /** Creates an icon of the size of the instance's canvas. */
  public ShapeIcon(ShapeInstance instance) {
    this(instance, Canvas.of(instance).width(), Canvas.of(instance).height());
  }

  /** Creates an icon into which the canvas is fitted, and centred. */
  public ShapeIcon(ShapeInstance instance, int width, int height) {
    if (width < 1 || height < 1) {
      throw new IllegalArgumentException("an icon cannot be " + width + "x" + height);
    }
    this.instance = instance;
    this.width = width;
    this.height = height;
  }

  private static Raster wrap(BufferedImage image) {
    int[] pixels = ((DataBufferInt) image.getRaster().getDataBuffer()).getData();
    return new Raster(pixels, 0, image.getWidth(), image.getWidth(), image.getHeight());
  }

  void resize(int newWidth, int newHeight) {
    width = newWidth;
    height = newHeight;
  }

  /** Brings the pixels up to date, with so many for each of Swing's units. */
  Damage redraw(double density) {
    Canvas canvas = Canvas.of(instance).fitted(pixels(width, density), pixels(height, density));
    if (canvas.width() != image.getWidth() || canvas.height() != image.getHeight()) {
      image = new BufferedImage(canvas.width(), canvas.height(), BufferedImage.TYPE_INT_ARGB_PRE);
      raster = wrap(image);
    }
    return renderer.redraw(instance, raster, canvas.placement());
  }

  private static int pixels(int length, double density) {
    return (int) Math.max(1, Math.round(length * density));
  }

  static double density(Graphics graphics) {
    AffineTransform m = ((Graphics2D) graphics).getTransform();
    return Math.max(
        Math.hypot(m.getScaleX(), m.getShearY()), Math.hypot(m.getShearX(), m.getScaleY()));
  }

  /** Copies the pixels one to one, whatever the density. */
  void show(Graphics graphics, int x, int y, double density) {
    ((Graphics2D) graphics)
        .drawImage(image, new AffineTransform(1 / density, 0, 0, 1 / density, x, y), null);
  }

  @Override
  public void paintIcon(@Nullable Component component, Graphics graphics, int x, int y) {
    double density = density(graphics);
    redraw(density);
    show(graphics, x, y, density);
  }

  @Override
  public int getIconWidth() {
    return width;
  }

  @Override
  public int getIconHeight() {
    return height;
  }
}
