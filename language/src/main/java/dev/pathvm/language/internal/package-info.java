/** What the other modules of PathVM need of the language. Not API. */
@NullMarked
package dev.pathvm.language.internal;

import org.jspecify.annotations.NullMarked;
