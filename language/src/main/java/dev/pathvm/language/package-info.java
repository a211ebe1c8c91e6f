/**
 * The {@code .shape} language. Start at {@link dev.pathvm.language.ShapeLanguage}.
 *
 * <p>Behind it, {@code syntax} makes a tree of the text, and {@code evaluate} runs that once to
 * make a model, with the types of {@code value} and the built-in names of {@code library}. {@code
 * print} goes the other way.
 */
@NullMarked
package dev.pathvm.language;

import org.jspecify.annotations.NullMarked;
