/**
 * The {@code .pvm} file, which stores a whole model; {@code docs/pvm.md} gives its bytes. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.vm.pvm.PvmWriter} and {@link dev.pathvm.vm.pvm.PvmReader} are the ways
 *       in.
 *   <li>{@code Container} holds the magic, the version, the sections and the checksum.
 *   <li>{@code CodeSection} holds arguments and instructions.
 *   <li>{@code FieldWriter} and {@code FieldReader} visit each element's fields, and {@code Kinds}
 *       numbers the elements and the enums.
 *   <li>{@code ArraySection} compresses pixels and glyphs.
 * </ol>
 */
@NullMarked
package dev.pathvm.vm.pvm;

import org.jspecify.annotations.NullMarked;
