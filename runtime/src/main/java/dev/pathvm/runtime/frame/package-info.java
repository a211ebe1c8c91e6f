/**
 * Draws a frame. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.runtime.frame.Painter} starts and ends it.
 *   <li>For a partial repaint, a {@link dev.pathvm.runtime.frame.History} first finds what has been
 *       damaged.
 *   <li>{@link dev.pathvm.runtime.frame.Recorder} walks the plan into a display list. {@link
 *       dev.pathvm.runtime.frame.Fills} gives each fill its shape, or {@link
 *       dev.pathvm.runtime.frame.Labels} its glyphs, and {@link dev.pathvm.runtime.frame.Paints}
 *       its shader.
 *   <li>Filters and patterns are drawn apart on the way, unless the {@link
 *       dev.pathvm.runtime.frame.LayerCache} has them.
 *   <li>The {@code raster} package plays the list.
 * </ol>
 */
@NullMarked
package dev.pathvm.runtime.frame;

import org.jspecify.annotations.NullMarked;
