/**
 * Fonts, as the scene and its targets see them. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.vm.text.FontService}, which the {@code fonts} module provides, reads a
 *       {@link dev.pathvm.vm.text.Font} and shapes characters to {@link
 *       dev.pathvm.vm.text.ShapedText}.
 *   <li>{@link dev.pathvm.vm.text.Characters} tells which characters need no shaping: they are set
 *       from a font's pairs, which takes no service and makes no garbage.
 *   <li>{@link dev.pathvm.vm.text.Embedding} replaces each font of a model with a {@link
 *       dev.pathvm.vm.text.StoredFont}, which holds what the model's texts need and can be written.
 * </ol>
 *
 * <p>Lengths are in ems, with x to the right and y down from the baseline.
 */
@NullMarked
package dev.pathvm.vm.text;

import org.jspecify.annotations.NullMarked;
