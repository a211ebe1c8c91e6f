package dev.pathvm.vm.pvm;

import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.scene.Model;

/** Reads {@code .pvm} files. Safe to call from any thread. */
public final class PvmReader {
  private PvmReader() {}

  /** Returns whether bytes begin as a {@code .pvm} file does. */
  public static boolean recognises(byte[] bytes) {
    return Container.recognises(bytes);
  }

  /**
   * Reads and verifies a file, in time and memory linear in its size and that of its arrays.
   *
   * @throws PathVmException with the byte and the cause
   */
  public static Model read(byte[] bytes, Limits limits) {
    limits.check(Limit.FILE_BYTES, bytes.length, "the file");
    Container file = new Container(bytes);
    Program code = file.read(Container.CODE, in -> CodeSection.read(in, limits));
    ArraySection arrays = file.read(Container.ARRAYS, in -> new ArraySection(in, limits));
    return file.read(Container.ELEMENTS, in -> new FieldReader(in, arrays, limits).read(code));
  }
}
