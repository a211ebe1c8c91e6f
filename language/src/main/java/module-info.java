/** The {@code .shape} language: text to a program, and back. */
module dev.pathvm.language {
  requires static org.jspecify;
  requires transitive dev.pathvm.vm;

  exports dev.pathvm.language;
}
