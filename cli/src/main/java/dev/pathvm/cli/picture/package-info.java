/**
 * Where the pictures of many rows go.
 *
 * <ol>
 *   <li>{@code Pictures} reads the options, and opens a {@code Sink} for each: {@code ImageFiles},
 *       {@code Film}, {@code Print} or {@code Atlas}.
 *   <li>On any thread, each sink makes what it needs of a row's {@code Shot}.
 *   <li>One thread stores those in the rows' order, and at the end finishes each sink.
 * </ol>
 *
 * An atlas keeps its {@code Sprite}s in a {@code Spool}, lays them on each {@code Page}, and lists
 * them with {@code AtlasIndex}.
 */
@NullMarked
package dev.pathvm.cli.picture;

import org.jspecify.annotations.NullMarked;
