/**
 * DrawingML's preset shapes (ECMA-376, part 1, 20.1.9) as models. Not API.
 *
 * <ol>
 *   <li>{@code PresetDefinitions} finds a preset in the XML that the build takes from Apache POI's
 *       jar.
 *   <li>{@code Guides} lowers its formulas, and {@code PresetPath} its paths.
 *   <li>{@link dev.pathvm.formats.office.PresetBuilder} declares its parameters, outputs and
 *       handles, and paints it.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.office;

import org.jspecify.annotations.NullMarked;
