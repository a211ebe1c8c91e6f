/**
 * The {@code playground} command: a local server for a page of live sliders.
 *
 * <ol>
 *   <li>{@code Server} admits a request. {@code Assets} has the page, and {@code Routes} the rest.
 *   <li>A {@code Document}, from disk or the {@code Gallery}, is compiled to a {@code Version}.
 *   <li>The page owns the values, and sends them with each request. {@code Drag} and {@code
 *       Playback} change some, which go back with the frame.
 *   <li>{@code Screen} redraws, and sends what changed. {@code SourceLines} links picture and text.
 *   <li>{@code Export} and {@code Defaults} keep the present values in a file or in the source.
 * </ol>
 */
@NullMarked
package dev.pathvm.cli.playground;

import org.jspecify.annotations.NullMarked;
