package dev.pathvm.cli.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.text.Repertoire;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

final class WebTest {
  @BeforeAll
  static void needsTheScript() {
    Page.assumeScript();
  }

  @Test
  void aSimplePageIsUnderAMegabyteWithItsNotices() throws IOException {
    byte[] page =
        Page.export("gauge", ParametricShape.load(Path.of("../examples/shapes/gauge.shape")));

    assertThat(page.length).isLessThan(1_000_000);
    assertThat(new String(page, UTF_8))
        .contains("TeaVM", "JCraft", "TERMS AND CONDITIONS FOR USE")
        .containsOnlyOnce("</script>");
  }

  @Test
  void aSitesFilesHavePlainNamesThatNeverClash() {
    Map<String, ShapeInstance> shapes = new LinkedHashMap<>();
    for (String title : List.of("index", "a b", "A-b", "../<猫>", "nul")) {
      shapes.put(title, ParametricShape.parse("size 4, 4").newInstance());
    }

    Map<String, byte[]> site = new Web(warning -> {}).site(shapes, Repertoire.DEFAULT);

    assertThat(site.keySet())
        .hasSize(17)
        .contains(
            "index.html",
            "pathvm.js",
            "index-2.html",
            "a-b.png",
            "A-b-2.pvm",
            "shape.html",
            "shapenul.html");
    assertThat(new String(site.get("index.html"), UTF_8)).contains("../&lt;猫&gt;");
  }
}
