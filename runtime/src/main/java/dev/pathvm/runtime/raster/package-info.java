/**
 * Turns polygons into pixels. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.runtime.raster.Edges} clips an outline's edges, and stores them in fixed
 *       point for an {@link dev.pathvm.runtime.raster.Item} of a {@link
 *       dev.pathvm.runtime.raster.DisplayList}.
 *   <li>{@link dev.pathvm.runtime.raster.Bands} cuts the picture into bands, and shares them among
 *       threads.
 *   <li>A {@link dev.pathvm.runtime.raster.Player} goes through the items in one band, and opens
 *       their layers.
 *   <li>{@link dev.pathvm.runtime.raster.Cells} turns edges into runs of coverage.
 *   <li>{@link dev.pathvm.runtime.raster.Blitter} blends a colour or a {@link
 *       dev.pathvm.runtime.raster.Shader} through them onto a {@link
 *       dev.pathvm.runtime.raster.Surface}.
 * </ol>
 *
 * <p>A pixel never depends on which band or window it is painted in, so threads and partial
 * repaints give the pixels of a whole frame.
 */
@NullMarked
package dev.pathvm.runtime.raster;

import org.jspecify.annotations.NullMarked;
