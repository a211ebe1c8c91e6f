/** Turns programs into JVM bytecode. It has no API: use it through the runtime. */
@SuppressWarnings("module") // The runtime is built after this module.
module dev.pathvm.compiler {
  requires static org.jspecify;
  requires transitive dev.pathvm.vm;
  requires org.objectweb.asm;

  exports dev.pathvm.compiler.column to
      dev.pathvm.runtime;
  exports dev.pathvm.compiler to
      dev.pathvm.runtime;
}
