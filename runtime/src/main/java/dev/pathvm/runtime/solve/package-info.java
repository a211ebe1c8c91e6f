/**
 * Finds the values at which some residuals vanish. Not API.
 *
 * <p>{@link dev.pathvm.runtime.solve.Search} tries starts, and from each a {@link
 * dev.pathvm.runtime.solve.Descent} goes downhill within the {@link
 * dev.pathvm.runtime.solve.Variable}s' ranges.
 */
@NullMarked
package dev.pathvm.runtime.solve;

import org.jspecify.annotations.NullMarked;
