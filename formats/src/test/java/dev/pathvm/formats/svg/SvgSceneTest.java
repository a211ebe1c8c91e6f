package dev.pathvm.formats.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.formats.Looks;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgSceneTest {
  private static final String BOX = "<rect x='10' y='10' width='20' height='20'/>";

  private final Svgs svgs = new Svgs();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <g><g>BOX</g><g/><g opacity='1'>BOX<g opacity='0'>BOX</g></g></g> | [Fill Fill]
      BOX<g transform='scale(2)'><g transform='translate(3)'>BOX</g></g> | [Fill Transformed>Fill]
      <clipPath id='c'><path d='M0 0h100v100H0z'/></clipPath><circle r='500' clip-path='url(#c)'/> | Fill
      <clipPath id='c'><rect width='40' height='40'/></clipPath><g clip-path='url(#c)'>BOX</g> | Fill
      <clipPath id='c'><rect width='20' height='40'/></clipPath><g clip-path='url(#c)'>BOX</g> | Clip>Fill
      <svg width='50' height='50' style='isolation:isolate'>BOX</svg> | Fill
      <g id='layer1' i:label='Blue sky' xmlns:i='http://www.inkscape.org/namespaces/inkscape' transform='scale(2)'>BOX</g> | 'layer1'>'Blue sky'>Transformed>Fill
      <g data-name='hat'>BOX</g><g id='empty'/><use id='copy' href='#a'/><defs><g id='a'>BOX</g></defs> | ['hat'>Fill 'copy'>'a'>Fill]
      <mask id='m'><g id='inner' fill='#fff'>BOX</g></mask><g mask='url(#m)' opacity='.5' filter='blur(1px)'>BOX</g> | Opacity>Mask>Filter>Fill
      """)
  void theSceneHasNothingNeedless(String body, String expected) {
    assertThat(Svgs.outline(svgs.scene(body.replace("BOX", BOX)))).isEqualTo(expected);
  }

  @Test
  void aDesignToolsBlurIsOneStep() {
    Node scene =
        svgs.scene(
            "<filter id='f'><feFlood flood-opacity='0' result='fix'/><feTurbulence/><feBlend in='SourceGraphic' in2='fix'/><feGaussianBlur stdDeviation='2'/></filter>"
                + "<g filter='url(#f)'>"
                + BOX
                + "</g>");
    assertThat(((Node.Filter) scene).steps())
        .singleElement()
        .satisfies(
            step -> {
              assertThat(step.effect()).isInstanceOf(Effect.Blur.class);
              assertThat(step.inputs()).containsExactly(Effect.SOURCE);
            });
    assertThat(svgs.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      viewBox='0 0 48 24' height='96' | 192 | 96
      viewBox='0 0 48 24' width='1in' | 96 | 48
      viewBox='0 0 48 24' width='100%' height='100%' | 48 | 24
      width='40' | 40 | 150
      """)
  void aMissingSideFollowsTheViewBox(String attributes, int width, int height) {
    Canvas canvas = Canvas.of(svgs.file("<svg " + attributes + "/>"));
    assertThat(List.of(canvas.width(), canvas.height())).containsExactly(width, height);
  }

  @Test
  void thePictureStretchesWithItsSize() {
    ShapeInstance shape =
        svgs.file("<svg width='20' height='20' viewBox='10 10 40 40'>" + BOX + "</svg>");
    shape.set(shape.shape().parameter("size"), 60, 40);
    assertThat(Looks.area(shape)).isEqualTo(30 * 20);
    assertThat(Looks.at(shape, 29, 19)).isEqualTo("#000000");
  }

  @Test
  void aSizeOnPaperIsDeclared() {
    Model model = Shapes.model(svgs.file("<svg width='254mm' viewBox='0 0 2 1'/>").shape());
    assertThat(960 * model.declared(Declaration.Unit.class).get(0).millimetres())
        .isCloseTo(254, within(1e-3f));
  }
}
