package dev.pathvm.formats.svg;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pathvm.formats.Looks;
import dev.pathvm.runtime.Raster;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import java.awt.Rectangle;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgTextTest {
  private final Svgs svgs = new Svgs();

  private Raster draw(String body) {
    return Looks.draw(
        svgs.read("<path id='p' d='M10 50H99' fill='none'/><g font-size='20'>" + body + "</g>"));
  }

  /** The box around the pixels that are mostly covered. */
  private Rectangle ink(String body) {
    Raster raster = draw(body);
    return IntStream.range(0, raster.pixels().length)
        .filter(i -> raster.pixels()[i] >>> 24 > 100)
        .mapToObj(i -> new Rectangle(i % raster.width(), i / raster.width(), 1, 1))
        .reduce(Rectangle::union)
        .orElseThrow();
  }

  @Test
  void aPlainLineStaysTextInsideItsPart() {
    Node.Part part =
        (Node.Part)
            svgs.scene(
                "<text id='name' text-anchor='middle'>\n <tspan x='50' y='20'>Ada &amp;\n  Co </tspan></text>");
    Text text = (Text) ((Node.Fill) part.content()).path();
    assertThat(List.of(part.name(), text.value(), text.align()))
        .containsExactly("name", new TextValue.Literal("Ada & Co"), Text.Align.CENTRE);
    assertThat(svgs.warnings).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <text x='10' y='50'>H<tspan>AV</tspan>H</text> | <text x='10' y='50'>HAVH</text>
      <text x='90' y='50' text-anchor='end'>H<tspan>AV</tspan>H</text> | <text x='90' y='50' text-anchor='end'>HAVH</text>
      <text x='10' y='50' letter-spacing='4'>H<tspan letter-spacing='4'>H</tspan>H</text> | <text x='10' y='50' dx='0 4 4'>HHH</text>
      <text x='10 60' y='30 70'>HH</text> | <text x='10' y='30'>H</text><text x='60' y='70'>H</text>
      <text><textPath href='#p' startOffset='10'>HAVH</textPath></text> | <text x='20' y='50'>HAVH</text>
      <text x='10' y='50'>H<tspan baseline-shift='50%'>H</tspan></text> | <text x='10' y='50' dy='0 -10'>HH</text>
      <text x='50' y='50' rotate='90'>H</text> | <text transform='translate(50 50) rotate(90)'>H</text>
      <text x='40' y='30 60' text-anchor='end'>HH</text> | <text x='40' y='30' text-anchor='end'>H</text><text x='40' y='60'>H</text>
      <text x='10' y='50' word-spacing='9'>H H</text> | <text x='10' y='50' dx='0 0 9'>H H</text>
      <text x='10' y='50' style='font:bold 30px/2 sans-serif;text-transform:uppercase'>h</text> | <text x='10' y='50' font-family='sans-serif' font-size='1.5em' font-weight='700'>H</text>
      <text x='10' y='50' direction='rtl' text-anchor='end' unicode-bidi='bidi-override'>oT<tspan>VA</tspan></text> | <text x='10' y='50'>AVTo</text>
      <text x='10' y='50'>H<tspan direction='rtl' unicode-bidi='isolate-override'>L<tspan font-size='9'>E</tspan></tspan>I</text> | <text x='10' y='50'>H<tspan font-size='9'>E</tspan>LI</text>
      <text x='10' y='50'>H<tspan direction='rtl' unicode-bidi='embed'>L!</tspan></text> | <text x='10' y='50'>H!L</text>
      <text x='10' y='50'>א<tspan font-weight='bold'>!</tspan>ב</text> | <text x='10' y='50' unicode-bidi='bidi-override'>ב<tspan font-weight='bold'>!</tspan>א</text>
      <text x='90' y='30' direction='rtl'>א<tspan y='60'>ב</tspan></text> | <text x='90' y='30' direction='rtl' dy='0 30'>אב</text>
      <path id='q' d='M10 30H60'/><text><textPath href='#q'>H</textPath>L</text> | <text x='10 60' y='30'>HL</text>
      <text y='50' dominant-baseline='hanging'>H<tspan dominant-baseline='no-change'>H</tspan></text> | <text y='50' dominant-baseline='hanging'>HH</text>
      <text y='50' textLength='90'><tspan textLength='40'>HH</tspan>H</text> | <text y='50' textLength='40'>HH</text><text x='90' y='50' text-anchor='end'>H</text>
      <text y='50'>H</text><text x='30' y='50'><tspan opacity='.5'>H<tspan x='30'>H</tspan></tspan></text> | <text y='50'>H</text><g opacity='.5'><text x='30 30' y='50'>HH</text></g>
      <text y='50'><tspan filter='drop-shadow(0 20px)'>H</tspan></text> | <text y='50' filter='drop-shadow(0 20px)'>H</text>
      <text x='50' y='10' writing-mode='tb' style='text-orientation:sideways'>H日</text> | <text transform='translate(50 10) rotate(90)'>H日</text>
      <text y='50' style='font-variant-ligatures:none'>fi</text> | <text y='50' style='font-feature-settings:&quot;liga&quot; 0'>fi</text>
      <text x='10' y='50' dx='0 -20'>אב</text> | <text x='10' y='50' dx='0 20' unicode-bidi='bidi-override'>בא</text>
      """)
  void twoWaysOfSayingOneThingLookAlike(String one, String other) {
    int[] a = draw(one).pixels();
    int[] b = draw(other).pixels();
    assertThat(Arrays.stream(a).filter(pixel -> pixel >>> 24 > 200).count()).isGreaterThan(10);
    assertThat(
            IntStream.range(0, a.length)
                .map(i -> Math.abs((a[i] >>> 24) - (b[i] >>> 24)))
                .max()
                .orElseThrow())
        .isLessThan(24);
    assertThat(svgs.warnings).isEmpty();
  }

  @Test
  void lengthsBaselinesAndLinesMoveTheInk() {
    Rectangle plain = ink("<text x='10' y='50'>HH</text>");
    assertThat(plain.getMaxY()).isEqualTo(50);
    assertThat(ink("<text x='10' y='50' textLength='80'>HH</text>").getMaxX())
        .isBetween(86.0, 90.0);
    assertThat(ink("<text x='10' y='50' dominant-baseline='central'>HH</text>").getCenterY())
        .isCloseTo(50, within(2.0));
    assertThat(ink("<text x='10' y='50' text-decoration='underline'>HH</text>").getMaxY())
        .isBetween(51.0, 55.0);
    assertThat(ink("<text x='50' y='10' writing-mode='tb'>HH</text>").getHeight())
        .isCloseTo(plain.getWidth(), withinPercentage(5));
  }

  @Test
  void anEmbeddedFontIsUsed() throws IOException {
    String rule =
        "<style>@font-face{font-family:'Own';src:url(data:font/woff2;base64,d09GMg==),url(data:font/ttf;base64,%s)}</style>";
    try (InputStream bold =
        requireNonNull(
            ClassLoader.getSystemResourceAsStream("fonts/ttf/Kurinto/KurintoSans-Bd.ttf"))) {
      assertThat(
              draw(rule.formatted(Base64.getEncoder().encodeToString(bold.readAllBytes()))
                      + "<text y='50' font-family='own'>Ada</text>")
                  .pixels())
          .isEqualTo(
              draw("<text y='50' font-family='Kurinto Sans' font-weight='bold'>Ada</text>")
                  .pixels());
    }
    assertThat(svgs.warnings).isEmpty();
    draw(rule.formatted("AAAA") + "<text y='50' font-family='own'>Ada</text>");
    assertThat(svgs.warnings).first().asString().contains("an embedded font is not used");
  }

  @Test
  void aMissingFontOrCharacterIsNamed() {
    draw("<text y='50' font-family='No Such, Nor This'>a&#x10fffd;</text>");
    assertThat(String.join("\n", svgs.warnings))
        .contains("the font 'No Such' is not found", "no font has U+10FFFD");
  }

  @Test
  void lettersAfterAFittedSpanKeepItsSpacing() {
    Rectangle one = ink("<text y='50'>H</text>");
    Rectangle two = ink("<text y='50' textLength='40'>HH</text>");
    assertThat(ink("<text y='50'><tspan textLength='40'>HH</tspan>H</text>").getWidth())
        .isCloseTo(2 * two.getWidth() - one.getWidth(), within(2.0));
  }

  @Test
  void lettersCanStandUprightAndBeSizedByTheirX() {
    Rectangle plain = ink("<text y='50'>I</text>");
    Rectangle upright =
        ink("<text x='50' y='10' writing-mode='tb' glyph-orientation-vertical='0'>I</text>");
    assertThat(upright.getHeight()).isCloseTo(plain.getHeight(), within(1.0));
    assertThat(upright.getCenterX()).isCloseTo(50, within(1.0));
    assertThat(ink("<text y='90' font-size='40' font-size-adjust='1'>z</text>").getHeight())
        .isCloseTo(40, within(2.0));
    assertThat(svgs.warnings).isEmpty();
  }

  @Test
  void aLanguagePicksItsOwnForms() {
    assertThat(draw("<g xml:lang='ro-RO'><text y='50'>ş</text></g>").pixels())
        .isNotEqualTo(draw("<text y='50'>ş</text>").pixels());
    assertThat(((Node.Fill) svgs.scene("<text y='50' lang='ro'>Ada</text>")).path())
        .isInstanceOf(Text.class);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      font-family='No Such, Kurinto Sans'>a | the font 'No Such' is not found, so 'Kurinto Sans
      font-family='Kurinto Sans'>日 | lacks some characters, so 'Noto Sans SC
      font-family='Kurinto Sans' font-weight='200'>a | the font has no weight 200
      font-family='Kurinto Sans' font-style='italic'>a | the font has no italic
      font-family='Kurinto Sans' font-stretch='condensed'>a | font-stretch finds no other width
      font-variant='small-caps'>ａ | has no small capitals
      ><textPath href='#p' method='stretch'>a</textPath> | the method 'stretch' is not applied
      """)
  void whatStandsInForSomethingElseIsNamed(String rest, String message) {
    draw("<text y='50' " + rest + "</text>");
    assertThat(svgs.warnings).singleElement().asString().contains(message);
  }
}
