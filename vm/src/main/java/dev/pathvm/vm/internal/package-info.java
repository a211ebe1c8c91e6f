/** Helpers shared with sibling modules. Not API. */
@NullMarked
package dev.pathvm.vm.internal;

import org.jspecify.annotations.NullMarked;
