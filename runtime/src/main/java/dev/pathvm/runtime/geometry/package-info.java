/**
 * The one geometry: turns paths and pens into polygons, in double precision and in the scene's own
 * units. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.runtime.geometry.PathResolver} reads a path's values from the {@link
 *       dev.pathvm.runtime.geometry.Bindings} into exact {@link
 *       dev.pathvm.runtime.geometry.Curves}, and trims, combines and transforms them.
 *   <li>{@link dev.pathvm.runtime.geometry.Flattener} makes chords of them.
 *   <li>{@link dev.pathvm.runtime.geometry.Dasher} and {@link dev.pathvm.runtime.geometry.Stroker}
 *       widen those by a pen.
 *   <li>{@link dev.pathvm.runtime.geometry.Tracer} runs these steps, and gives {@link
 *       dev.pathvm.runtime.geometry.Polygons}.
 * </ol>
 */
@NullMarked
package dev.pathvm.runtime.geometry;

import org.jspecify.annotations.NullMarked;
