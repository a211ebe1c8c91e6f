/**
 * Bitmaps in, for SVG, Lottie and image parameters. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.image.DataUrl} gives the bytes that a {@code data:} URL holds.
 *   <li>{@link dev.pathvm.formats.image.BitmapDecoder} checks an image's size against the limits,
 *       and then decodes it.
 *   <li>{@link dev.pathvm.formats.image.Orientation} turns a photograph upright.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.image;

import org.jspecify.annotations.NullMarked;
