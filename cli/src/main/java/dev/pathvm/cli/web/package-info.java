/**
 * Writes pages on which shapes run in a browser. {@link dev.pathvm.cli.web.Web} is the way in.
 *
 * <ol>
 *   <li>{@link dev.pathvm.cli.web.Exhibit} stores a shape, and draws its still from what was
 *       stored.
 *   <li>{@link dev.pathvm.cli.web.Script} finds the {@code web} module's script, or has it built.
 *   <li>{@link dev.pathvm.cli.web.Html} puts them into a page.
 * </ol>
 */
@NullMarked
package dev.pathvm.cli.web;

import org.jspecify.annotations.NullMarked;
