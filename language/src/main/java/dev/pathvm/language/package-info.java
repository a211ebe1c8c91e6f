/** The {@code .shape} language. Start at {@link dev.pathvm.language.ShapeLanguage}. */
@NullMarked
package dev.pathvm.language;

import org.jspecify.annotations.NullMarked;
