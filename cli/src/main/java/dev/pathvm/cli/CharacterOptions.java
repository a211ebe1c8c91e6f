package dev.pathvm.cli;

import dev.pathvm.vm.text.Repertoire;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The option that chooses the glyphs which a shape takes with it. */
final class CharacterOptions {
  @Option(
      names = "--characters",
      paramLabel = "LIST",
      description =
          "Those that the text parameters of a .pvm or a page can show (default: latin,greek,cyrillic); also kana, han, all, U+20AC and others.")
  @Nullable String list;

  Repertoire repertoire() {
    return list == null ? Repertoire.DEFAULT : Repertoire.parse(list);
  }
}
