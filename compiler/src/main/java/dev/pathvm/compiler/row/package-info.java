/**
 * Code for one evaluation.
 *
 * <ol>
 *   <li>{@link Schedule} orders the work and gives values their slots.
 *   <li>{@link Rerolling} cuts it into methods, and rolls repetitions into loops.
 *   <li>{@link Liveness} decides which values stay in locals.
 *   <li>{@link RunLister} lists each method's code.
 *   <li>{@link Reach} finds the parameters that each method depends on.
 *   <li>{@link RowEmitter} writes the classes, with one {@link SharedMethod} for listings of one
 *       form.
 * </ol>
 */
@NullMarked
package dev.pathvm.compiler.row;

import org.jspecify.annotations.NullMarked;
