/**
 * Reads TrueType and OpenType files. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.fonts.sfnt.Sfnt} finds a font's tables, in a plain file, a collection or
 *       a WOFF file. Every later read goes through a {@link dev.pathvm.fonts.sfnt.FontTable}, which
 *       checks it.
 *   <li>{@link dev.pathvm.fonts.sfnt.Description} reads the names, the style and the metrics.
 *   <li>{@link dev.pathvm.fonts.sfnt.Cmap} maps characters to glyphs.
 *   <li>{@link dev.pathvm.fonts.sfnt.Outlines} reads a glyph from {@code glyf} or {@code CFF}.
 * </ol>
 */
@NullMarked
package dev.pathvm.fonts.sfnt;

import org.jspecify.annotations.NullMarked;
