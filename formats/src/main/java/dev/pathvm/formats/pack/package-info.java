/** Icon packs. Not API. */
@NullMarked
package dev.pathvm.formats.pack;

import org.jspecify.annotations.NullMarked;
