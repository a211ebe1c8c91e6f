package dev.pathvm.formats.image;

import dev.pathvm.vm.scene.Bitmap;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Applies a JPEG's Exif orientation, as browsers do. Cameras store pixels as the sensor lay. */
final class Orientation {
  private static final int EXIF_SEGMENT = 0xffe1;
  private static final int START_OF_SCAN = 0xffda;
  private static final int EXIF = 0x45786966;
  private static final int ORIENTATION_TAG = 0x0112;
  private static final int ENTRY_BYTES = 12;

  private Orientation() {}

  static Bitmap upright(Bitmap stored, byte[] jpeg) {
    int code = code(ByteBuffer.wrap(jpeg));
    if (code < 2 || code > 8) {
      return stored;
    }
    boolean transposed = code > 4;
    boolean fromRight = code == 2 || code == 3 || code == 7 || code == 8;
    boolean fromBottom = code == 3 || code == 4 || code == 6 || code == 7;
    int width = transposed ? stored.height : stored.width;
    int[] pixels = new int[stored.pixels.length];
    for (int i = 0; i < pixels.length; i++) {
      int x = transposed ? i / width : i % width;
      int y = transposed ? i % width : i / width;
      pixels[i] =
          stored
              .pixels[
              (fromBottom ? stored.height - 1 - y : y) * stored.width
                  + (fromRight ? stored.width - 1 - x : x)];
    }
    return new Bitmap(width, pixels.length / width, pixels);
  }

  /** Exif's number from 1 to 8, or 0 if there is none. */
  private static int code(ByteBuffer jpeg) {
    for (int at = 2;
        at + 18 <= jpeg.limit() && jpeg.getChar(at) != START_OF_SCAN;
        at += 2 + jpeg.getChar(at + 2)) {
      if (jpeg.getChar(at) == EXIF_SEGMENT && jpeg.getInt(at + 4) == EXIF) {
        return codeInTiff(jpeg.position(at + 10).slice());
      }
    }
    return 0;
  }

  private static int codeInTiff(ByteBuffer tiff) {
    tiff.order(tiff.get(0) == 'I' ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
    int directory = tiff.getInt(4);
    if (directory < 0 || directory > tiff.limit() - 2) {
      return 0;
    }
    int entries = Math.min(tiff.getChar(directory), (tiff.limit() - directory - 2) / ENTRY_BYTES);
    for (int i = 0; i < entries; i++) {
      int entry = directory + 2 + ENTRY_BYTES * i;
      if (tiff.getChar(entry) == ORIENTATION_TAG) {
        return tiff.getChar(entry + 8);
      }
    }
    return 0;
  }
}
