package dev.pathvm.formats.svg;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.pathvm.formats.Looks;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SvgFileTest {
  private static final String BOX = "<rect width='9' height='9'/>";

  private final Svgs svgs = new Svgs();

  @Test
  void nothingOutsideTheFileIsRead(@TempDir Path folder) throws IOException {
    URI part =
        Files.writeString(
                folder.resolve("part.svg"), Svgs.document("<rect id='r' width='99' height='99'/>"))
            .toUri();
    URI types = Files.writeString(folder.resolve("types.dtd"), "not a DTD").toUri();
    String doctype =
        "<!DOCTYPE svg SYSTEM '"
            + types
            + "' [<!ENTITY own '10'><!ENTITY other SYSTEM '"
            + part
            + "'>]>";
    String body =
        "<rect width='&own;' height='&own;'/>&other;<image href='"
            + part
            + "'/><use href='"
            + part
            + "#r'/>";
    assertThat(Looks.area(svgs.file("\n<?xml version='1.0'?>" + doctype + Svgs.document(body))))
        .isEqualTo(100);
    assertThat(svgs.warnings).hasSize(3).allMatch(warning -> warning.contains("never read"));
  }

  @Test
  void compressedAndUtf16FilesReadAlike() throws IOException {
    ByteArrayOutputStream compressed = new ByteArrayOutputStream();
    try (OutputStream out = new GZIPOutputStream(compressed)) {
      out.write(Svgs.document(BOX).getBytes(UTF_16));
    }
    assertThat(Looks.area(svgs.reader.read(compressed.toByteArray(), Looks.NAME).newInstance()))
        .isEqualTo(81);
  }

  @Test
  void aDeclaredEncodingIsFollowedUnlessTheBytesAreUtf8() {
    String text = "<?xml version='1.0' encoding='Shift_JIS'?><svg><g id='空'>" + BOX + "</g></svg>";
    for (Charset saved : List.of(Charset.forName("Shift_JIS"), UTF_8)) {
      assertThat(
              Svgs.outline(
                  Shapes.model(svgs.reader.read(text.getBytes(saved), Looks.NAME)).scene()))
          .contains("'空'");
    }
  }

  @Test
  void ourLimitsHoldInPlaceOfTheJdks() {
    String body =
        "<desc>"
            + "&e;".repeat(70_000)
            + "&lt;".repeat(200_000)
            + "</desc>"
            + "<g>".repeat(120)
            + BOX
            + "</g>".repeat(120);
    byte[] svg = ("<!DOCTYPE svg [<!ENTITY e 'ha'>]>" + Svgs.document(body)).getBytes(UTF_8);
    assertThat(
            Looks.area(
                svgs.reader
                    .withLimits(Limits.DEFAULT.with(Limit.NESTING, 500))
                    .read(svg, Looks.NAME)
                    .newInstance()))
        .isEqualTo(81);
    assertThatThrownBy(() -> svgs.reader.read(svg, Looks.NAME))
        .hasMessageContaining("the nesting limit");
  }

  @Test
  void faultsAreSentencesWithTheirPlace() {
    assertThatThrownBy(() -> svgs.file("<svg>\n<use xlink:href='#a'/></svg>"))
        .hasMessageStartingWith("test: line 2, column 23: the prefix 'xlink' is not declared")
        .hasMessageNotContaining("http");
    assertThatThrownBy(() -> svgs.file("<svg><g></svg>"))
        .hasMessageContainingAll("line 1", "end-tag");
    assertThatThrownBy(() -> svgs.file("<html/>")).hasMessageEndingWith("it is XML, but not SVG");
    assertThatThrownBy(() -> svgs.file("<svg width='0' height='0'/>"))
        .hasMessageEndingWith("its size, 0 by 0, is not positive");
    assertThatThrownBy(
            () -> new ShapeReader().read("<svg><use href='#a'/></svg>".getBytes(UTF_8), Looks.NAME))
        .hasMessageContaining("'#a'");
  }

  /** Thirty levels, in each of which NEXT names the one before. */
  private static String levels(String level, String start) {
    return Svgs.document(
        IntStream.range(1, 30)
                .mapToObj(i -> level.replace("THIS", "g" + i).replace("NEXT", "#g" + (i - 1)))
                .collect(
                    Collectors.joining("", "<defs><rect id='g0' width='1' height='1'/>", "</defs>"))
            + start);
  }

  @Test
  void patternsInPatternsAreSharedAndNotMultiplied() {
    String text =
        levels(
            "<pattern id='THIS' width='1' height='1'>"
                + "<rect width='9' height='9' fill='url(NEXT) red'/>".repeat(2)
                + "</pattern>",
            "<rect width='9' height='9' fill='url(#g29)'/>");
    assertThat(Looks.area(svgs.file(text))).isEqualTo(81);
  }

  static List<String> endless() {
    String entities =
        IntStream.range(1, 12)
            .mapToObj(i -> "<!ENTITY e" + i + " '" + ("&e" + (i - 1) + ";").repeat(9) + "'>")
            .collect(Collectors.joining());
    String variables =
        IntStream.range(1, 30)
            .mapToObj(i -> "--v" + i + ":var(--v" + (i - 1) + ")var(--v" + (i - 1) + ");")
            .collect(Collectors.joining());
    return List.of(
        Svgs.document("<g>".repeat(5000)),
        levels(
            "<marker id='THIS' overflow='visible'><path d='M0 0h0h0h0' stroke='red' style='marker:url(NEXT)'/></marker>",
            "<path d='M0 0h0' marker-end='url(#g29)'/>"),
        levels("<g id='THIS'><use href='NEXT'/><use href='NEXT'/></g>", "<use href='#g29'/>"),
        levels(
            "<marker id='THIS' overflow='visible'><path d='M0 0h1h1' stroke='red' style='marker:url(NEXT)'/></marker>",
            "<path d='M0 0h9' marker-end='url(#g29)'/>"),
        levels(
            "<mask id='THIS'>"
                + "<rect width='9' height='9' mask='url(NEXT)'/>".repeat(2)
                + "</mask>",
            "<rect width='9' height='9' mask='url(#g29)'/>"),
        levels(
            "<clipPath id='THIS'>"
                + "<circle r='9' clip-path='url(NEXT)'/>".repeat(2)
                + "</clipPath>",
            "<circle r='9' clip-path='url(#g29)'/>"),
        Svgs.document("<g style='--v0:a;" + variables + "fill:var(--v29)'/>"),
        Svgs.document(
            "<style>:not(*)"
                + " g".repeat(30)
                + "{fill:red}</style>"
                + "<g>".repeat(80)
                + "</g>".repeat(80)),
        "<!DOCTYPE svg [<!ENTITY e0 'ha'>" + entities + "]>" + Svgs.document("&e11;"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("endless")
  void whatMultipliesWithoutEndPassesALimit(String text) {
    Limits small = Limits.DEFAULT.with(Limit.FRAME_WORK, 3_000_000).with(Limit.PATH_STEPS, 50_000);
    assertThatThrownBy(
            () ->
                Looks.draw(
                    svgs.reader
                        .withLimits(small)
                        .read(text.getBytes(UTF_8), Looks.NAME)
                        .newInstance()))
        .isInstanceOf(LimitException.class);
  }
}
