package dev.pathvm.cli;

import dev.pathvm.formats.Format;
import dev.pathvm.formats.pack.PackCodec;
import dev.pathvm.formats.rvg.RvgCodec;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

@Command(
    description = "Checks files, and reports every one.",
    footer = {"%nExample:", "  pathvm verify examples/shapes/*.shape"})
final class VerifyCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(arity = "1..*", paramLabel = "FILE", description = "The files.")
  List<Path> files = new ArrayList<>();

  @Mixin LoadOptions loading = new LoadOptions();

  VerifyCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int status = 0;
    for (Path file : files) {
      try {
        verify(file);
      } catch (IOException | PathVmException e) {
        terminal.error(Main.describe(e));
        status = 1;
        continue;
      }
      terminal.print(Names.printable(file.toString()) + ": ok\n");
    }
    return status;
  }

  /** Of an album or a pack, every item is checked unless one is named. */
  private void verify(Path file) throws IOException {
    Limits limits = loading.limits();
    byte[] bytes = loading.read(file);
    Format format = loading.item == null ? Format.of(bytes) : Format.FMT;
    if (format != Format.ICON_PACK && format != Format.RVG) {
      loading.reader(terminal::warn).read(bytes, file);
      return;
    }
    try {
      if (format == Format.RVG) {
        RvgCodec.read(bytes, limits);
      } else {
        PackCodec.verified(bytes, limits);
      }
    } catch (PathVmException e) {
      throw e.at(file.toString());
    }
  }
}
