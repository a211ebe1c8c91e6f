/** What the readers and writers share. Not API. */
@NullMarked
package dev.pathvm.formats.internal;

import org.jspecify.annotations.NullMarked;
