package dev.pathvm.formats;

import dev.pathvm.formats.lottie.LottieReader;
import dev.pathvm.formats.pack.PackCodec;
import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.formats.svg.SvgImport;
import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.pvm.PvmReader;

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
  SVG,
  /** A whole shape, {@code .pvm}. */
  PVM,
  /** A Lottie animation: {@code .json}, {@code .lottie} or {@code .tgs}. */
  LOTTIE;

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
    if (PvmReader.recognises(bytes)) {
      return PVM;
    }
    if (LottieReader.recognises(bytes)) {
      return LOTTIE;
    }
    return SvgImport.recognises(bytes) ? SVG : SHAPE;
  }
}
