/**
 * Writes PDF. Not API.
 *
 * <ol>
 *   <li>{@code Pages} gives each sheet a page, or with a {@code CardGrid} a place on one.
 *   <li>{@code PdfWriter} turns its scene into the operators of a {@code Content} stream, with
 *       {@code Shadings}, {@code ImageWriter} and {@code Fonts} for what those refer to.
 *   <li>{@code PdfFile} holds every object once, in PDFBox's document.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.pdf;

import org.jspecify.annotations.NullMarked;
