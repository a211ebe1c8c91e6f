/**
 * Turns styled geometry into nodes of the scene.
 *
 * <ol>
 *   <li>A {@link dev.pathvm.formats.svg.draw.DocumentContext} holds what one document's elements
 *       share, and a {@link dev.pathvm.formats.svg.draw.ElementScope} says where one of them is
 *       drawn.
 *   <li>{@link dev.pathvm.formats.svg.draw.StylePainter} fills and strokes, with {@link
 *       dev.pathvm.formats.svg.draw.GradientServers}, {@link dev.pathvm.formats.svg.draw.Patterns}
 *       and the colours of {@link dev.pathvm.formats.svg.draw.StyleParameters}; {@link
 *       dev.pathvm.formats.svg.draw.Markers} go on the vertices.
 *   <li>Each result is a {@link dev.pathvm.formats.svg.draw.Piece}, which {@link
 *       dev.pathvm.formats.svg.draw.Blocks} wraps in no more than it needs.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.svg.draw;

import org.jspecify.annotations.NullMarked;
