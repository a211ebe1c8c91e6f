/**
 * Programs: what an FMT ({@code .rwy}) file holds.
 *
 * <p>Read or write one with {@link dev.pathvm.vm.Fmt}, or make one with {@link
 * dev.pathvm.vm.ProgramBuilder}. A {@link dev.pathvm.vm.Program} that exists has been verified.
 */
@NullMarked
package dev.pathvm.vm;

import org.jspecify.annotations.NullMarked;
