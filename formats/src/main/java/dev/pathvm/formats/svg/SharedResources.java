package dev.pathvm.formats.svg;

import dev.pathvm.formats.image.BitmapDecoder;
import dev.pathvm.formats.internal.FontSources;
import dev.pathvm.formats.svg.draw.Blocks;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Limits;

/** What a file shares with the SVG images inside it, so that they count towards the same limits. */
record SharedResources(Blocks blocks, Work work, BitmapDecoder bitmaps, FontSources fonts) {
  Limits limits() {
    return blocks.builder.limits;
  }
}
