package dev.pathvm.cli;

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
        loading.load(file, terminal);
      } catch (IOException | PathVmException e) {
        terminal.error(Main.describe(e));
        status = 1;
        continue;
      }
      terminal.print(Names.printable(file.toString()) + ": ok\n");
    }
    return status;
  }
}
