/**
 * From text to a tree. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.language.syntax.Source} knows the text's lines.
 *   <li>{@link dev.pathvm.language.syntax.Lexer} cuts it into tokens.
 *   <li>{@link dev.pathvm.language.syntax.Parser} makes statements, with the help of the parsers
 *       for declarations, drawing, clauses and expressions.
 *   <li>{@link dev.pathvm.language.syntax.Diagnostics} collects the errors of this stage and the
 *       next.
 * </ol>
 */
@NullMarked
package dev.pathvm.language.syntax;

import org.jspecify.annotations.NullMarked;
