/**
 * What paints look like. Not API.
 *
 * <p>{@link dev.pathvm.runtime.paint.Gradients} gives a gradient's colour at any point. For pixels,
 * {@link dev.pathvm.runtime.paint.RampTables} samples its ramp once, and a shader for each kind of
 * paint fills spans.
 */
@NullMarked
package dev.pathvm.runtime.paint;

import org.jspecify.annotations.NullMarked;
