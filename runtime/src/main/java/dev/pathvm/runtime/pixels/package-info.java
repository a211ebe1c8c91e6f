/** Turns polygons into pixels. Not API. */
@NullMarked
package dev.pathvm.runtime.pixels;

import org.jspecify.annotations.NullMarked;
