/** A small libGDX game on {@code pathvm-gdx}: the window and menu, and the rules. */
@NullMarked
package dev.pathvm.examples.game;

import org.jspecify.annotations.NullMarked;
