/**
 * Answers questions about a scene without drawing it. Not API.
 *
 * <p>{@link dev.pathvm.runtime.probe.HitTest} finds what lies under a point, {@link
 * dev.pathvm.runtime.probe.Extent} what a scene or a part covers, and {@link
 * dev.pathvm.runtime.probe.Faults} what is skipped, and why.
 */
@NullMarked
package dev.pathvm.runtime.probe;

import org.jspecify.annotations.NullMarked;
