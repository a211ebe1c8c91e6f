/** Turns polygons into pixels. Not API. */
@NullMarked
package dev.pathvm.runtime.raster;

import org.jspecify.annotations.NullMarked;
