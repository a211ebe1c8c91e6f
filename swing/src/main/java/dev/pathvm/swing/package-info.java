/**
 * Shapes in Swing: {@link dev.pathvm.swing.ShapeIcon} paints, and {@link
 * dev.pathvm.swing.ShapeComponent} also plays.
 */
@NullMarked
package dev.pathvm.swing;

import org.jspecify.annotations.NullMarked;
