/**
 * The runtime as a browser sees it. TeaVM compiles these classes, and all that they reach.
 *
 * <ol>
 *   <li>{@link dev.pathvm.web.Stage} reads a {@code .pvm}, and is where the scripts start.
 *   <li>{@link dev.pathvm.web.Values} turns parameters and outputs into a script's values, and
 *       back.
 *   <li>{@link dev.pathvm.web.Screen} redraws, and hands over the pixels that have changed.
 *   <li>{@link dev.pathvm.web.Playback} plays states and clips.
 * </ol>
 */
@NullMarked
package dev.pathvm.web;

import org.jspecify.annotations.NullMarked;
