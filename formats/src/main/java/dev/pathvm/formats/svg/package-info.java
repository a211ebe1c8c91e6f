/**
 * Reads SVG, by resolving its element tree straight into a scene.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.svg.xml} parses the file, {@link dev.pathvm.formats.svg.css}
 *       styles it, and {@link dev.pathvm.formats.svg.value} reads the values.
 *   <li>{@link dev.pathvm.formats.svg.SvgPicture} finds its size, and {@link
 *       dev.pathvm.formats.svg.TreeResolver} walks it.
 *   <li>{@link dev.pathvm.formats.svg.draw} paints shapes, {@link dev.pathvm.formats.svg.text} text
 *       and {@link dev.pathvm.formats.svg.EmbeddedImages} images; {@link
 *       dev.pathvm.formats.svg.effect} filters, clips and masks them.
 *   <li>{@link dev.pathvm.formats.svg.SvgImport} makes the model, which stretches with its {@code
 *       size}.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.svg;

import org.jspecify.annotations.NullMarked;
