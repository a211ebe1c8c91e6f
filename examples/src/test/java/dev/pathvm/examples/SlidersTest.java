package dev.pathvm.examples;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.ParametricShape;
import java.awt.Graphics;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JSlider;
import org.junit.jupiter.api.Test;

class SlidersTest {
  @Test
  void aSliderAtItsEndGivesTheEndOfTheRange() {
    Sliders sliders =
        new Sliders(
            ParametricShape.parse(
                "param n = 1 in 0..8; size 10, 10; fill rectangle((0, 0), (n, 10)) with #f00"));
    JSlider slider = (JSlider) sliders.controls.getComponent(1);
    slider.setValue(slider.getMaximum());
    sliders.picture.setSize(10, 10);
    BufferedImage screen = new BufferedImage(10, 10, BufferedImage.TYPE_INT_ARGB);
    Graphics graphics = screen.createGraphics();
    sliders.picture.paint(graphics);
    assertThat(List.of(screen.getRGB(7, 5), screen.getRGB(8, 5))).containsExactly(0xffff0000, 0);
  }
}
