/**
 * Writes SVG. Not API. {@code SvgWriter} turns the scene's nodes into elements of a {@code Markup},
 * with {@code Gradients} for paints that SVG has, {@code Patches} for those that it lacks, and
 * {@code Filters} for effects.
 */
@NullMarked
package dev.pathvm.formats.svgout;

import org.jspecify.annotations.NullMarked;
