package dev.pathvm.vm.pvm;

import dev.pathvm.vm.Limits;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.text.Embedding;
import dev.pathvm.vm.text.Repertoire;
import java.util.LinkedHashMap;
import java.util.Map;

/** Writes {@code .pvm} files. Safe to call from any thread. */
public final class PvmWriter {
  private PvmWriter() {}

  /**
   * Returns a file that needs no font or image beside it.
   *
   * @param characters those that its text parameters can show
   */
  public static byte[] write(Model model, Repertoire characters, Limits limits) {
    Model whole = Embedding.embed(model, characters, limits);
    FieldWriter fields = new FieldWriter();
    Map<String, byte[]> sections = new LinkedHashMap<>();
    sections.put(Container.CODE, CodeSection.write(whole.code()));
    sections.put(Container.ELEMENTS, fields.write(whole));
    sections.put(Container.ARRAYS, ArraySection.write(fields.arrays));
    return Container.write(sections);
  }
}
