/**
 * Loops over many rows at once.
 *
 * <ol>
 *   <li>{@link ColumnPlan} separates what varies between rows from what does not.
 *   <li>{@link ColumnOrder} orders what varies.
 *   <li>{@link Fusion} cuts that order into loops, which {@link LoopBuilder} keeps vectorisable.
 *   <li>{@link ColumnPlanner} adds the loops of trigonometry, and allocates the columns.
 *   <li>{@link KernelEmitter} writes each {@link Formula}, once for all shapes.
 * </ol>
 */
@NullMarked
package dev.pathvm.compiler.column;

import org.jspecify.annotations.NullMarked;
