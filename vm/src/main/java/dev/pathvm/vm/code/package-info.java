/**
 * What the instructions mean: the interpreter, and the arithmetic that all engines share. Not API.
 */
@NullMarked
package dev.pathvm.vm.code;

import org.jspecify.annotations.NullMarked;
