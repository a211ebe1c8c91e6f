/** The {@code playground} command: a local server for a page of live sliders. */
@NullMarked
package dev.pathvm.cli.playground;

import org.jspecify.annotations.NullMarked;
