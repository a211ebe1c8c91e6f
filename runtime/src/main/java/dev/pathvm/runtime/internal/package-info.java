/** What sibling modules need of shapes and instances, and users do not. Not API. */
@NullMarked
package dev.pathvm.runtime.internal;

import org.jspecify.annotations.NullMarked;
