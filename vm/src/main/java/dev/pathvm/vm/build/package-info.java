/**
 * The one way in: the language and every importer make their models here. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.vm.build.Graph} numbers values as they are made, folding constants and
 *       sharing equal work.
 *   <li>{@link dev.pathvm.vm.build.Maths} says what FMT lacks in FMT's own operations.
 *   <li>{@link dev.pathvm.vm.build.Timeline}, {@link dev.pathvm.vm.build.Easing}, {@link
 *       dev.pathvm.vm.build.Morph} and {@link dev.pathvm.vm.build.PathMeasure} say motion in those.
 *   <li>{@link dev.pathvm.vm.build.ModelBuilder} takes declarations, and a scene whose fields are
 *       those nodes.
 *   <li>{@link dev.pathvm.vm.build.Inliner} brings in a finished model.
 *   <li>{@link dev.pathvm.vm.build.Emitter} writes the instructions that are needed, and gives each
 *       node its address.
 * </ol>
 */
@NullMarked
package dev.pathvm.vm.build;

import org.jspecify.annotations.NullMarked;
