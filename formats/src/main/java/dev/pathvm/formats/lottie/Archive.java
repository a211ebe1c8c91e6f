package dev.pathvm.formats.lottie;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * The animations and images in a file: JSON, JSON in gzip as in Telegram's stickers, or a dotLottie
 * zip of version 1 or 2. Nothing is ever written to disk.
 */
final class Archive {
  /** What an entry counts as, beyond its content, so that empty ones are bounded too. */
  private static final int ENTRY_BYTES = 512;

  private final Map<String, byte[]> animations = new LinkedHashMap<>();
  private final Map<String, byte[]> images = new HashMap<>();
  private final Limits limits;
  private JsonValue manifest = JsonValue.ABSENT;

  Archive(byte[] bytes, Limits limits) {
    this.limits = limits;
    try {
      if (isZip(bytes)) {
        unzip(bytes);
      } else {
        animations.put(
            "0",
            isGzip(bytes)
                ? Input.read(
                    new GZIPInputStream(new ByteArrayInputStream(bytes)),
                    limits,
                    "the unpacked file")
                : bytes);
      }
    } catch (IOException | IllegalArgumentException e) {
      String cause = e.getMessage() == null ? "it is cut short" : Names.printable(e.getMessage());
      throw new PathVmException("it cannot be unpacked: " + cause, e);
    }
    if (animations.isEmpty()) {
      throw new PathVmException(
          "this zip is no dotLottie: it has no JSON in 'a/' or 'animations/'");
    }
  }

  static boolean isZip(byte[] bytes) {
    return bytes.length > 3 && bytes[0] == 'P' && bytes[1] == 'K' && bytes[2] == 3 && bytes[3] == 4;
  }

  static boolean isGzip(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  private void unzip(byte[] bytes) throws IOException {
    long total = 0;
    try (ZipInputStream zip =
        new ZipInputStream(new ByteArrayInputStream(bytes), StandardCharsets.UTF_8)) {
      for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
        byte[] content = Input.read(zip, limits, "the unpacked zip");
        total += content.length + ENTRY_BYTES;
        limits.check(Limit.FILE_BYTES, total, "the unpacked zip");
        String name = lastName(entry.getName());
        String path = "/" + entry.getName().replace('\\', '/');
        String folder = lastName(path.substring(0, path.lastIndexOf('/')));
        if (name.equals("manifest.json")) {
          manifest = parse(content, name);
        } else if (!folder.equals("a") && !folder.equals("animations")) {
          images.put(name, content);
        } else if (name.endsWith(".json") && !name.startsWith("._")) {
          animations.put(name.substring(0, name.length() - ".json".length()), content);
        }
      }
    }
  }

  private static String lastName(String path) {
    return path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
  }

  /** The animations' names, starting with the one that a player shows first. */
  List<String> names() {
    Set<String> names = new LinkedHashSet<>();
    names.add(manifest.get("initial").text("animation"));
    names.add(manifest.text("activeAnimationId"));
    manifest.get("animations").list().forEach(listed -> names.add(listed.text("id")));
    names.addAll(animations.keySet());
    names.retainAll(animations.keySet());
    return List.copyOf(names);
  }

  /** Whether a player would start with one of the file's themes in place of the slots. */
  boolean startsThemed(String name) {
    return manifest.get("animations").list().stream()
        .anyMatch(
            listed -> listed.text("id").equals(name) && !listed.text("initialTheme").isEmpty());
  }

  JsonValue animation(String name) {
    byte[] content = animations.get(name);
    if (content == null) {
      throw new PathVmException(Names.unknown("animation", name, names()));
    }
    return manifest.isPresent() ? parse(content, name + ".json") : JsonValue.parse(content, limits);
  }

  private JsonValue parse(byte[] content, String name) {
    try {
      return JsonValue.parse(content, limits);
    } catch (PathVmException e) {
      throw e.at(Names.quote(name));
    }
  }

  Optional<byte[]> image(String path) {
    return Optional.ofNullable(images.get(lastName(path)));
  }
}
