/**
 * Reads and shapes fonts, and holds the default ones. It is used through a service, and exports
 * nothing.
 */
module dev.pathvm.fonts {
  requires static org.jspecify;
  requires dev.pathvm.vm;

  provides dev.pathvm.vm.text.FontService with
      dev.pathvm.fonts.OpenTypeService;
}
