/**
 * What the writers of SVG and PDF share. Not API.
 *
 * <ol>
 *   <li>{@code Sheet} is one instance on its canvas, with its size on paper.
 *   <li>{@code VectorWriter} goes through its scene, and leaves out what does not show.
 *   <li>{@code Figures} gives each path its {@code Subpath}s, and each pen its {@code LineStyle}.
 *   <li>{@code Extents} bounds a node, and {@code Picture} is a node or an image paint as pixels.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.vector;

import org.jspecify.annotations.NullMarked;
