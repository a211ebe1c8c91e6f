/**
 * Writes SVG. Not API. {@code SvgWriter} turns the scene's nodes into elements of a {@code Markup},
 * with {@code GradientWriter} for paints that SVG has, {@code Patches} for those that it lacks, and
 * {@code FilterWriter} for effects.
 */
@NullMarked
package dev.pathvm.formats.svgout;

import org.jspecify.annotations.NullMarked;
