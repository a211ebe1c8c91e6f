/**
 * Loops over many rows at once.
 *
 * <ol>
 *   <li>{@link ColumnPlan} separates what varies between rows from what does not.
 *   <li>{@link Fusion} groups operations into formulas.
 *   <li>{@link ColumnPlanner} orders the loops and allocates their columns.
 *   <li>{@link KernelEmitter} writes a loop for each formula.
 * </ol>
 */
@NullMarked
package dev.pathvm.compiler.column;

import org.jspecify.annotations.NullMarked;
