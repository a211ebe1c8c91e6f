package dev.pathvm.cli.picture;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.cli.Json;
import dev.pathvm.cli.JsonTree;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The lists of where an atlas's pictures lie. */
final class AtlasIndex {
  private final List<Page> pages;
  private final List<String> images;
  private final Set<String> keys = new HashSet<>();

  /**
   * @param images the name of each page's file
   */
  AtlasIndex(List<Page> pages, List<String> images) {
    this.pages = pages;
    this.images = images;
  }

  /** libGDX takes a line with a colon for a field, and a blank one for the end of a page. */
  static boolean canName(String name) {
    return !name.isBlank() && name.chars().noneMatch(c -> c == ':' || c < ' ');
  }

  /** libGDX's format. Its offsets, and so our pivots, are from the bottom left. */
  String gdx() {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < pages.size(); i++) {
      Page page = pages.get(i);
      text.append(i == 0 ? "" : "\n").append(images.get(i)).append('\n');
      field(text, "size", page.width, page.height);
      text.append("format:RGBA8888\nfilter:Linear,Linear\nrepeat:none\n");
      for (Page.Region region : page.inOrderOfRows()) {
        Sprite sprite = region.entry().sprite();
        PixelRectangle whole = sprite.whole();
        PixelRectangle box = region.box();
        text.append(sprite.name()).append('\n');
        field(text, "bounds", box.x(), box.y(), box.width(), box.height());
        field(
            text,
            "offsets",
            sprite.kept().x(),
            whole.height() - sprite.kept().bottom(),
            whole.width(),
            whole.height());
        if (region.entry().index() >= 0) {
          field(text, "index", region.entry().index());
        }
        Sprite.Pivot pivot = sprite.pivot();
        if (pivot != null) {
          field(text, "pivot", Math.round(pivot.x()), Math.round(whole.height() - pivot.y()));
        }
      }
    }
    return text.toString();
  }

  private static void field(StringBuilder text, String name, int... values) {
    text.append(
        IntStream.of(values)
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(",", name + ":", "\n")));
  }

  /** TexturePacker's JSON (hash) for one page. Ask once for each. */
  String json(int number) throws IOException {
    Page page = pages.get(number);
    return Json.pretty(
        json -> {
          json.writeStartObject();
          json.writeObjectFieldStart("frames");
          for (Page.Region region : page.inOrderOfRows()) {
            frame(json, region);
          }
          json.writeEndObject();
          json.writeObjectFieldStart("meta");
          json.writeStringField("app", "PathVM");
          json.writeStringField("version", "1.0");
          json.writeStringField("image", images.get(number));
          json.writeStringField("format", "RGBA8888");
          box(json, "size", new PixelRectangle(0, 0, page.width, page.height), false);
          json.writeStringField("scale", "1");
          if (number == 0 && pages.size() > 1) {
            json.writeFieldName("related_multi_packs");
            JsonTree.write(
                json,
                images.stream().skip(1).map(image -> image.replaceFirst("png$", "json")).toList());
          }
          json.writeEndObject();
          json.writeEndObject();
        });
  }

  private void frame(JsonGenerator json, Page.Region region) throws IOException {
    Sprite sprite = region.entry().sprite();
    int index = region.entry().index();
    String key = sprite.name() + (index < 0 ? "" : "_" + index);
    if (!keys.add(key)) {
      throw new PathVmException(
          "two frames would be named " + Names.quote(key) + "; put {row} in --name");
    }
    json.writeObjectFieldStart(key);
    box(json, "frame", region.box(), true);
    json.writeBooleanField("rotated", false);
    json.writeBooleanField("trimmed", !sprite.kept().equals(sprite.whole()));
    box(json, "spriteSourceSize", sprite.kept(), true);
    box(json, "sourceSize", sprite.whole(), false);
    Sprite.Pivot pivot = sprite.pivot();
    if (pivot != null) {
      // Engines know it by either name.
      for (String field : List.of("pivot", "anchor")) {
        json.writeFieldName(field);
        JsonTree.write(
            json,
            new TreeMap<>(
                Map.of(
                    "x",
                    pivot.x() / sprite.whole().width(),
                    "y",
                    pivot.y() / sprite.whole().height())));
      }
    }
    json.writeEndObject();
  }

  private static void box(JsonGenerator json, String field, PixelRectangle box, boolean withCorner)
      throws IOException {
    json.writeObjectFieldStart(field);
    if (withCorner) {
      json.writeNumberField("x", box.x());
      json.writeNumberField("y", box.y());
    }
    json.writeNumberField("w", box.width());
    json.writeNumberField("h", box.height());
    json.writeEndObject();
  }
}
