/** Files in and out, and the bridge to Java2D. Start at {@link dev.pathvm.formats.ShapeReader}. */
@SuppressWarnings("requires-automatic") // PDFBox names its modules only in its manifests.
module dev.pathvm.formats {
  requires static org.jspecify;
  requires transitive dev.pathvm.runtime;
  requires transitive java.desktop;
  requires java.xml;
  requires com.fasterxml.jackson.core;
  requires org.apache.pdfbox;
  requires org.apache.pdfbox.io;
  requires com.github.luben.zstd_jni;
  requires org.htmlunit.cssparser;

  exports dev.pathvm.formats;

  provides dev.pathvm.vm.build.ModelReader with
      dev.pathvm.formats.internal.Importers;
}
