package dev.pathvm.formats.pdf;

import dev.pathvm.formats.pdf.PdfFile.Resource;
import dev.pathvm.formats.vector.Colour;
import dev.pathvm.formats.vector.Picture;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.scene.Bitmap;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;

/** Stores bitmaps without loss, with their alpha as a soft mask. */
final class ImageWriter {
  private final PdfFile file;

  /** Spares a logo that is on every page from being converted for each. */
  private final Map<Bitmap, Map<List<Boolean>, Resource>> known = new WeakHashMap<>();

  ImageWriter(PdfFile file) {
    this.file = file;
  }

  /** A picture's pixels, or their luminance. */
  Resource of(Picture picture, boolean grey) {
    return known
        .computeIfAbsent(picture.bitmap(), unused -> new HashMap<>())
        .computeIfAbsent(List.of(picture.smooth(), grey), unused -> store(picture, grey));
  }

  private Resource store(Picture picture, boolean grey) {
    int[] pixels = picture.bitmap().pixels;
    byte[] colours = new byte[3 * pixels.length];
    byte[] alphas = new byte[pixels.length];
    boolean opaque = true;
    // Readers smooth colour and alpha apart, so a clear pixel takes the colour of the one before
    // it.
    int shown =
        Argb.straighten(Arrays.stream(pixels).filter(pixel -> pixel != 0).findFirst().orElse(0));
    for (int i = 0; i < pixels.length; i++) {
      shown = pixels[i] == 0 ? shown : Argb.straighten(pixels[i]);
      int rgb = grey ? Colour.of(shown).grey().argb() : shown;
      colours[3 * i] = (byte) (rgb >> 16);
      colours[3 * i + 1] = (byte) (rgb >> 8);
      colours[3 * i + 2] = (byte) rgb;
      alphas[i] = (byte) (pixels[i] >> 24);
      opaque &= alphas[i] == -1;
    }
    Map<String, Object> entries = entries(picture, "DeviceRGB");
    if (!opaque) {
      entries.put("SMask", file.stream(entries(picture, "DeviceGray"), alphas));
    }
    return file.stream(entries, colours);
  }

  private static Map<String, Object> entries(Picture picture, String space) {
    Bitmap bitmap = picture.bitmap();
    return new HashMap<>(
        Map.of(
            "Subtype",
            "Image",
            "Width",
            bitmap.width,
            "Height",
            bitmap.height,
            "ColorSpace",
            space,
            "BitsPerComponent",
            8,
            "Interpolate",
            picture.smooth()));
  }
}
