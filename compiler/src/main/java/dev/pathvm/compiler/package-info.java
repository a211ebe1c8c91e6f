/**
 * The front of the JIT. Not API.
 *
 * <ol>
 *   <li>{@code optimise} turns a program into a graph of operations on single floats.
 *   <li>{@code row} writes that graph as code for one evaluation, behind {@link RowCode}.
 *   <li>{@code column} plans it as loops over many rows, behind {@link ColumnCode}.
 * </ol>
 */
@NullMarked
package dev.pathvm.compiler;

import org.jspecify.annotations.NullMarked;
