/** The {@code pathvm} command. Its commands and flags are the interface, not these classes. */
@NullMarked
package dev.pathvm.cli;

import org.jspecify.annotations.NullMarked;
