/**
 * A scene, made ready to be walked in every frame. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.runtime.plan.Dependencies} finds the parameters that each element
 *       follows.
 *   <li>{@link dev.pathvm.runtime.plan.Plan} lays the nodes out in order as {@link
 *       dev.pathvm.runtime.plan.Op}s, once for a shape.
 *   <li>{@link dev.pathvm.runtime.plan.SceneState} holds one instance's bindings, and the outlines
 *       that it keeps.
 *   <li>{@link dev.pathvm.runtime.plan.Walk} follows transforms and clips, and gives each op its
 *       outline.
 * </ol>
 */
@NullMarked
package dev.pathvm.runtime.plan;

import org.jspecify.annotations.NullMarked;
