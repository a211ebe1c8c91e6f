/** RVG files. Not API. */
@NullMarked
package dev.pathvm.formats.rvg;

import org.jspecify.annotations.NullMarked;
