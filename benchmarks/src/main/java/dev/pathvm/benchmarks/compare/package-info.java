/**
 * PathVM beside what a Java programmer would otherwise use, for {@code benchmarks/compare}.
 *
 * <ol>
 *   <li>{@link Compare} picks the modes.
 *   <li>{@link Evaluations} and {@link Frames} set up each job for PathVM and for its peers: the
 *       {@link PlainInterpreter}, and each {@link Peer} that draws.
 *   <li>{@link Contest} times them in turns.
 *   <li>The results are then checked against each other, so that no side wins by doing less.
 * </ol>
 */
@NullMarked
package dev.pathvm.benchmarks.compare;

import org.jspecify.annotations.NullMarked;
