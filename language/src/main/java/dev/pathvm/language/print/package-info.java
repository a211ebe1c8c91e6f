/**
 * From a model to text. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.language.print.Printer} brings the model into a graph, and writes its
 *       nodes.
 *   <li>{@link dev.pathvm.language.print.DeclarationText} writes what users see.
 *   <li>{@link dev.pathvm.language.print.ValueText} writes the code as expressions.
 *   <li>{@link dev.pathvm.language.print.PathText}, {@link dev.pathvm.language.print.PaintText} and
 *       {@link dev.pathvm.language.print.FilterText} write the rest of the scene, as {@link
 *       dev.pathvm.language.print.Definitions} with made-up names.
 * </ol>
 */
@NullMarked
package dev.pathvm.language.print;

import org.jspecify.annotations.NullMarked;
