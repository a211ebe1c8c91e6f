/**
 * Makes {@code pathvm.js} during the build. Nothing here runs in a browser.
 *
 * <ol>
 *   <li>{@link dev.pathvm.web.bundle.Bundler} has TeaVM compile the runtime to WebAssembly.
 *   <li>{@link dev.pathvm.web.bundle.BrowserTransformer} cuts off, on the way, what a browser
 *       lacks.
 *   <li>The bundler joins the notices, TeaVM's loader, the module, the styles and the scripts.
 * </ol>
 */
@NullMarked
package dev.pathvm.web.bundle;

import org.jspecify.annotations.NullMarked;
