/** The immutable program, its builder and the FMT file format. */
@SuppressWarnings("module") // The siblings named below are built after this module.
module dev.pathvm.vm {
  requires static org.jspecify;

  exports dev.pathvm.vm;
  exports dev.pathvm.vm.code to
      dev.pathvm.compiler,
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats;
  exports dev.pathvm.vm.scene to
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats;
  exports dev.pathvm.vm.build to
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats;
  exports dev.pathvm.vm.internal to
      dev.pathvm.compiler,
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats;
}
