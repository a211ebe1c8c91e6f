/** What both back ends need to write and define classes. */
@NullMarked
package dev.pathvm.compiler.bytecode;

import org.jspecify.annotations.NullMarked;
