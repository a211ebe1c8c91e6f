/**
 * Turns scenes into triangles. Not API.
 *
 * <ol>
 *   <li>{@code Assembler} copies from a {@code KeptMesh} what has only moved.
 *   <li>{@code Tessellator} walks the plan, and cuts each outline, within its {@code ClipStack},
 *       into {@code ConvexPolygon}s.
 *   <li>{@code Shading} splits those until the colour is linear over each: by {@code Bands} and
 *       {@code Sectors} for gradients, and by {@code TriangleSplitter} for FMT's triangles.
 *   <li>{@code TriangleBuffer} takes each part as a fan, and {@code KeptParts} keeps those of a
 *       fill that does not change.
 * </ol>
 *
 * <p>{@code Silhouette} takes the same walk, and joins the outlines into one to be measured.
 */
@NullMarked
package dev.pathvm.runtime.mesh;

import org.jspecify.annotations.NullMarked;
