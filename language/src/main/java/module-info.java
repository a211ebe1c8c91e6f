/** The {@code .shape} language: text to a shape, and back. */
@SuppressWarnings("module") // The siblings named below are built after this module.
module dev.pathvm.language {
  requires static org.jspecify;
  requires transitive dev.pathvm.vm;

  exports dev.pathvm.language;
  exports dev.pathvm.language.internal to
      dev.pathvm.runtime,
      dev.pathvm.formats;

  uses dev.pathvm.vm.build.ModelReader;
}
