/**
 * Binds the columns of a table to a shape's parameters, by one set of rules for the command line
 * and for Spark.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.table.Headings} matches a header to the parameters.
 *   <li>Each {@link dev.pathvm.formats.table.Column} then reads its cells.
 *   <li>A {@link dev.pathvm.formats.table.Lane} puts a value into an instance or a batch.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.table;

import org.jspecify.annotations.NullMarked;
