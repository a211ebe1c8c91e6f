/**
 * SVG's small grammars, and the plain values that they give. A parser returns null for text that is
 * not valid.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.svg.value.Scanner} reads numbers, words and brackets.
 *   <li>{@link dev.pathvm.formats.svg.value.Length}, {@link
 *       dev.pathvm.formats.svg.value.CssColour}, {@link dev.pathvm.formats.svg.value.PaintValue},
 *       {@link dev.pathvm.formats.svg.value.TransformList} and {@link
 *       dev.pathvm.formats.svg.value.AspectRatio} read one kind of value each.
 *   <li>{@link dev.pathvm.formats.svg.value.PathData} reads a path into {@link
 *       dev.pathvm.formats.svg.value.Segments}.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.svg.value;

import org.jspecify.annotations.NullMarked;
