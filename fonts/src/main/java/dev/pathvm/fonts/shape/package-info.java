/**
 * Turns characters into placed glyphs. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.fonts.shape.Itemiser} cuts text into runs of one font, script and
 *       direction, and {@link dev.pathvm.fonts.shape.Clusters} gives their characters in the form
 *       that the font has.
 *   <li>{@link dev.pathvm.fonts.shape.Shaper} applies a run's features in the order that its script
 *       asks for, with {@link dev.pathvm.fonts.shape.Joining} for Arabic, and {@link
 *       dev.pathvm.fonts.shape.IndicShaper} for Devanagari and its relatives.
 * </ol>
 */
@NullMarked
package dev.pathvm.fonts.shape;

import org.jspecify.annotations.NullMarked;
