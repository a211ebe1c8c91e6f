/** The chunks and scanlines that stills, animations and atlases share. */
@NullMarked
package dev.pathvm.formats.png;

import org.jspecify.annotations.NullMarked;
