/**
 * The {@code batch} command: rows in, values and pictures out.
 *
 * <ol>
 *   <li>{@code Feed} and {@code TextInput} turn the bytes that have arrived into text.
 *   <li>{@code CsvRows} or {@code JsonRows} cut it into rows.
 *   <li>{@code ResultTable} says where each parameter's value comes from.
 *   <li>{@code Pipeline} deals chunks of rows to {@code Worker}s, which solve, evaluate, measure
 *       and draw.
 *   <li>It writes their {@code ResultText}, and has {@code Pictures} stored, in the input's order.
 * </ol>
 */
@NullMarked
package dev.pathvm.cli.batch;

import org.jspecify.annotations.NullMarked;
