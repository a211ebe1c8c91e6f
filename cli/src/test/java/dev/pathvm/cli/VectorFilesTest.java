package dev.pathvm.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.pathvm.formats.Pdf;
import dev.pathvm.formats.ShapeReader;
import dev.pathvm.formats.Svg;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;

/** What our SVG and PDF say, beyond how they look. */
class VectorFilesTest {
  private static final String CARD =
      """
      <svg xmlns="http://www.w3.org/2000/svg" width="85.6mm" height="54mm"><rect width="9" height="9"/></svg>""";

  private static ShapeInstance shape(String source) {
    return ParametricShape.parse("size 200, 100\n" + source).newInstance();
  }

  private static ShapeInstance read(String svg) {
    return new ShapeReader().read(svg.getBytes(UTF_8), Path.of("x.svg")).newInstance();
  }

  private static String svg(ShapeInstance instance) {
    return new String(Svg.encode(instance, Canvas.of(instance), 0), UTF_8);
  }

  @Test
  void aRadialDiscWithAHoleIsOnePathOfArcs() {
    String svg =
        svg(
            shape(
                "fill path { add circle((50, 50), 40); hole circle((50, 50), 10) } with radial((50, 50), 40, #f00, #00f)"));
    assertThat(svg)
        .containsOnlyOnce("<path")
        .containsOnlyOnce("<radialGradient")
        .hasSizeLessThan(900);
    assertThat(svg)
        .containsPattern("d=\"M[^AL]*(A40 40 0 0 1[^AL]*){4}ZM[^AL]*(A10 10 0 0 0[^AL]*){4}Z\"");
  }

  @Test
  void aHoleKeepsItsCurvesThoughAnotherCrossesTheOutline() {
    assertThat(
            svg(
                shape(
                    "fill path { add rectangle((0, 0), (90, 90)); hole circle((30, 30), 10); hole circle((90, 50), 20) } with #f00")))
        .contains("A10 10")
        .doesNotContain("A20 20");
  }

  @Test
  void partsGetIdsAndTextStaysText() {
    String svg =
        svg(
            shape(
                "part label { text \"<a> & b\" at (9, 50) size 20 with #000 }\npart label { fill circle((9, 9), 5) with #000 }"));
    assertThat(svg)
        .contains(
            "id=\"label\"",
            "id=\"label-2\" data-name=\"label\"",
            "aria-label=\"&#60;a&#62; &#38; b\"");
    assertThat(read(svg).shape().part("label").name()).isEqualTo("label");
  }

  @Test
  void aStopBeyondTheEndLengthensTheGradient() {
    assertThat(
            svg(
                shape(
                    "fill circle((50, 50), 40) with linear((0, 0), (50, 0), #000 at 0, #fff at 2)")))
        .contains("x2=\"100\"");
  }

  @Test
  void aConicGradientIsNamedInAWarning() {
    ShapeInstance instance = shape("fill circle((50, 50), 40) with conic((50, 50), 0, #f00, #00f)");
    List<String> warnings = new ArrayList<>();
    Svg.encode(instance, Canvas.of(instance), 0, warnings::add);
    assertThat(warnings).singleElement().asString().contains("conic");
  }

  @Test
  void millimetresAreKept() throws IOException {
    ShapeInstance card = read(CARD);
    assertThat(svg(card)).contains("width=\"85.6mm\" height=\"54mm\"");
    try (PDDocument pdf = Loader.loadPDF(Pdf.encode(card, Canvas.of(card), 0))) {
      assertThat(pdf.getPage(0).getMediaBox().getWidth() * 25.4 / 72).isCloseTo(85.6, within(1e-3));
    }
  }

  @Test
  void textCanBeSearchedHoweverItIsPainted() throws IOException {
    ShapeInstance instance =
        shape(
            """
        shadow (2, 2) blur 2 with #0008 { text "Office plain" at (9, 20) size 14 with #000 }
        text "Ζωή graded" at (9, 50) size 14 with linear((0, 0), (99, 0), #f00, #00f)
        blur 1 { text "blurred" at (9, 80) size 14 with #000 }""");
    byte[] bytes = Pdf.encode(instance, Canvas.of(instance), 0);
    try (PDDocument pdf = Loader.loadPDF(bytes)) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("Office plain", "Ζωή graded", "blurred");
    }
    assertThat(Pdf.encode(instance, Canvas.of(instance), 0)).isEqualTo(bytes);
  }

  @Test
  void cardsFillPagesAndOneTooLargeIsRefused() throws IOException {
    ShapeInstance card = read(CARD);
    ShapeInstance poster = read(CARD.replace("85.6mm", "300mm"));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Pdf pdf = Pdf.cards(Pdf.Paper.A4)) {
      assertThatThrownBy(() -> pdf.save(out)).hasMessageContaining("at least one page");
      for (int i = 0; i < 21; i++) {
        pdf.add(card, Canvas.of(card), 0);
      }
      assertThatThrownBy(() -> pdf.add(poster, Canvas.of(poster), 0))
          .hasMessageContaining("300 by 54 mm does not fit");
      pdf.save(out);
    }
    try (PDDocument pdf = Loader.loadPDF(out.toByteArray())) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(3);
    }
  }
}
