/**
 * OpenType's layout tables, applied to a list of glyphs. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.fonts.layout.Face} is a font without its outlines.
 *   <li>{@link dev.pathvm.fonts.layout.LookupList} finds the lookups of a script's features.
 *   <li>{@link dev.pathvm.fonts.layout.Pass} takes a lookup over the glyphs, and matches contexts.
 *   <li>{@link dev.pathvm.fonts.layout.Substitution} and {@link
 *       dev.pathvm.fonts.layout.Positioning} are its two kinds, for {@code GSUB} and {@code GPOS}.
 *   <li>{@link dev.pathvm.fonts.layout.Pairs} answers for two glyphs alone, and {@link
 *       dev.pathvm.fonts.layout.Closure} for a whole subset.
 * </ol>
 *
 * <p>Tables are read in place. Lengths are in font units with y up, and an int that is called a
 * subtable, a coverage or the like is its offset in the table.
 */
@NullMarked
package dev.pathvm.fonts.layout;

import org.jspecify.annotations.NullMarked;
