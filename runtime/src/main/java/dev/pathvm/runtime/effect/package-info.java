/**
 * Filters: effects on whole pictures. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.runtime.effect.FilterSpace} chooses the pixels that a filter works in.
 *   <li>{@link dev.pathvm.runtime.effect.FilterBounds} finds how much of each step is needed, and
 *       how far each reaches.
 *   <li>{@link dev.pathvm.runtime.effect.Filterer} runs the steps on surfaces from a {@link
 *       dev.pathvm.runtime.effect.SurfacePool}.
 * </ol>
 */
@NullMarked
package dev.pathvm.runtime.effect;

import org.jspecify.annotations.NullMarked;
