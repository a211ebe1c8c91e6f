package dev.pathvm.formats.svg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pathvm.formats.Looks;
import dev.pathvm.runtime.ShapeInstance;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SvgDrawingTest {
  private final Svgs svgs = new Svgs();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <circle cx='50' cy='50' r='40'/> | 5026.5
      <path d='M0 0h60v60h-60zM20 20h20v20h-20z'/> | 3600
      <path fill-rule='evenodd' d='M0 0h60v60h-60zM20 20h20v20h-20z'/> | 3200
      <path fill-rule='evenodd' d='M0 0h40v40h-40zM20 20h40v40h-40z'/> | 2400
      <path d='M20 50h60' stroke='red' stroke-width='10'/> | 600
      <path d='M20 50h60' stroke='red' stroke-width='10' stroke-linecap='square'/> | 700
      <path d='M20 50h60' stroke='red' stroke-width='10' stroke-linecap='round' stroke-linejoin='round'/> | 678.5
      <path d='M20 50h60' stroke='red' stroke-width='10' stroke-dasharray='10 5' stroke-dashoffset='5'/> | 400
      <rect x='20' y='20' width='40' height='40' fill='none' stroke='red' stroke-width='10' stroke-linejoin='bevel'/> | 1550
      <style>.a { opacity: .5 } #b { fill: none }</style><rect class='a' width='20' height='20'/><rect id='b' width='90' height='90'/> | 200.8
      <defs><rect id='r' width='10' height='10'/></defs><use href='#r'/><use href='#r' transform='rotate(30) scale(2)' x='20'/> | 500
      <clipPath id='c'><circle cx='50' cy='50' r='40'/></clipPath><rect width='50' height='50' clip-path='url(#c)'/> | 1256.6
      <marker id='m' markerWidth='4' markerHeight='4'><rect width='4' height='4'/></marker><path d='M9 9h1' stroke-width='5' marker-end='url(#m)'/> | 400
      <svg x='10' y='10' width='30' height='20'><rect width='99' height='99'/></svg> | 600
      <switch><foreignObject requiredExtensions='x'/><rect systemLanguage='xx' width='9' height='9'/><rect width='20' height='20'/><rect width='99' height='99'/></switch> | 400
      <defs><rect id='r' width='30' height='10'/></defs><use href='#r' x='40' transform='scale(2)'/> | 400
      <symbol id='s' viewBox='-10 -10 20 20'><rect x='-10' y='-10' width='20' height='20'/></symbol><use href='#s' width='50' height='90'/> | 2500
      <marker id='m' viewBox='0 -5 10 10' markerWidth='4' markerHeight='8'><rect y='-5' width='10' height='10'/></marker><path d='M9 50h1' stroke-width='5' marker-end='url(#m)'/> | 400
      <clipPath id='c'><path clip-rule='evenodd' d='M0 0h60v60h-60zM20 20h20v20h-20z'/></clipPath><rect width='99' height='99' clip-path='url(&quot;#c&quot;)'/> | 3200
      <clipPath id='c' transform='translate(80)'><rect width='50' height='50'/></clipPath><rect width='100' height='99' clip-path='url(#c)'/> | 1000
      <clipPath id='c'><path d='M0 0h40v40h-40z'/><path d='M20 20v40h40v-40z'/><rect width='99' height='99' display='none'/></clipPath><rect width='99' height='99' clip-path='url(#c)'/> | 2800
      <clipPath id='b'><rect width='10' height='99'/></clipPath><clipPath id='c' clip-path='url(#b)'><use href='#r'/></clipPath><defs><rect id='r' width='99' height='30'/></defs><rect width='99' height='99' clip-path='url(#c)'/> | 300
      <g visibility='hidden'><rect width='99' height='99'/><g><rect width='20' height='20' visibility='visible'/></g></g> | 400
      <rect x='10' y='-30' width='20' height='20' style='transform: rotate(0.25turn)'/> | 400
      <path d='M0 50h15' stroke='red' stroke-width='10' stroke-dasharray='10' stroke-dashoffset='-30'/> | 50
      <g stroke-dashoffset='-50' stroke-dasharray='7'><path d='M0 50h15' stroke='red' stroke-width='10' stroke-dasharray='10'/></g> | 50
      <clipPath id='c' clip-rule='evenodd'><rect id='r' width='20' height='20'/></clipPath><use href='#r'/> | 400
      <style>svg{width:99px;height:auto}</style><svg width='30' height='20'><rect width='99' height='99'/></svg> | 600
      <path d='M0 50h15' stroke='red' stroke-width='10' stroke-dasharray='0'/> | 150
      <ellipse cx='50' cy='50' rx='calc(10px + 2 * 5%)'/> | 1256.6
      <rect width='40' height='40' rx='99' ry='10'/> | 1428.3
      <rect width='1em' height='1ex' font-size='20'/> | 200
      <circle cx='50' cy='50' style='r: 20px'/> | 1256.6
      <path d='M10 50a1 1 0 0180 0'/> | 2513.3
      <path d='M0 50Q25 0 50 50T100 50'/> | 1666.7
      <polygon points='0,0 40-0 0 4e1'/> | 800
      <path d='M0 50h90' pathLength='9' stroke='red' stroke-width='10' stroke-dasharray='3 99'/> | 300
      <path d='M0 5h5' transform='scale(10)' stroke='red' stroke-width='2' vector-effect='non-scaling-stroke'/> | 100
      <rect x='90' y='40' width='20' height='4' style='transform:rotate(90deg);transform-box:fill-box;transform-origin:center'/> | 40
      <rect width='80' height='80' clip-path='circle(25%)'/> | 1256.6
      <rect width='80' height='80' style='clip-path:inset(10px 25%)'/> | 2400
      <rect width='80' height='80' style='clip-path:polygon(0 0,100% 0,0 50%)'/> | 1600
      <clipPath id='c' clipPathUnits='objectBoundingBox'><rect width='.5' height='.25'/></clipPath><rect width='80' height='80' clip-path='url(#c)'/> | 800
      <mask id='m'><rect width='50' height='20' fill='#fff'/><rect width='9' height='10'/></mask><rect width='80' height='80' mask='url(#m)'/> | 910
      <mask id='m' mask-type='alpha' x='0' width='.5'><rect width='99' height='20'/></mask><rect width='80' height='80' mask='url(#m)'/> | 800
      <pattern id='p' width='.25' height='.5'><rect width='10' height='10'/></pattern><rect width='80' height='80' fill='url(#p)'/> | 800
      <pattern id='q' viewBox='0 0 2 2'><rect width='1' height='1'/></pattern><pattern id='p' href='#q' patternUnits='userSpaceOnUse' width='20' height='20'/><rect width='80' height='80' fill='url(#p)'/> | 1600
      <marker id='m' overflow='visible' orient='auto'><rect width='50' height='2'/></marker><path d='M50 20V90' marker-end='url(#m)'/> | 20
      <marker id='m'><rect width='2' height='2'/></marker><path d='M9 9H50A20 20 0 1 1 60 30z' fill='none' style='marker:url(#m)'/> | 12
      <g opacity='.2'><rect width='50' height='50'/><rect width='50' height='50'/></g> | 500
      <filter id='f' x='0' y='0' width='2' height='1'><feFlood/></filter><rect width='10' height='10' filter='url(#f)'/> | 200
      <filter id='f' width='3' height='3'><feOffset dx='20' result='o'/><feMerge><feMergeNode in='o'/><feMergeNode in='SourceGraphic'/></feMerge></filter><rect width='20' height='20' filter='url(#f)'/> | 800
      <filter id='f' primitiveUnits='objectBoundingBox'><feFlood x='0' width='.5'/><feComposite in='SourceGraphic' operator='in'/></filter><rect width='20' height='20' filter='url(#f)'/> | 200
      <rect x='40' y='40' width='20' height='20' filter='blur(3px)'/> | 400
      <filter id='f' x='0' y='0' width='2' height='3'><feMorphology operator='dilate' radius='99999'/></filter><rect width='10' height='10' filter='url(#f)'/> | 600
      <filter id='f' x='0' y='0' width='2' height='3'><feMorphology operator='dilate' radius='5 -1'/></filter><rect width='10' height='10' filter='url(#f)'/> | 150
      <rect width='20' height='20' style='filter:drop-shadow(30px 0 red) opacity(.2)'/> | 160
      <image width='40' height='80' href='data:image/svg+xml,%3Csvg viewBox=%220 0 2 2%22%3E%3Crect width=%229%22 height=%221%22/%3E%3C/svg%3E'/> | 800
      """)
  void coversTheAreaThatGeometrySays(String body, double area) {
    assertThat(Looks.area(svgs.read(body))).isCloseTo(area, withinPercentage(0.5));
    assertThat(svgs.warnings).isEmpty();
  }

  @Property(tries = 30, seed = "16")
  void aLargeArcAndItsSmallOneMakeAnEllipse(
      @ForAll @IntRange(min = 12, max = 20) int rx,
      @ForAll @IntRange(min = 12, max = 20) int ry,
      @ForAll @IntRange(min = -180, max = 180) int degrees,
      @ForAll @IntRange(min = 0, max = 1) int sweep) {
    String ellipse = rx + " " + ry + " " + degrees;
    assertThat(
            Looks.area(
                svgs.read(
                    "<path d='M45 46A"
                        + ellipse
                        + " 1 "
                        + sweep
                        + " 55 53A"
                        + ellipse
                        + " 0 "
                        + sweep
                        + " 45 46'/>")))
        .isCloseTo(Math.PI * rx * ry, withinPercentage(0.6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      linear | gradientUnits='userSpaceOnUse' x1='20.5' x2='40.5' | 200
      linear | gradientUnits='userSpaceOnUse' x1='20.5' x2='40.5' spreadMethod='repeat' | 50
      linear | gradientUnits='userSpaceOnUse' x1='20.5' x2='40.5' spreadMethod='reflect' | 150
      linear | gradientTransform='matrix(1 0 1 1 0 0)' | 84
      linear | x2='0' | 200
      radial | cx='.455' cy='.235' r='.4' | 100
      radial | cx='.455' cy='.235' r='.5' fr='.1' | 50
      """)
  void gradientsHaveTheColourThatTheirGeometrySays(String kind, String attributes, int grey) {
    String stops =
        "<linearGradient id='s'><stop stop-color='#000'/><stop offset='1' stop-color='#c8c8c8'/></linearGradient>";
    assertThat(
            Looks.draw(
                        svgs.read(
                            stops
                                + "<"
                                + kind
                                + "Gradient id='g' href='#s' "
                                + attributes
                                + "/><rect width='100' height='100' fill='url(#g)'/>"))
                    .pixels()[3 * 100 + 45]
                & 255)
        .isCloseTo(grey, within(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <rect width='9' height='9' fill='#ff0'/><rect width='9' height='9' fill='#0ff' style='mix-blend-mode:multiply'/> | #00ff00
      <rect width='9' height='9' fill='#ff0'/><g style='isolation:isolate'><rect width='9' height='9' fill='#0ff' style='mix-blend-mode:multiply'/></g> | #00ffff
      <rect width='9' height='9' fill='#ff0'/><g clip-path='inset(-9px)'><rect width='9' height='9' fill='#0ff' style='mix-blend-mode:multiply'/></g> | #00ffff
      <rect width='9' height='9' fill='red' stroke='blue' stroke-width='20' paint-order='stroke'/> | #ff0000
      <defs><rect id='r' width='9' height='9' fill='context-stroke'/></defs><use href='#r' stroke='lime' stroke-width='0'/> | #00ff00
      <rect width='9' height='9' fill='#f03' filter='invert()'/> | #00ffcc
      <filter id='f'><feComponentTransfer><feFuncG type='linear' intercept='.2159'/></feComponentTransfer></filter><rect width='9' height='9' filter='url(#f)'/> | #008000
      <filter id='f' color-interpolation-filters='sRGB'><feComponentTransfer><feFuncG type='table' tableValues='.2 1'/></feComponentTransfer></filter><rect width='9' height='9' filter='url(#f)'/> | #003300
      """)
  void compositesAsCssSays(String body, String expected) {
    assertThat(Looks.at(svgs.read(body), 4, 4)).isEqualTo(expected);
    assertThat(svgs.warnings).isEmpty();
  }

  @Test
  void aBitmapKeepsItsProportions() throws IOException {
    BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
    image.setRGB(1, 0, 0xff0000);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    ImageIO.write(image, "png", png);
    ShapeInstance shape =
        svgs.read(
            "<image width='80' image-rendering='pixelated' href='data:image/png;base64,"
                + Base64.getMimeEncoder().encodeToString(png.toByteArray())
                + "'/>");
    assertThat(Looks.area(shape)).isEqualTo(3200);
    assertThat(List.of(Looks.at(shape, 38, 9), Looks.at(shape, 41, 9)))
        .containsExactly("#000000", "#ff0000");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <rect width='9' height='9' fill='#qq0'/> | 81 | line 1, column 106: the fill '#qq0' is not understood
      <rect width='9' height='9' transform='spin(3)'/> | 81 | the transform 'spin(3)'
      <rect width='9' height='9' fill='url(#no) red' clip-path='url(#no)' mask='url(#no)' filter='url(#no)'/> | 81 | '#no' names no element
      <path d='M0 0h10v10H0zM20 20h9 #v9'/> | 100 | drawn only up to '#v9'
      <g id='g'><rect width='9' height='9'/><use href='#g' x='20'/></g> | 81 | the <g> 'g' refers to itself
      <mask id='m'><rect width='5' height='9' fill='#fff' mask='url(#m)'/></mask><rect width='9' height='9' mask='url(#m)'/> | 45 | the <mask> 'm' refers to itself
      <pattern id='p' width='1' height='1'><rect width='9' height='9' fill='url(#p)'/></pattern><rect width='9' height='9' fill='url(#p)'/> | 0 | the <pattern> 'p' refers to itself
      <filter id='f'><feFlood x='0' y='0' width='5' height='4'/><feNo/></filter><rect width='9' height='9' filter='url(#f)'/> | 20 | <feNo> is no filter primitive
      <filter id='f'><feGaussianBlur edgeMode='wrap'/></filter><rect width='9' height='9' filter='url(#f)'/> | 81 | the edgeMode 'wrap' is not applied
      <filter id='f'><feTurbulence/></filter><rect width='9' height='9' filter='url(#f)'/> | 81 | <feTurbulence> is not supported
      <use href='other.svg#a'/> | 0 | 'other.svg#a' is in another file
      <image href='photo.png' width='9' height='9'/> | 0 | 'photo.png' is left out
      <image href='data:image/webp;base64,UklGRg==' width='9' height='9'/> | 0 | not a PNG, JPEG or GIF
      <rect width='9' height='9' style='rotate:9deg'/> | 81 | the rotate '9deg'
          <foreignObject/> | 0 | <foreignObject> is left out
      <rect width='9' height='9'><animate attributeName='x' fill='freeze'/></rect> | 81 | <animate> is not played
      <style>rect:has(a){fill:none} @import 'a.css';</style><rect width='9' height='9'/> | 81 | 'rect:has(a)' is skipped
      """)
  void faultsAreTreatedAsInBrowsersAndNamed(String body, double area, String warning) {
    assertThat(Looks.area(svgs.read(body))).isEqualTo(area);
    assertThat(svgs.warnings).first().asString().contains(warning);
  }
}
