/**
 * FMT's bytes and rules, behind {@link dev.pathvm.vm.Fmt} and {@link dev.pathvm.vm.Program}. Not
 * API.
 *
 * <ol>
 *   <li>{@code FmtScan} finds the tables, which settles the layout.
 *   <li>{@code FmtReader} decodes their entries.
 *   <li>{@link dev.pathvm.vm.fmt.codec.Verifier} checks every program that is made.
 *   <li>{@link dev.pathvm.vm.fmt.codec.LayoutChange} rewrites one for the other layout.
 *   <li>{@code FmtWriter} encodes it.
 * </ol>
 */
@NullMarked
package dev.pathvm.vm.fmt.codec;

import org.jspecify.annotations.NullMarked;
