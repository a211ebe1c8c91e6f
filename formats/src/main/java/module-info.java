/** Files in and out, and the bridge to Java2D. */
module dev.pathvm.formats {
  requires static org.jspecify;
  requires transitive dev.pathvm.runtime;

  exports dev.pathvm.formats;
}
