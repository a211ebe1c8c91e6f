/**
 * Reads Lottie animations into models whose {@code time} is seconds from the first frame. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.lottie.Archive} finds the animation in a file, and {@code
 *       JsonValue} parses it.
 *   <li>{@code LottieAssets} refuses precompositions that never end.
 *   <li>{@code Composition} makes a node of each layer, with its {@code LayerTransform}, {@code
 *       Masks} and {@code LayerEffects}.
 *   <li>{@code ShapeGroup} applies {@code Styles} and modifiers to the {@code Spline}s of {@code
 *       Primitives}; {@code TextLayer} sets letters.
 *   <li>{@code Properties} gives all of them their values: constants, {@code SlotParameters}, or a
 *       {@code Track} of keyframes as seen by a {@code Clock}.
 * </ol>
 *
 * <p>Where Lottie 1.0 is silent, a thing means what it does in both lottie-web and Skottie; where
 * those differ, what it does in After Effects.
 */
@NullMarked
package dev.pathvm.formats.lottie;

import org.jspecify.annotations.NullMarked;
