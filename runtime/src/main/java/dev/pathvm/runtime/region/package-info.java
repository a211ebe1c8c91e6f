/**
 * Booleans of regions. Not API. {@code Overlay} is the way in, and takes these steps:
 *
 * <ol>
 *   <li>{@code Operands} holds the loops, and a {@code Rule} says which points are kept.
 *   <li>{@code Clearance} looks for edges that touch. If none do, {@code Nesting} keeps, turns or
 *       drops whole loops, and that is all.
 *   <li>{@code PlaneSweep} moves a line down the plane, and finds where the inside begins and ends.
 *   <li>{@code Trapezoids} makes that into pieces for a mesh. Or {@code Boundary} collects it as
 *       edges and welds those that coincide, and {@code Loops} links them into outlines.
 * </ol>
 */
@NullMarked
package dev.pathvm.runtime.region;

import org.jspecify.annotations.NullMarked;
