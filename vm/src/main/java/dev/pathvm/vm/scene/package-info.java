/**
 * What a shape is: code, and above it a scene whose numbers are addresses of the code's values. Not
 * API.
 *
 * <p>A {@link dev.pathvm.vm.scene.Model} holds the code, the {@link
 * dev.pathvm.vm.scene.Declaration}s and a tree of {@link dev.pathvm.vm.scene.Node}s, which paint
 * {@link dev.pathvm.vm.scene.Path}s with {@link dev.pathvm.vm.scene.Paint}s. Where nothing else is
 * said, a thing means what it does in SVG 2 and CSS Compositing, in sRGB.
 *
 * <p>An {@code int} field is an address unless its description says otherwise. A <em>number</em> is
 * the x lane there, a <em>point</em> both lanes, and a <em>gate</em> a number that is on above ½.
 * While a scene is being built, the same fields hold nodes of the builder's graph.
 *
 * <p>Elements may be shared, so compare and hash them by identity: a record's own {@code equals}
 * would walk a shared element once for each use. Each element lists its fields once, to {@link
 * dev.pathvm.vm.scene.Fields}, and the order of fields and of enum constants is that of {@code
 * .pvm}.
 */
@NullMarked
package dev.pathvm.vm.scene;

import org.jspecify.annotations.NullMarked;
