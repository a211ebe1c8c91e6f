/** The {@code batch} command: rows in, values and pictures out. */
@NullMarked
package dev.pathvm.cli.batch;

import org.jspecify.annotations.NullMarked;
