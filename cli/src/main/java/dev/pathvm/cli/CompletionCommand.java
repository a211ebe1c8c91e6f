package dev.pathvm.cli;

import java.io.IOException;
import java.util.concurrent.Callable;
import picocli.AutoComplete;
import picocli.CommandLine.Command;

@Command(
    description = "Prints a completion script for bash and zsh.",
    footer = {"%nExample:", "  source <(pathvm completion)"})
final class CompletionCommand implements Callable<Integer> {
  private final Terminal terminal;

  CompletionCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    terminal.print(AutoComplete.bash("pathvm", Main.commandLine(terminal, Main.COMMANDS)));
    return 0;
  }
}
