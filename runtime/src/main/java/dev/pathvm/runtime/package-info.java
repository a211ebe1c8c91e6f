/**
 * Loading, evaluating and drawing shapes. Start at {@link dev.pathvm.runtime.ParametricShape}.
 *
 * <p>The origin is the top-left corner of the top-left pixel, and y grows downwards.
 */
@NullMarked
package dev.pathvm.runtime;

import org.jspecify.annotations.NullMarked;
