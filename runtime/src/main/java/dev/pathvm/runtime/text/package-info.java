/**
 * Sets a scene's text, without garbage once warm. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.runtime.text.Wording} gathers the characters that the text has at
 *       present, with {@link dev.pathvm.runtime.text.Numerals} for its numbers.
 *   <li>{@link dev.pathvm.runtime.text.Glyphs} turns them into glyphs: from the fonts' pairs if
 *       they are plain and may change, and otherwise as {@link
 *       dev.pathvm.runtime.text.ShapingCache} has them.
 *   <li>{@link dev.pathvm.runtime.text.Lines} breaks those into lines, where {@link
 *       dev.pathvm.runtime.text.Breaks} allows, and shrinks them to fit.
 *   <li>{@link dev.pathvm.runtime.text.Typesetter} places each glyph.
 * </ol>
 */
@NullMarked
package dev.pathvm.runtime.text;

import org.jspecify.annotations.NullMarked;
