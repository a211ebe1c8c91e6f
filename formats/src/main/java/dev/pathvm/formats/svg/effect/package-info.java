/**
 * What is done to an element's picture, in the order of {@link
 * dev.pathvm.formats.svg.effect.Effects}.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.svg.effect.Filters} reads {@link
 *       dev.pathvm.formats.svg.effect.FilterFunctions}, and each {@code filter}'s {@link
 *       dev.pathvm.formats.svg.effect.Primitives} into a {@link
 *       dev.pathvm.formats.svg.effect.FilterGraph}.
 *   <li>{@link dev.pathvm.formats.svg.effect.ClipPaths} cuts it to a {@code clipPath} or to {@link
 *       dev.pathvm.formats.svg.effect.ClipShapes}.
 *   <li>Its mask, its opacity and its blend mode follow.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.svg.effect;

import org.jspecify.annotations.NullMarked;
