/**
 * An SVG file as a tree of elements.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.svg.xml.XmlText} decompresses and decodes the bytes.
 *   <li>{@link dev.pathvm.formats.svg.xml.XmlReader} parses them within our limits, and fetches
 *       nothing.
 *   <li>{@link dev.pathvm.formats.svg.xml.SvgDocument} holds the {@link
 *       dev.pathvm.formats.svg.xml.SvgElement}s, and follows links between them.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.svg.xml;

import org.jspecify.annotations.NullMarked;
