package dev.pathvm.cli.batch;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.Json;
import dev.pathvm.cli.PictureOptions;
import dev.pathvm.formats.Png;
import dev.pathvm.runtime.Raster;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Packs pictures in shelves onto one sheet, and indexes them in TexturePacker's JSON (hash) format.
 */
final class Atlas {
  /** Clear pixels around each picture, so that filtering does not bleed into its neighbour. */
  private static final int PADDING = 2;

  private record Frame(String name, Raster picture, int x, int y) {}

  private final Limits limits;
  private final Map<String, Raster> pictures = new LinkedHashMap<>();
  private long area;

  Atlas(Limits limits) {
    this.limits = limits;
  }

  void add(String name, Raster picture) {
    area += (long) (picture.width() + PADDING) * (picture.height() + PADDING);
    limits.check(Limit.CANVAS_PIXELS, area, "the atlas");
    if (pictures.putIfAbsent(name, picture) != null) {
      throw new PathVmException(
          "an earlier frame is also named " + Names.quote(name) + "; put {row} in --name");
    }
  }

  /** Writes the sheet, and beside it the index. */
  void write(Path file) throws IOException {
    if (pictures.isEmpty()) {
      throw new PathVmException("an atlas needs at least one row");
    }
    List<Frame> frames = pack();
    int width =
        frames.stream().mapToInt(frame -> frame.x() + frame.picture().width()).max().orElseThrow()
            + PADDING;
    int height =
        frames.stream().mapToInt(frame -> frame.y() + frame.picture().height()).max().orElseThrow()
            + PADDING;
    limits.check(Limit.CANVAS_PIXELS, (long) width * height, "the atlas");
    Raster sheet =
        PictureOptions.allocate(
            "an atlas",
            width,
            height,
            () -> new Raster(new int[Math.multiplyExact(width, height)], 0, width, width, height));
    for (Frame frame : frames) {
      Raster picture = frame.picture();
      for (int y = 0; y < picture.height(); y++) {
        System.arraycopy(
            picture.pixels(),
            y * picture.width(),
            sheet.pixels(),
            (frame.y() + y) * width + frame.x(),
            picture.width());
      }
    }
    byte[] index = Json.pretty(json -> index(json, frames, file, sheet)).getBytes(UTF_8);
    try (AtomicFile image = new AtomicFile(file)) {
      image.stream().write(Png.encode(sheet));
      AtomicFile.write(indexOf(file), index);
      image.commit();
    }
  }

  static Path indexOf(Path sheet) {
    return sheet.resolveSibling(Extensions.stem(sheet) + ".json");
  }

  private List<Frame> pack() {
    long widest = pictures.values().stream().mapToLong(Raster::width).max().orElseThrow() + PADDING;
    long width = PADDING + widest * (long) Math.ceil(Math.sqrt((double) area) / (double) widest);
    List<Frame> frames = new ArrayList<>();
    int x = PADDING;
    int y = PADDING;
    int shelf = 0;
    for (Map.Entry<String, Raster> entry : pictures.entrySet()) {
      Raster picture = entry.getValue();
      if (x + picture.width() + PADDING > width) {
        x = PADDING;
        y += shelf + PADDING;
        shelf = 0;
      }
      frames.add(new Frame(entry.getKey(), picture, x, y));
      x += picture.width() + PADDING;
      shelf = Math.max(shelf, picture.height());
    }
    return frames;
  }

  private static void index(JsonGenerator json, List<Frame> frames, Path file, Raster sheet)
      throws IOException {
    json.writeStartObject();
    json.writeObjectFieldStart("frames");
    for (Frame frame : frames) {
      json.writeObjectFieldStart(frame.name());
      box(json, "frame", frame.picture(), frame.x(), frame.y());
      json.writeBooleanField("rotated", false);
      json.writeBooleanField("trimmed", false);
      box(json, "spriteSourceSize", frame.picture(), 0, 0);
      box(json, "sourceSize", frame.picture());
      json.writeEndObject();
    }
    json.writeEndObject();
    json.writeObjectFieldStart("meta");
    json.writeStringField("app", "PathVM");
    json.writeStringField("version", "1.0");
    json.writeStringField("image", String.valueOf(file.getFileName()));
    json.writeStringField("format", "RGBA8888");
    box(json, "size", sheet);
    json.writeStringField("scale", "1");
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void box(JsonGenerator json, String field, Raster size, int... corner)
      throws IOException {
    json.writeObjectFieldStart(field);
    for (int i = 0; i < corner.length; i++) {
      json.writeNumberField(i == 0 ? "x" : "y", corner[i]);
    }
    json.writeNumberField("w", size.width());
    json.writeNumberField("h", size.height());
    json.writeEndObject();
  }
}
