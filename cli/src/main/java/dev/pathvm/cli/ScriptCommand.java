package dev.pathvm.cli;

import dev.pathvm.cli.web.Web;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    description =
        "Writes the script that gives your own page a <pathvm-shape src=\"x.pvm\"> element.",
    footer = {"%nExample:", "  pathvm script -o pathvm.js"})
final class ScriptCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "OUT",
      description = "A .js file.")
  Path output = Path.of("");

  ScriptCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Extensions.require(output, "js");
    AtomicFile.write(output, new Web(terminal::warn).script());
    return 0;
  }
}
