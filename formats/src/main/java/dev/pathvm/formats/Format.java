package dev.pathvm.formats;

import dev.pathvm.formats.pack.PackCodec;
import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.formats.svg.SvgText;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.internal.TextEncoding;
import java.util.Arrays;

/** The kinds of file that hold shapes. */
public enum Format {
  /** FMT, {@code .rwy}. */
  FMT,
  /** The text language, {@code .shape}. */
  SHAPE,
  /** RVG, {@code .rvg}. */
  RVG,
  /** An icon pack, {@code .iconpk}. */
  ICON_PACK,
  /** SVG, plain or compressed: {@code .svg} or {@code .svgz}. */
  SVG;

  private static final int SAMPLE = 4096;

  /** Recognises a file by its content. What is nothing else is taken for {@link #SHAPE}. */
  public static Format of(byte[] bytes) {
    if (Fmt.recognises(bytes)) {
      return FMT;
    }
    if (RvgCodec.recognises(bytes)) {
      return RVG;
    }
    if (PackCodec.recognises(bytes)) {
      return ICON_PACK;
    }
    byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, SAMPLE));
    return SvgText.isCompressed(bytes) || TextEncoding.decode(start).stripLeading().startsWith("<")
        ? SVG
        : SHAPE;
  }
}
