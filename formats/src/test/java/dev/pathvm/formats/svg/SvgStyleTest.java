package dev.pathvm.formats.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.formats.Looks;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgStyleTest {
  private final Svgs svgs = new Svgs();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      hsl(120, 100%, 20%) | #006600
      hwb(0.5turn 20% 40%) | #339999
      RebeccaPurple | #663399
      rgb(0 0 255 / 20%) | #0000ff33
      lab(54.29 80.8 69.89) | #ff0000
      oklch(51.975% 0.17686 142.495) | #008000
      color(display-p3 0.9175 0.2003 0.1386) | #ff0000
      orange !important | #ffa500
      url(#no) green | #008000
      url(#no) | #00000000
      """)
  void coloursAreReadAsCssWritesThem(String colour, String expected) {
    assertThat(
            Looks.at(
                svgs.read(
                    "<style>.a{fill:" + colour + "}</style><rect class='a' width='9' height='9'/>"),
                4,
                4))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      .a{fill:red} .a{fill:lime} |
      .b{fill:red} .a{fill:red;fill:lime} |
      g #r{fill:lime} .a.b{fill:red} rect{fill:red} |
      g>.a{fill:lime} .a{fill:red} circle+rect:hover, svg>rect{fill:red} |
      svg circle~[width]{fill:lime} |
      rect:nth-child(2):last-child:not(.c){fill:lime} rect:first-child{fill:red} |
      [class^=a][class$=b]:is(rect,a){fill:lime} |
      .a{fill:lime!important} | fill:red
      g #r{fill:red} | /* a;b */ FILL : lime ; font-family:'a;fill:red'
      :root{--ink:lime} @media screen{.a{fill:var(--ink, red)}} |
      .a{fill:lime} @media print{.a{fill:red}} @media (prefers-color-scheme: dark){.a{fill:red}} |
      g{--g:255;--a:var(--b);--b:var(--a)} | fill:var(--a, rgb(0 var(--g) 0))
      g{color:lime} | fill:currentColor
      | fill:lime;fill:color(rec2020 0 1 0)
      | fill:#0f0 icc-color(press, 0.1, 0.9)
      """)
  void theStrongestDeclarationWins(String sheet, String style) {
    String body =
        "<style>%s</style><g><circle/><rect id=\"r\" class=\"a b\" fill=\"blue\" style=\"%s\" width=\"9\" height=\"9\"/></g>"
            .formatted(Objects.toString(sheet, ""), Objects.toString(style, ""));
    assertThat(Looks.at(svgs.read(body), 4, 4)).isEqualTo("#00ff00");
    assertThat(svgs.warnings).isEmpty();
  }

  @Test
  void currentColorIsAParameterAndAnOptionMakesAllColoursSo() {
    String svg =
        "<svg color='Red' viewBox='0 0 4 2'><path d='M0 0h2v2H0' fill='currentColor'/><path d='M2 0h2v2H2' fill='blue' opacity='.2'/></svg>";
    assertThat(svgs.file(svg).shape().parameters())
        .extracting(Parameter::name)
        .containsExactly("size", "currentColor");
    ShapeInstance all =
        svgs.reader.withColourParameters().read(svg.getBytes(UTF_8), Looks.NAME).newInstance();
    all.setColour(all.shape().parameter("colour0"), 0xff00ff00);
    assertThat(List.of(Looks.at(all, 0, 0), Looks.at(all, 3, 0)))
        .containsExactly("#ff0000", "#00ff0033");
  }

  @Test
  void variablesAreParametersWhereAllTheirUsesCanFollow() {
    ShapeInstance shape =
        svgs.read(
            """
        <style>:root{--ink:red;--line:var(--ink);--side:9px;--size:2} .own{--ink:blue}</style>
        <rect class='own' x='80' height='9' style='fill:var(--ink);width:var(--side);stroke:blue;stroke-width:var(--side)'/>
        <path d='M0 50h50' stroke='var(--line)' stroke-width='var(--size)' opacity='var(--fade, 1)'/>""");
    assertThat(shape.shape().parameters())
        .extracting(Parameter::name)
        .containsExactly("size", "size-var", "ink", "fade");
    shape.setColour(shape.shape().parameter("ink"), 0xff00ff00);
    shape.set(shape.shape().parameter("size-var"), 20);
    shape.set(shape.shape().parameter("fade"), 0.2f);
    assertThat(List.of(Looks.at(shape, 9, 42), Looks.at(shape, 84, 4)))
        .containsExactly("#00ff0033", "#0000ff");
  }

  @ParameterizedTest
  @ValueSource(strings = {"#c%d rect", "[data-id='c%d']>*"})
  void aRuleForEachOfThousandsOfElementsIsWithinTheLimits(String selector) {
    String body =
        IntStream.range(0, 3000)
            .mapToObj(
                i ->
                    "<style>%s{fill:lime}</style><g id='c%d' data-id='c%d'><rect width='9' height='9'/></g>"
                        .formatted(selector.formatted(i), i, i))
            .collect(Collectors.joining());
    assertThat(Looks.at(svgs.read(body), 4, 4)).isEqualTo("#00ff00");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@font-face{font-family:a;src:url(data:font/woff2;base64,%s) format('woff2')}",
        "@font-face{font-family:a;src:url(\"data:font/woff2;base64,%s\")}",
        "/* it's %s */"
      })
  void anEmbeddedFontIsPassedOver(String rule) {
    String sheet = rule.formatted("Ab+/".repeat(1_000_000)) + "rect{fill:lime}";
    assertThat(
            Looks.at(svgs.read("<style>" + sheet + "</style><rect width='9' height='9'/>"), 4, 4))
        .isEqualTo("#00ff00");
    assertThat(svgs.warnings).isEmpty();
  }
}
