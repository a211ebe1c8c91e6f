/** The immutable program and scene, their builders, and the FMT and {@code .pvm} file formats. */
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
      dev.pathvm.formats,
      dev.pathvm.fonts;
  exports dev.pathvm.vm.build to
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats;
  exports dev.pathvm.vm.text to
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats,
      dev.pathvm.fonts;
  exports dev.pathvm.vm.fmt to
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats;
  exports dev.pathvm.vm.pvm to
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats;
  exports dev.pathvm.vm.internal to
      dev.pathvm.compiler,
      dev.pathvm.language,
      dev.pathvm.runtime,
      dev.pathvm.formats,
      dev.pathvm.fonts;

  uses dev.pathvm.vm.text.FontService;
}
