/**
 * Lays out {@code text} as SVG 2 does, without wrapping.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.svg.text.Letters} collects the characters of each {@link
 *       dev.pathvm.formats.svg.text.Span}, with their positions.
 *   <li>{@link dev.pathvm.formats.svg.text.Faces} picks fonts, and {@link
 *       dev.pathvm.formats.svg.text.Features} their features.
 *   <li>{@link dev.pathvm.formats.svg.text.Runs} shapes the characters into {@link
 *       dev.pathvm.formats.svg.text.Cluster}s, in the directions that {@link
 *       dev.pathvm.formats.svg.text.Levels} finds.
 *   <li>{@link dev.pathvm.formats.svg.text.ClusterLayout} places those on lines and along paths.
 *   <li>{@link dev.pathvm.formats.svg.text.TextElements} paints them: a plain line as the scene's
 *       text, and any other as outlines.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.svg.text;

import org.jspecify.annotations.NullMarked;
