package dev.pathvm.formats.lottie;

import dev.pathvm.formats.image.BitmapDecoder;
import dev.pathvm.formats.image.DataUrl;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.ModelBuilder;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Rectangle;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** An animation's precompositions and images. */
final class LottieAssets {
  /**
   * The JSON values in a precomposition, counting those inside others at each use, and its depth.
   */
  private record Size(long values, int depth) {}

  private static final Size UNFINISHED = new Size(0, 0);

  /** Reading this many JSON values takes about as long as making one instruction. */
  static final int VALUES_PER_INSTRUCTION = 8;

  /** What a layer counts as, beyond its own JSON. */
  private static final int LAYER_VALUES = 64;

  private final LottieReading animation;
  private final Function<String, Optional<byte[]>> files;
  private final BitmapDecoder decoder;
  private final Map<String, JsonValue> byId = new HashMap<>();
  private final Map<String, Size> sizes = new HashMap<>();
  private final Map<String, Node> images = new HashMap<>();

  /**
   * Checks that the precompositions come to an end, before any is built.
   *
   * @param files gives the content of an image that the animation names
   */
  LottieAssets(LottieReading animation, Function<String, Optional<byte[]>> files) {
    this.animation = animation;
    this.files = files;
    decoder = new BitmapDecoder(animation.limits);
    animation.root.get("assets").list().forEach(asset -> byId.putIfAbsent(asset.text("id"), asset));
    measure(animation.root.get("layers"), 0);
  }

  private Size measure(JsonValue layers, int level) {
    long count = 0;
    int depth = 0;
    for (JsonValue layer : layers.list()) {
      Size inner =
          layer.integer("ty", -1) == Composition.PRECOMPOSITION
              ? measureInside(layer, level + 1)
              : new Size(0, 0);
      count += LAYER_VALUES + layer.size + inner.values;
      depth = Math.max(depth, inner.depth);
      animation.limits.check(
          Limit.INSTRUCTIONS, count / VALUES_PER_INSTRUCTION, "placing each precomposition");
    }
    return new Size(count, depth + 1);
  }

  private Size measureInside(JsonValue layer, int level) {
    String id = layer.text("refId");
    Size size = sizes.putIfAbsent(id, UNFINISHED);
    if (UNFINISHED.equals(size)) {
      throw layer.fault("the precomposition " + Names.quote(id) + " holds itself");
    }
    animation.limits.check(
        Limit.NESTING,
        level + (size == null ? 0 : size.depth - 1),
        "the precomposition " + Names.quote(id));
    if (size == null) {
      size = measure(layersOf(layer), level);
      sizes.put(id, size);
    }
    return size;
  }

  /** The layers that a precomposition layer shows. */
  JsonValue layersOf(JsonValue layer) {
    return byId.getOrDefault(layer.text("refId"), JsonValue.ABSENT).get("layers");
  }

  /** The picture of an image layer. */
  Node image(String id) {
    return images.computeIfAbsent(id, this::load);
  }

  private Node load(String id) {
    JsonValue own = byId.getOrDefault(id, JsonValue.ABSENT);
    String slot = own.text("sid");
    JsonValue asset = animation.root.get("slots").get(slot).get("p").or(own);
    Bitmap bitmap = decode(id, asset);
    if (bitmap == null && slot.isEmpty()) {
      return Node.EMPTY;
    }
    Bitmap shown = bitmap == null ? Bitmap.EMPTY : bitmap;
    double width = asset.number("w", own.number("w", shown.width));
    double height = asset.number("h", own.number("h", shown.height));
    ModelBuilder builder = animation.builder;
    return new Node.Fill(
        animation.nodes.rectangle(0, 0, width, height),
        FillRule.NON_ZERO,
        new Paint.Image(
            shown,
            slot.isEmpty() ? "" : animation.parameters.other(slot, Declaration.Type.IMAGE, ""),
            new Rectangle(builder.point(0, 0), builder.point(width, height)),
            Paint.Image.Fit.COVER,
            Paint.Spread.PAD,
            true));
  }

  private @Nullable Bitmap decode(String id, JsonValue asset) {
    String file = asset.longText("p");
    boolean embedded = DataUrl.is(file);
    String name = Names.quote(embedded || file.isEmpty() ? id : asset.text("u") + file);
    try {
      Optional<byte[]> bytes =
          embedded
              ? Optional.of(DataUrl.decode(file))
              : file.isEmpty() ? Optional.empty() : files.apply(asset.text("u") + file);
      if (bytes.isPresent()) {
        return decoder.decode(bytes.get());
      }
      animation.warn(
          "the image " + name + " is left out: it is not in the file, nor in its folder");
    } catch (LimitException e) {
      throw e;
    } catch (PathVmException e) {
      animation.warn("the image " + name + " is left out: " + e.getMessage());
    }
    return null;
  }
}
