package dev.pathvm.formats.svg;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.pathvm.formats.Looks;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class SvgImportTest {
  private final List<String> warnings = new ArrayList<>();
  private final ShapeReader reader = new ShapeReader().withWarnings(warnings::add);

  private static String document(String body) {
    return "<svg xmlns='http://www.w3.org/2000/svg' width='100' height='100' viewBox='10 10 50 50'><g transform='translate(10 10) scale(0.5)'>"
        + body
        + "</g></svg>";
  }

  private ShapeInstance read(String body) {
    return reader.read(document(body).getBytes(UTF_8), Looks.NAME).newInstance();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "<circle cx='50' cy='50' r='40'/> | 5026.5",
        "<path d='M0 0h60v60h-60zM20 20h20v20h-20z'/> | 3600",
        "<path fill-rule='evenodd' d='M0 0h60v60h-60zM20 20h20v20h-20z'/> | 3200",
        "<path fill-rule='evenodd' d='M0 0h40v40h-40zM20 20h40v40h-40z'/> | 2400",
        "<path d='M20 50h60' stroke='red' stroke-width='10'/> | 600",
        "<path d='M20 50h60' stroke='red' stroke-width='10' stroke-linecap='square'/> | 700",
        "<path d='M20 50h60' stroke='red' stroke-width='10' stroke-linecap='round' stroke-linejoin='round'/> | 678.5",
        "<path d='M20 50h60' stroke='red' stroke-width='10' stroke-dasharray='10 5' stroke-dashoffset='5'/> | 400",
        "<rect x='20' y='20' width='40' height='40' fill='none' stroke='red' stroke-width='10' stroke-linejoin='bevel'/> | 1550",
        "<style>.a { opacity: .5 } #b { fill: none }</style><rect class='a' width='20' height='20'/><rect id='b' width='90' height='90'/> | 200.8",
        "<defs><rect id='r' width='10' height='10'/></defs><use href='#r'/><use href='#r' transform='rotate(30) scale(2)' x='20'/> | 500",
        "<clipPath id='c'><circle cx='50' cy='50' r='40'/></clipPath><rect width='50' height='50' clip-path='url(#c)'/> | 1256.6",
        "<marker id='m' markerWidth='4' markerHeight='4'><rect width='4' height='4'/></marker><path d='M9 9h1' stroke-width='5' marker-end='url(#m)'/> | 400",
        "<svg x='10' y='10' width='30' height='20'><rect width='99' height='99'/></svg> | 600",
        "<switch><foreignObject requiredExtensions='x'/><rect systemLanguage='xx' width='9' height='9'/><rect width='20' height='20'/><rect width='99' height='99'/></switch> | 400",
        "<defs><rect id='r' width='30' height='10'/></defs><use href='#r' x='40' transform='scale(2)'/> | 400",
        "<symbol id='s' viewBox='-10 -10 20 20'><rect x='-10' y='-10' width='20' height='20'/></symbol><use href='#s' width='50' height='90'/> | 2500",
        "<marker id='m' viewBox='0 -5 10 10' markerWidth='4' markerHeight='8'><rect y='-5' width='10' height='10'/></marker><path d='M9 50h1' stroke-width='5' marker-end='url(#m)'/> | 400",
        "<clipPath id='c'><path clip-rule='evenodd' d='M0 0h60v60h-60zM20 20h20v20h-20z'/></clipPath><rect width='99' height='99' clip-path='url(&quot;#c&quot;)'/> | 3200",
        "<clipPath id='c' transform='translate(80)'><rect width='50' height='50'/></clipPath><rect width='100' height='99' clip-path='url(#c)'/> | 1000",
        "<clipPath id='c'><path d='M0 0h40v40h-40z'/><path d='M20 20v40h40v-40z'/><rect width='99' height='99' display='none'/></clipPath><rect width='99' height='99' clip-path='url(#c)'/> | 2800",
        "<clipPath id='b'><rect width='10' height='99'/></clipPath><clipPath id='c' clip-path='url(#b)'><use href='#r'/></clipPath><defs><rect id='r' width='99' height='30'/></defs><rect width='99' height='99' clip-path='url(#c)'/> | 300",
        "<g visibility='hidden'><rect width='99' height='99'/><g><rect width='20' height='20' visibility='visible'/></g></g> | 400",
        "<rect x='10' y='-30' width='20' height='20' style='transform: rotate(0.25turn)'/> | 400",
        "<path d='M0 50h15' stroke='red' stroke-width='10' stroke-dasharray='10' stroke-dashoffset='-30'/> | 50",
        "<g stroke-dashoffset='-50' stroke-dasharray='7'><path d='M0 50h15' stroke='red' stroke-width='10' stroke-dasharray='10'/></g> | 50",
        "<clipPath id='c' clip-rule='evenodd'><rect id='r' width='20' height='20'/></clipPath><use href='#r'/> | 400",
        "<style>svg{width:99px;height:auto}</style><svg width='30' height='20'><rect width='99' height='99'/></svg> | 600",
        "<path d='M0 50h15' stroke='red' stroke-width='10' stroke-dasharray='0'/> | 150"
      })
  void coversTheAreaThatGeometrySays(String body, double area) {
    assertThat(Looks.area(read(body))).isCloseTo(area, withinPercentage(0.5));
    assertThat(warnings).isEmpty();
  }

  @Test
  void gradientsPadRepeatAndReflect() {
    String stops = "><stop stop-color='#000'/><stop offset='1' stop-color='#c8c8c8'/></";
    String box = "Gradient><rect width='100' height='100' fill='url(#g)'/>";
    String linear =
        "<linearGradient id='g' gradientUnits='userSpaceOnUse' x1='20.5' x2='40.5' spreadMethod='%s'"
            + stops
            + "linear"
            + box;
    assertThat(
            Stream.of("pad", "repeat", "reflect")
                .map(spread -> Looks.at(read(linear.formatted(spread)), 45, 3)))
        .containsExactly("#c8c8c8", "#323232", "#969696");
    assertThat(Looks.at(read(linear.formatted("pad")), 2, 3)).isEqualTo("#000000");
    assertThat(
            Looks.at(
                read("<radialGradient id='g' cx='.505' cy='.505' r='.4'" + stops + "radial" + box),
                50,
                70))
        .isEqualTo("#646464");
  }

  @Test
  void currentColorIsAParameterAndAnOptionMakesAllColoursSo() {
    byte[] svg =
        "<svg color='Red' viewBox='0 0 4 2'><path d='M0 0h2v2H0' fill='currentColor'/><path d='M2 0h2v2H2' fill='blue' opacity='.2'/></svg>"
            .getBytes(UTF_8);
    assertThat(reader.read(svg, Looks.NAME).parameters())
        .extracting(Parameter::name)
        .containsExactly("size", "currentColor");
    ShapeInstance all = reader.withColourParameters().read(svg, Looks.NAME).newInstance();
    all.setColour(all.shape().parameter("colour0"), 0xff00ff00);
    assertThat(List.of(Looks.at(all, 0, 0), Looks.at(all, 3, 0)))
        .containsExactly("#ff0000", "#00ff0033");
  }

  @Test
  void whatIsLostIsNamedOrIsAnError() {
    String body =
        "<text>a</text><filter id='f'/><g opacity='.5'><rect width='9' height='9'/><circle r='9'/></g><use href='other.svg#a'/>";
    assertThat(Looks.area(read(body))).isPositive();
    assertThat(String.join("\n", warnings))
        .contains("line 1, column", "<text> is left out", "<filter>", "opacity", "'other.svg#a'");
    assertThatThrownBy(() -> new ShapeReader().read(document(body).getBytes(UTF_8), Looks.NAME))
        .hasMessageContaining("<text>");
  }

  @Test
  void nothingOutsideTheFileIsRead(@TempDir Path folder) throws IOException {
    URI part =
        Files.writeString(folder.resolve("part.xml"), "<rect width='99' height='99'/>").toUri();
    URI types = Files.writeString(folder.resolve("types.dtd"), "not a DTD").toUri();
    String doctype =
        "<!DOCTYPE svg SYSTEM '"
            + types
            + "' [<!ENTITY own '10'><!ENTITY other SYSTEM '"
            + part
            + "'>]>";
    byte[] svg =
        ("\n<?xml version='1.0'?>"
                + doctype
                + document("<rect width='&own;' height='&own;'/>&other;"))
            .getBytes(UTF_8);
    assertThat(Looks.area(reader.read(svg, Looks.NAME).newInstance())).isEqualTo(100);
    assertThat(warnings).containsExactly("test: external entities and style sheets are never read");
  }

  @Test
  void compressedAndUtf16FilesReadAlike() throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(document("<rect width='9' height='9'/>").getBytes(StandardCharsets.UTF_16));
    }
    assertThat(Looks.area(reader.read(compressed.toByteArray(), Looks.NAME).newInstance()))
        .isEqualTo(81);
  }

  static List<String> hostile() {
    String laughs =
        IntStream.range(1, 30)
            .mapToObj(
                i -> "<g id='g" + i + "'>" + ("<use href='#g" + (i - 1) + "'/>").repeat(2) + "</g>")
            .collect(Collectors.joining());
    String entities =
        IntStream.range(1, 12)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(9) + "'>")
            .collect(Collectors.joining());
    return List.of(
        "<svg><g>",
        "<html/>",
        document("<g>".repeat(5000)),
        document("<rect id='g0' width='1' height='1'/>" + laughs),
        document("<g id='g0'/>" + laughs),
        document("<style>" + "a{b:c}".repeat(700_000) + "</style>"),
        document(
            "<g style='--d:M0 0"
                + "h1v1".repeat(10_000)
                + "'><defs>"
                + "<path d='var(--d)'/>".repeat(2000)
                + "</defs></g>"),
        document(
            "<style>g{stroke-dasharray:" + " 1".repeat(10_000) + "}</style>" + "<g/>".repeat(5000)),
        document(
            "<style>x"
                + " g".repeat(30)
                + "{fill:red}</style>"
                + "<g>".repeat(80)
                + "</g>".repeat(80)),
        "<!DOCTYPE svg [<!ENTITY e0 'ha'>" + entities + "]>" + document("&e11;"),
        document("<path d='M0 0L99 99' stroke='red' stroke-dasharray='1e-9'/>"),
        "<svg width='0' height='0'/>");
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("hostile")
  @Timeout(60)
  void brokenAndEndlessFilesAreRefused(String text) {
    assertThatThrownBy(() -> reader.read(text.getBytes(UTF_8), Looks.NAME))
        .isInstanceOf(PathVmException.class)
        .hasMessageStartingWith("test: ");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hsl(120, 100%, 20%) | #006600",
        "RebeccaPurple | #663399",
        "rgb(0 0 255 / 20%) | #0000ff33",
        "orange !important | #ffa500",
        "url(#no) green | #008000",
        "url(#no) | #00000000"
      })
  void coloursAreReadAsCssWritesThem(String colour, String expected) {
    assertThat(
            Looks.at(
                read(
                    "<style>.a{fill:" + colour + "}</style><rect class='a' width='9' height='9'/>"),
                4,
                4))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ".a{fill:red} .a{fill:lime} |",
        ".b{fill:red} .a{fill:red;fill:lime} |",
        "#r{fill:lime} .a.b{fill:red} rect{fill:red} |",
        "g>.a{fill:lime} .a{fill:red} circle+rect:hover, svg>rect{fill:red} |",
        "svg circle~[width]{fill:lime} |",
        ".a{fill:lime!important} | fill:red",
        "#r{fill:red} | /* a;b */ FILL : lime ; font-family:'a;fill:red'",
        ":root{--ink:lime} @media screen{.a{fill:var(--ink, red)}} |",
        "| fill:lime;fill:color(display-p3 0 1 0)",
        "| fill:#0f0 icc-color(press, 0.1, 0.9)"
      })
  void theStrongestDeclarationWins(String sheet, String style) {
    String body =
        "<style>%s</style><circle/><rect id=\"r\" class=\"a b\" fill=\"blue\" style=\"%s\" width=\"9\" height=\"9\"/>"
            .formatted(Objects.toString(sheet, ""), Objects.toString(style, ""));
    assertThat(Looks.at(read(body), 4, 4)).isEqualTo("#00ff00");
    assertThat(warnings).isEmpty();
  }

  @Test
  void stopsKeepTheirOrderAndMayRepeat() {
    ShapeInstance shape =
        read(
            "<linearGradient id='g'><stop offset='50%' stop-color='red'/><stop offset='.2' stop-color='blue'/>"
                + "<stop offset='1' stop-color='blue'/><stop offset='1' stop-color='#00F'/></linearGradient>"
                + "<rect width='100' height='100' fill='url(&apos;#g&apos;)'/>");
    assertThat(List.of(Looks.at(shape, 30, 4), Looks.at(shape, 70, 4)))
        .containsExactly("#ff0000", "#0000ff");
  }

  @Test
  void anUnknownColourAndASkippedRuleAreNamed() {
    read(
        "<style>rect:nth-child(2){fill:red} @media print{*{fill:red}}</style>"
            + "<rect width='9' height='9' fill='lab(50 0 0)'/>");
    assertThat(String.join("\n", warnings))
        .contains("'lab(50 0 0)' is not understood", ":nth-child(2)' is skipped", "'@media print'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        "height='96' | 192 | 96",
        "width='1in' | 96 | 48",
        "width='100%' height='100%' | 48 | 24"
      })
  void aMissingSideFollowsTheViewBox(String sides, int width, int height) {
    Canvas canvas =
        Canvas.of(
            reader
                .read(("<svg viewBox='0 0 48 24' " + sides + "/>").getBytes(UTF_8), Looks.NAME)
                .newInstance());
    assertThat(List.of(canvas.width(), canvas.height())).containsExactly(width, height);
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
    assertThat(Looks.at(read(body), 4, 4)).isEqualTo("#00ff00");
  }

  @Test
  void stylesThatAreNotAppliedAreNamed() {
    ShapeInstance shape =
        read(
            "<style media='print'>rect{fill:red}</style><rect id='r' width='9' height='9' style='stroke-width:calc(1px*2)'/>"
                + "<use href='#r' style='--ink:red'/>");
    assertThat(Looks.at(shape, 4, 4)).isEqualTo("#000000");
    assertThat(String.join("\n", warnings)).contains("@media print", "calc(", "--ink");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "@font-face{font-family:a;src:url(data:font/woff2;base64,%s) format('woff2')}",
        "@font-face{font-family:a;src:url(\"data:font/woff2;base64,%s\")}",
        "/* it's %s */"
      })
  @Timeout(60)
  void anEmbeddedFontIsPassedOver(String rule) {
    String sheet = rule.formatted("Ab+/".repeat(3_000_000)) + "rect{fill:lime}";
    assertThat(Looks.at(read("<style>" + sheet + "</style><rect width='9' height='9'/>"), 4, 4))
        .isEqualTo("#00ff00");
    assertThat(warnings).isEmpty();
  }
}
