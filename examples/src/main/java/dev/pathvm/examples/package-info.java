/** Small applications to copy from. Run them from the project's root. */
@NullMarked
package dev.pathvm.examples;

import org.jspecify.annotations.NullMarked;
