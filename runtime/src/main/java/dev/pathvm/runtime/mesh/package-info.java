/** Turns polygons into triangles. Not API. */
@NullMarked
package dev.pathvm.runtime.mesh;

import org.jspecify.annotations.NullMarked;
