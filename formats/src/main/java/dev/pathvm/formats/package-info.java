/** Reading and writing the formats other than FMT and {@code .shape}. */
@NullMarked
package dev.pathvm.formats;

import org.jspecify.annotations.NullMarked;
