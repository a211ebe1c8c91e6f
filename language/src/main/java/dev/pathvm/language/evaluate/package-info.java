/**
 * Runs a tree once, with values that are nodes of the builder's graph. That inlines calls, unrolls
 * loops, folds constants and checks types in one pass, and leaves a model. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.language.evaluate.Driver} starts on a file, which {@link
 *       dev.pathvm.language.evaluate.Loader} has read, and {@link
 *       dev.pathvm.language.evaluate.Budget} limits the work.
 *   <li>{@link dev.pathvm.language.evaluate.Executor} runs statements, and {@link
 *       dev.pathvm.language.evaluate.Evaluator} and {@link dev.pathvm.language.evaluate.Calls} work
 *       out expressions.
 *   <li>{@link dev.pathvm.language.evaluate.ParameterStatements} and {@link
 *       dev.pathvm.language.evaluate.Declarations} declare what users see.
 *   <li>{@link dev.pathvm.language.evaluate.DrawingCommands}, {@link
 *       dev.pathvm.language.evaluate.Lettering}, {@link
 *       dev.pathvm.language.evaluate.BlockStatements} and {@link
 *       dev.pathvm.language.evaluate.PlacedShape} make the scene.
 * </ol>
 */
@NullMarked
package dev.pathvm.language.evaluate;

import org.jspecify.annotations.NullMarked;
