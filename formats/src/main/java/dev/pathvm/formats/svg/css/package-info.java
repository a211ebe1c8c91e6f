/**
 * What style each element has.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.svg.css.Syntax} cuts CSS into rules and declarations, and {@link
 *       dev.pathvm.formats.svg.css.Specified} reads each for its {@link
 *       dev.pathvm.formats.svg.css.Property}.
 *   <li>{@link dev.pathvm.formats.svg.css.Sheets} finds the rules whose {@link
 *       dev.pathvm.formats.svg.css.Selectors} match an element.
 *   <li>{@link dev.pathvm.formats.svg.css.Cascade} picks the strongest declarations, and inherits
 *       the rest into a {@link dev.pathvm.formats.svg.css.Style}, with the {@link
 *       dev.pathvm.formats.svg.css.Variables} put in.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.svg.css;

import org.jspecify.annotations.NullMarked;
