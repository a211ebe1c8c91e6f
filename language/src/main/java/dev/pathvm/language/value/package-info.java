/**
 * What expressions stand for while a source is compiled. Not API.
 *
 * <p>A {@link dev.pathvm.language.value.Val} is made of nodes of the builder's graph and elements
 * of the scene. {@link dev.pathvm.language.value.Operators} combines values, with the help of
 * {@link dev.pathvm.language.value.Texts} and {@link dev.pathvm.language.value.Paths}, and a {@link
 * dev.pathvm.language.value.Transform} moves them.
 */
@NullMarked
package dev.pathvm.language.value;

import org.jspecify.annotations.NullMarked;
