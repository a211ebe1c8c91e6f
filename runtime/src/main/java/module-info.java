/** What an application embeds. Start at {@link dev.pathvm.runtime.ParametricShape}. */
@SuppressWarnings("module") // The formats module is built after this one.
module dev.pathvm.runtime {
  requires static transitive org.jspecify;
  requires transitive dev.pathvm.vm;
  requires transitive dev.pathvm.language;
  requires dev.pathvm.compiler;

  exports dev.pathvm.runtime;
  exports dev.pathvm.runtime.raster to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.mesh to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.geometry to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.internal to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.region to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.plan to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.paint to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.effect to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.frame to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.probe to
      dev.pathvm.formats;
  exports dev.pathvm.runtime.text to
      dev.pathvm.formats;
}
