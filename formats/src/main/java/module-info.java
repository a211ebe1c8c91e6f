/** Files in and out, and the bridge to Java2D. */
module dev.pathvm.formats {
  requires static org.jspecify;
  requires transitive dev.pathvm.runtime;
  requires transitive java.desktop;

  exports dev.pathvm.formats;
}
