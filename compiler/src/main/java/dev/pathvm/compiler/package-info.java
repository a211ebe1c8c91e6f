/** The optimiser and its back ends. Not API. */
@NullMarked
package dev.pathvm.compiler;

import org.jspecify.annotations.NullMarked;
