/** SVG in and out. Not API. */
@NullMarked
package dev.pathvm.formats.svg;

import org.jspecify.annotations.NullMarked;
