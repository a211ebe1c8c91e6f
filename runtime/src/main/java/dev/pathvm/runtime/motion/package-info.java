/**
 * States, clips and presets, which move a shape by setting its parameters. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.runtime.motion.Pointer} finds the parts that are hovered and held.
 *   <li>{@link dev.pathvm.runtime.motion.StateMachine} picks each layer's transition.
 *   <li>A {@code Tween} takes one parameter to its new value, at a {@link
 *       dev.pathvm.runtime.motion.Pace}.
 *   <li>{@link dev.pathvm.runtime.motion.Playhead} moves {@code time} through a clip.
 * </ol>
 *
 * {@link dev.pathvm.runtime.motion.PresetReader} reads presets, and {@link
 * dev.pathvm.runtime.motion.PresetValues} fits them to a shape.
 */
@NullMarked
package dev.pathvm.runtime.motion;

import org.jspecify.annotations.NullMarked;
