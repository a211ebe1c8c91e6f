package dev.pathvm.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.Graphics2D;
import java.awt.event.MouseEvent;
import java.awt.image.BufferedImage;
import org.junit.jupiter.api.Test;

class ShapeComponentTest {
  private final ParametricShape shape =
      ParametricShape.parse(
          """
          size 10, 10
          param n = 4 in 0..10
          part bar { fill rectangle((0, 0), (n, 10)) with #f00 }
          state idle
          state wide { n = 8 }
          transition to wide on click bar
          """);
  private final ShapeInstance instance = shape.newInstance();

  @Test
  void anIconIsSharpOnADenseScreenAndFollowsItsValues() {
    ShapeIcon icon = new ShapeIcon(instance);
    for (float n : new float[] {4.5f, 2.5f}) {
      instance.set(shape.parameter("n"), n);
      BufferedImage screen = new BufferedImage(20, 20, BufferedImage.TYPE_INT_ARGB);
      Graphics2D graphics = screen.createGraphics();
      graphics.scale(2, 2);
      icon.paintIcon(null, graphics, 0, 0);
      assertThat(screen.getRGB((int) (2 * n) - 1, 5, 2, 1, null, 0, 2))
          .containsExactly(0xffff0000, 0);
    }
  }

  @Test
  void aClickIsFoundInTheFittedPicture() {
    ShapeComponent component = new ShapeComponent(instance);
    component.setSize(200, 100);
    for (int x : new int[] {20, 95, 60}) {
      for (int id : new int[] {MouseEvent.MOUSE_PRESSED, MouseEvent.MOUSE_RELEASED}) {
        component.dispatchEvent(
            new MouseEvent(component, id, 0, 0, x, 50, 1, false, MouseEvent.BUTTON1));
      }
      assertThat(component.player().isIn("wide")).isEqualTo(x == 60);
    }
    BufferedImage screen = new BufferedImage(200, 100, BufferedImage.TYPE_INT_ARGB);
    component.paint(screen.createGraphics());
    assertThat(screen.getRGB(129, 50, 2, 1, null, 0, 2)).containsExactly(0xffff0000, 0);
  }
}
