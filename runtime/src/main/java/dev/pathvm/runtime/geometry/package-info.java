/**
 * Turns paths and pens into polygons, in double precision and in the shape's own units. Not API.
 */
@NullMarked
package dev.pathvm.runtime.geometry;

import org.jspecify.annotations.NullMarked;
