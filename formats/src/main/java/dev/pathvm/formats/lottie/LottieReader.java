package dev.pathvm.formats.lottie;

import dev.pathvm.formats.internal.ReadOptions;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.TextEncoding;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;

/** Lowers a Lottie animation to one model, whose picture is a pure function of {@code time}. */
public final class LottieReader {
  private static final int SNIFFED_BYTES = 4096;

  /** A brace and a quote, after any byte-order mark, white space and comments. */
  private static final Pattern OBJECT =
      Pattern.compile("\\uFEFF?%1$s\\{%1$s\"".formatted("(?:\\s++|//.*+|/\\*(?s:.*?)\\*/)*+"));

  private LottieReader() {}

  /** Whether a file is a zip, or starts as a JSON object does, with or without gzip around it. */
  public static boolean recognises(byte[] bytes) {
    byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, SNIFFED_BYTES));
    if (Archive.isGzip(bytes)) {
      try (GZIPInputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
        start = in.readNBytes(SNIFFED_BYTES);
      } catch (IOException e) {
        return false;
      }
    }
    return Archive.isZip(bytes)
        || OBJECT.matcher(new String(start, TextEncoding.of(start))).lookingAt();
  }

  /**
   * The names of a file's animations, the first being the one that is read unless another is asked
   * for.
   */
  public static List<String> animations(byte[] bytes, Limits limits) {
    return Archive.isZip(bytes) ? new Archive(bytes, limits).names() : List.of();
  }

  /**
   * Reads a file's content.
   *
   * @throws PathVmException with the place and the cause
   */
  public static Model read(byte[] bytes, ReadOptions options) {
    Archive archive = new Archive(bytes, options.limits());
    options.warnOfOthers(archive.names().size());
    String name = Objects.requireNonNullElse(options.selection().item(), archive.names().get(0));
    JsonValue root = archive.animation(name);
    if (!root.isObject() || !root.has("layers")) {
      throw new PathVmException("this JSON is no Lottie animation: it has no 'layers'");
    }
    LottieReading animation = new LottieReading(root, options.limits(), options.colourParameters());
    if (archive.startsThemed(name)) {
      animation.warn("its theme is not applied; set the slots' parameters instead");
    }
    Model model =
        build(animation, options, image -> archive.image(image).or(() -> beside(image, options)));
    animation.report(options::warn);
    return model;
  }

  /** Only files within the animation's own folder are read, wherever a name or a link leads. */
  private static Optional<byte[]> beside(String name, ReadOptions options) {
    Path file = options.file();
    if (file == null) {
      return Optional.empty();
    }
    try {
      Path folder = file.toAbsolutePath().resolveSibling(".").toRealPath();
      Path image = folder.resolve(name.replaceFirst("^/+", "")).toRealPath();
      return image.startsWith(folder) && Files.isRegularFile(image)
          ? Optional.of(Input.read(image, options.limits()))
          : Optional.empty();
    } catch (IOException | InvalidPathException e) {
      return Optional.empty();
    }
  }

  private static Model build(
      LottieReading animation, ReadOptions options, Function<String, Optional<byte[]>> files) {
    JsonValue root = animation.root;
    ModelBuilder builder = animation.builder;
    LeanNodes nodes = animation.nodes;
    float width = positive(root, "w", "width");
    float height = positive(root, "h", "height");
    int size = builder.pointParameter("size", width, height);
    builder.declare(new Declaration.FrameRate(positive(root, "fr", "frame rate")));
    Clock clock = clock(animation);
    declareMarkers(animation, clock.first());
    Node layers =
        new Composition(
                animation,
                new LottieAssets(animation, files),
                new EmbeddedGlyphs(animation, options.fonts()),
                root.get("layers"),
                clock)
            .node();
    return builder.build(
        nodes.transformed(
            nodes.scaling(builder.maths.divide(size, builder.point(width, height))),
            new Node.Clip(nodes.rectangle(0, 0, width, height), FillRule.NON_ZERO, layers)));
  }

  private static float positive(JsonValue root, String key, String what) {
    float value = (float) root.number(key, 0);
    if (value <= 0) {
      throw root.get(key).fault("its " + what + " ('" + key + "') must be above zero");
    }
    return value;
  }

  /** The out point is the first frame that is not shown, so the clock stops just short of it. */
  private static Clock clock(LottieReading animation) {
    JsonValue root = animation.root;
    float in = (float) root.number("ip", 0);
    float out = (float) root.number("op", Double.NEGATIVE_INFINITY);
    float length = (float) ((out - (double) in) / animation.frameRate);
    if (!(length >= 0 && Float.isFinite(length))) {
      throw root.get("op")
          .fault("its last frame ('op') is missing, before its first ('ip'), or out of reach");
    }
    Maths maths = animation.maths;
    int time = animation.builder.numberParameter("time", 0, 0, length);
    float last = Math.max(in, Math.nextDown(out));
    return new Clock(
        maths.within(animation.nodes.sum(animation.frames(time), maths.number(in)), in, last),
        in,
        last);
  }

  private static void declareMarkers(LottieReading animation, double first) {
    Set<String> names = new HashSet<>();
    int count = 0;
    for (JsonValue marker : animation.root.get("markers").list()) {
      String comment = marker.text("cm").strip();
      count++;
      String name = comment.isEmpty() ? "marker" + count : comment;
      while (!names.add(name)) {
        name += "_" + count;
      }
      double from = (marker.number("tm", first) - first) / animation.frameRate;
      double length = Math.max(0, marker.number("dr", 0)) / animation.frameRate;
      animation.builder.declare(new Declaration.Clip(name, (float) from, (float) (from + length)));
    }
  }
}
