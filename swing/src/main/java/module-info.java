/** A Swing component and icon. Start at {@link dev.pathvm.swing.ShapeComponent}. */
module dev.pathvm.swing {
  requires static org.jspecify;
  requires transitive dev.pathvm.runtime;
  requires transitive java.desktop;

  exports dev.pathvm.swing;
}
