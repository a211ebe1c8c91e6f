/**
 * What the formats share. Not API.
 *
 * <ol>
 *   <li>{@link dev.pathvm.formats.internal.Importers} picks a reader, and gives it its {@link
 *       dev.pathvm.formats.internal.ReadOptions}.
 *   <li>{@link dev.pathvm.formats.internal.Artboard} makes a model of fixed artwork.
 *   <li>{@link dev.pathvm.formats.internal.FlatScene} reduces a scene to painted regions, and
 *       {@link dev.pathvm.formats.internal.LayerPaints} gives their colours, for the writers of RVG
 *       and packs.
 * </ol>
 */
@NullMarked
package dev.pathvm.formats.internal;

import org.jspecify.annotations.NullMarked;
