/**
 * Files in and out. {@link dev.pathvm.formats.ShapeReader} reads every format. {@link
 * dev.pathvm.formats.ShapeWriter} writes those that keep parameters, and each still format has a
 * class of its name.
 */
@NullMarked
package dev.pathvm.formats;

import org.jspecify.annotations.NullMarked;
