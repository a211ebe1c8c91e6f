package dev.pathvm.swing;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Damage;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ShapePlayer;
import java.awt.Dimension;
import java.awt.Graphics;
import java.awt.Insets;
import java.awt.Rectangle;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import javax.swing.JComponent;
import javax.swing.SwingUtilities;
import javax.swing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * Shows an instance, fitted and centred, and plays its states under the mouse. After setting a
 * value or calling the player, call {@link #refresh}. For the event thread.
 */
public final class ShapeComponent extends JComponent {
  private static final long serialVersionUID = 1;
  private static final int FRAME_MILLISECONDS = 16;

  private final transient ShapePlayer player;
  private final transient ShapeIcon icon;
  private final Timer timer = new Timer(FRAME_MILLISECONDS, event -> tick());
  private long lastTick;

  /** The screen's pixels for each of Swing's units, as last painted. */
  private double density = 1;

  /** Creates a component that prefers the size of the instance's canvas. */
  public ShapeComponent(ShapeInstance instance) {
    player = new ShapePlayer(instance);
    icon = new ShapeIcon(instance);
    Mouse mouse = new Mouse();
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  /** Returns the player, whose listener hears of clicks on parts. */
  public ShapePlayer player() {
    return player;
  }

  /** Repaints what has changed, and keeps doing so while the player moves. */
  public void refresh() {
    if (!timer.isRunning() && isDisplayable()) {
      lastTick = System.nanoTime();
      timer.setInitialDelay(0);
      timer.start();
    }
  }

  /** However many values are set between two ticks, one frame is drawn. */
  private void tick() {
    long now = System.nanoTime();
    player.advance((now - lastTick) / 1e9);
    lastTick = now;
    if (!player.isMoving()) {
      timer.stop();
    }
    if (isShowing()) {
      redraw(null);
    }
  }

  /** Draws the changes, and has Swing paint those that it is not painting now. */
  private void redraw(@Nullable Rectangle painting) {
    Rectangle area = area();
    icon.resize(area.width, area.height);
    Damage damage = icon.redraw(density);
    for (int i = 0; i < damage.count(); i++) {
      Rectangle changed =
          area.intersection(
              new Rectangle(
                  area.x + (int) (damage.x(i) / density) - 1,
                  area.y + (int) (damage.y(i) / density) - 1,
                  (int) (damage.width(i) / density) + 3,
                  (int) (damage.height(i) / density) + 3));
      if (painting == null || !painting.contains(changed)) {
        repaint(changed);
      }
    }
  }

  private Rectangle area() {
    Rectangle area = SwingUtilities.calculateInnerArea(this, null);
    area.setSize(Math.max(1, area.width), Math.max(1, area.height));
    return area;
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    if (isOpaque()) {
      graphics.setColor(getBackground());
      graphics.fillRect(0, 0, getWidth(), getHeight());
    }
    density = ShapeIcon.density(graphics);
    redraw(graphics.getClipBounds());
    icon.show(graphics, area().x, area().y, density);
  }

  @Override
  public Dimension getPreferredSize() {
    if (isPreferredSizeSet()) {
      return super.getPreferredSize();
    }
    Canvas canvas = Canvas.of(player.instance());
    Insets insets = getInsets();
    return new Dimension(
        canvas.width() + insets.left + insets.right, canvas.height() + insets.top + insets.bottom);
  }

  @Override
  public void addNotify() {
    super.addNotify();
    refresh();
  }

  @Override
  public void removeNotify() {
    timer.stop();
    super.removeNotify();
  }

  private final class Mouse extends MouseAdapter {
    private boolean down;

    @Override
    public void mouseMoved(MouseEvent event) {
      Rectangle area = area();
      Placement fit = Canvas.of(player.instance()).fitted(area.width, area.height).placement();
      float scale = fit.x(1, 0) - fit.x(0, 0);
      player.pointer(
          (event.getX() - area.x - fit.x(0, 0)) / scale,
          (event.getY() - area.y - fit.y(0, 0)) / scale,
          down && isEnabled());
      refresh();
    }

    @Override
    public void mouseDragged(MouseEvent event) {
      mouseMoved(event);
    }

    @Override
    public void mousePressed(MouseEvent event) {
      down |= event.getButton() == MouseEvent.BUTTON1;
      mouseMoved(event);
    }

    @Override
    public void mouseReleased(MouseEvent event) {
      down &= event.getButton() != MouseEvent.BUTTON1;
      mouseMoved(event);
    }

    @Override
    public void mouseExited(MouseEvent event) {
      if (!down) {
        player.pointerLeft();
        refresh();
      }
    }
  }
}
