/**
 * The built-in names. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.language.library.Reference} says how each is called and what it does.
 *   <li>{@link dev.pathvm.language.library.Prelude} defines those that the language can say itself.
 *   <li>{@link dev.pathvm.language.library.Builtins} finds the others, which are written in a class
 *       for each topic and get their values as {@link dev.pathvm.language.library.Arguments}.
 * </ol>
 */
@NullMarked
package dev.pathvm.language.library;

import org.jspecify.annotations.NullMarked;
