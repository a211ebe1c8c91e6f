/** A small libGDX game. {@link dev.pathvm.examples.game.ShapeBatch} is the adapter to copy. */
@NullMarked
package dev.pathvm.examples.game;

import org.jspecify.annotations.NullMarked;
