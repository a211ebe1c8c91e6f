/**
 * Shapes in libGDX.
 *
 * <ol>
 *   <li>{@link dev.pathvm.gdx.ShapeLoader} loads a {@link dev.pathvm.gdx.ShapeAsset}.
 *   <li>A {@link dev.pathvm.gdx.ShapeSprite} has its own values and states, and follows reloads.
 *   <li>{@link dev.pathvm.gdx.ShapeBatch} draws it among other sprites, from cached textures.
 *   <li>{@link dev.pathvm.gdx.ShapeActor} and {@link dev.pathvm.gdx.ShapeDrawable} put it on a
 *       stage.
 * </ol>
 *
 * Everything but loading belongs to the rendering thread.
 */
@NullMarked
package dev.pathvm.gdx;

import org.jspecify.annotations.NullMarked;
