package dev.pathvm.cli.playground;

import dev.pathvm.cli.LoadOptions;
import dev.pathvm.cli.Terminal;
import dev.pathvm.cli.UsageException;
import dev.pathvm.formats.table.ImageFolder;
import dev.pathvm.runtime.Engine;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Starts the server, and waits until it is stopped. */
@Command(
    description = "Opens a shape, or the gallery, with live sliders in the browser.",
    footer = {
      "%nExamples:",
      "  pathvm playground",
      "  pathvm playground new.shape",
      "  pathvm playground office:rightArrow",
      "  pathvm playground examples/shapes/face.shape --port 8080 --no-browser"
    })
public final class PlaygroundCommand implements Callable<Integer> {
  private final Terminal terminal;

  @CommandLine.Parameters(
      arity = "0..1",
      paramLabel = "FILE",
      description = "The shape, or a .shape file to start; without it, the gallery.")
  @Nullable Path file;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "The port on 127.0.0.1; by default 7284, or any free one.")
  @Nullable Integer port;

  @Option(names = "--no-browser", description = "Only prints the address.")
  boolean noBrowser;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description = "auto (the default), interpreter or jit.")
  Engine engine = Engine.AUTO;

  @Option(
      names = "--image-folder",
      paramLabel = "DIR",
      description = "The only folder from which the images that presets name are read.")
  @Nullable Path imageFolder;

  @Mixin LoadOptions loading = new LoadOptions();

  public PlaygroundCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port != null && (port < 0 || port > 65_535)) {
      throw new UsageException("--port is from 0 to 65535");
    }
    List<Document> documents =
        file == null ? Document.gallery(loading) : List.of(Document.open(file, loading));
    ImageFolder images =
        imageFolder == null ? null : new ImageFolder(imageFolder, loading.limits());
    Server server = new Server(new Routes(documents, engine, images), port);
    Runtime.getRuntime().addShutdownHook(new Thread(server::close));
    terminal.print(server.address() + "\n");
    if (documents.get(0).isNew()) {
      terminal.err().println(file + " is new: it is created when you save it.");
    }
    terminal.err().println("The playground is running. Press Ctrl-C to stop it.");
    if (!noBrowser) {
      browse(server.address());
    }
    new CountDownLatch(1).await();
    return 0;
  }

  private void browse(String address) {
    String system = System.getProperty("os.name").toLowerCase(Locale.ROOT);
    List<String> command =
        system.startsWith("windows")
            ? List.of("rundll32", "url.dll,FileProtocolHandler", address)
            : List.of(system.startsWith("mac") ? "open" : "xdg-open", address);
    try {
      new ProcessBuilder(command)
          .redirectErrorStream(true)
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .start();
    } catch (IOException e) {
      terminal.warn("no browser could be started; open the address yourself");
    }
  }
}
