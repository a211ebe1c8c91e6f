/**
 * Reads and shapes fonts, and holds the default ones. It has no API of its own: the language and
 * the runtime find it when it is on the class path or the module path.
 *
 * <ol>
 *   <li>{@link dev.pathvm.fonts.OpenTypeService} is what they find.
 *   <li>A font comes from a user's bytes, from {@link dev.pathvm.fonts.DefaultFonts} or from {@link
 *       dev.pathvm.fonts.FontFolders}, and is an {@link dev.pathvm.fonts.OpenTypeFont}.
 *   <li>The package {@code sfnt} reads its file, {@code layout} its rules, and {@code shape}
 *       applies those to text.
 * </ol>
 *
 * <p>The JDK's own shaper is not used, because it cannot start on a machine without system fonts.
 */
@NullMarked
package dev.pathvm.fonts;

import org.jspecify.annotations.NullMarked;
