/**
 * Plain FMT: the way up to a scene, and the one way down. Not API.
 *
 * <p>{@code Lifting} makes a model of a program. {@link dev.pathvm.vm.fmt.Lowering} goes back, in
 * these steps:
 *
 * <ol>
 *   <li>{@code NodeLowering} walks the scene, folding blocks into a {@code Surroundings}.
 *   <li>{@code PathLowering} makes contours of each path, by {@code OutlineSplitter} or else {@code
 *       PossibleContours}, and joins a fill's into one loop. {@code Picks} chooses between their
 *       points, with the help of {@code FiniteForms}.
 *   <li>{@code Strokes} draws open contours there and back; {@code GradientLowering} and {@code
 *       Tiles} turn paints into triangles.
 *   <li>{@code Freezing} has a {@link dev.pathvm.vm.fmt.Freezer} work out what needs geometry.
 *   <li>{@code OrderedClamps} rewrites the clamps that the format's own tools would stop at.
 *   <li>{@code Tables} gives each distinct entry its index.
 * </ol>
 */
@NullMarked
package dev.pathvm.vm.fmt;

import org.jspecify.annotations.NullMarked;
