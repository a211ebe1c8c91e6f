/**
 * From a program to an optimised graph, for both back ends.
 *
 * <ol>
 *   <li>{@link ScalarProgram} splits pairs into lanes, and marks what the live slots need.
 *   <li>{@link LaneGraph} folds constants and shares equal work as nodes are added.
 *   <li>{@link Interval} tracks what each node can be, so that no rewrite changes a bit.
 *   <li>{@link EagerOrder} orders nodes so that values die young.
 * </ol>
 */
@NullMarked
package dev.pathvm.compiler.optimise;

import org.jspecify.annotations.NullMarked;
