package dev.pathvm.cli.batch;

import static java.util.Objects.requireNonNull;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.Goal;
import dev.pathvm.cli.ResultOptions;
import dev.pathvm.cli.ShapeOptions;
import dev.pathvm.cli.Terminal;
import dev.pathvm.cli.TimeSpan;
import dev.pathvm.cli.UsageException;
import dev.pathvm.cli.picture.Pictures;
import dev.pathvm.formats.table.CellText;
import dev.pathvm.formats.table.Headings;
import dev.pathvm.formats.table.OutputColumn;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.PathVmException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.LongToDoubleFunction;
import java.util.zip.Deflater;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Puts the options together, and runs the {@link Pipeline}. */
@Command(
    description = "Evaluates or draws a shape for many rows of parameters.",
    sortOptions = false,
    footer = {
      "%nExamples:",
      "  pathvm batch examples/shapes/linkage.shape --sweep turn=360 -o cycle.csv",
      "  pathvm batch examples/shapes/gear.shape -i gears.csv --images 'out/{id}.png'",
      "  pathvm batch examples/shapes/creature.shape -i examples/shapes/creatures.csv --pdf cards.pdf --paper a4",
      "  pathvm batch examples/shapes/hopper.shape --play --atlas hopper.atlas --trim",
      "  pathvm batch examples/shapes/spinner.shape --sweep time=30:open --animate a.png"
    })
public final class BatchCommand implements Callable<Integer> {

  private final Terminal terminal;

  @Mixin InputOptions input = new InputOptions();

  @Option(
      names = "--sweep",
      paramLabel = "NAME=FROM:TO:COUNT",
      description =
          "Steps a parameter, both ends included; NAME=COUNT uses its declared range, and :open after the count leaves out the end; NAME=A,B,C lists values, and NAME alone takes each step or choice. Several make a grid.")
  List<String> sweeps = new ArrayList<>();

  @Option(
      names = "--play",
      description =
          "Steps time through the whole animation, at its own rate. Pictures without rows or a sweep imply it.")
  boolean play;

  @Option(
      names = "--random",
      paramLabel = "N",
      description = "Takes N samples of the ranges of all parameters not otherwise given.")
  @Nullable Long samples;

  @Option(names = "--seed", paramLabel = "S", description = "The seed for --random (default: 0).")
  long seed;

  @Mixin OutputOptions output = new OutputOptions();

  @Option(
      names = "--outputs",
      split = ",",
      paramLabel = "NAME",
      description = "The outputs to compute, in order (default: all).")
  List<String> outputs = new ArrayList<>();

  @Mixin ResultOptions results = new ResultOptions();
  @Mixin Goal.Options solving = new Goal.Options();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "The number of workers (default: one for each processor).")
  int threads = Job.usualThreads();

  @Option(
      names = "--keep-going",
      description = "Reports bad rows and finishes the others; the exit status is still 1.")
  boolean keepGoing;

  @Mixin Pictures pictures = new Pictures();
  @Mixin ShapeOptions shape = new ShapeOptions();

  public BatchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    if (threads < 1 || threads > Job.MOST_THREADS || (samples != null && samples < 1)) {
      throw new UsageException(
          "--threads is from 1 to " + Job.MOST_THREADS + ", and --random is 1 or more");
    }
    ShapeInstance fixed = shape.open(terminal, pictures.framing.size());
    ResultTable.Results wanted = wanted(fixed.shape());
    if (!pictures.motion.through.isEmpty()) {
      if (input.file != null) {
        throw new UsageException("--through makes the rows, so it cannot go with --input");
      }
      Tour tour = Job.tour(terminal, shape, fixed, pictures);
      ResultTable table = table(fixed, wanted, tour);
      return run(
          table, tour, null, listed -> (double) listed / (double) table.perRow / tour.size());
    }
    play |= pictures.motion.clip != null;
    boolean generated = !sweeps.isEmpty() || samples != null || play;
    // With no rows to wait for, the pictures of something that moves can only be its frames.
    boolean mayPlay =
        input.file == null && pictures.areWanted() && TimeSpan.whole(fixed.shape()).isPresent();
    if (input.file == null && (generated || (mayPlay && terminal.interactive()))) {
      play |= !generated;
      return runWithoutInput(fixed, wanted);
    }
    if (input.file == null && terminal.interactive()) {
      terminal.err().println("Reading rows from standard input.");
    }
    double size = input.isLive() ? Double.NaN : (double) Files.size(requireNonNull(input.file));
    try (InputStream in = input.open(terminal)) {
      Consumer<String> warning = message -> terminal.warn(input.name() + ": " + message);
      Feed feed;
      TextInput text;
      Rows rows;
      try {
        feed = new Feed(in, input.isLive() && output.isLive());
        text = new TextInput(feed, input.encoding, warning);
        rows =
            mayPlay && CellText.trim(text.sample()).isEmpty()
                ? null
                : input.rows(text, new Headings(fixed.shape(), wanted.openTargets()), warning);
      } catch (PathVmException e) {
        throw e.at(input.name());
      }
      if (rows == null) {
        play = true;
        return runWithoutInput(fixed, wanted);
      }
      return run(
          table(fixed, wanted, rows),
          rows,
          text,
          listed -> feed.count() < size ? (double) feed.count() / size : Double.NaN);
    }
  }

  private int runWithoutInput(ShapeInstance fixed, ResultTable.Results wanted) throws IOException {
    ResultTable table = table(fixed, wanted, Rows.single());
    return run(table, Rows.single(), null, listed -> (double) listed / (double) table.perRow);
  }

  private ResultTable.Results wanted(ParametricShape loaded) {
    List<Output> chosen =
        outputs.isEmpty()
            ? results.outputs(loaded)
            : outputs.stream().map(String::strip).map(loaded::output).toList();
    return new ResultTable.Results(
        OutputColumn.of(chosen, results.typed),
        results.measurements(loaded),
        solving.goal(loaded).orElse(null));
  }

  private ResultTable table(ShapeInstance fixed, ResultTable.Results wanted, Rows rows) {
    ParametricShape loaded = fixed.shape();
    List<Sweep> parsed = new ArrayList<>();
    for (String text : sweeps) {
      Sweep sweep = Sweep.parse(text, loaded);
      sweep
          .lane()
          .outOfRange(sweep.value(0))
          .or(() -> sweep.lane().outOfRange(sweep.value(sweep.count() - 1)))
          .ifPresent(terminal::warn);
      parsed.add(sweep);
    }
    if (play) {
      parsed.add(Job.frames(shape, loaded, pictures));
    }
    return new ResultTable(
        fixed,
        shape.bindings,
        wanted,
        rows,
        parsed,
        samples == null ? 0 : samples,
        seed,
        message -> terminal.warn(input.name() + ": " + message));
  }

  private int run(
      ResultTable table, Rows rows, @Nullable TextInput text, LongToDoubleFunction share)
      throws IOException {
    boolean played = play || !pictures.motion.through.isEmpty();
    try (Pictures opened = pictures) {
      opened.open(
          table.shape,
          table.names(),
          input.isFile() ? List.of(shape.file, requireNonNull(input.file)) : List.of(shape.file),
          output.file(),
          played ? Job.clipName(shape, pictures) : null,
          played ? Job.rate(table.shape, pictures) : pictures.rate(TimeSpan.USUAL_RATE));
      output.format();
      return run(
          new Job(
              table,
              opened,
              output,
              input.name(),
              shape.bindings.images(table.shape.limits()),
              threads,
              keepGoing,
              shape.loading.isStrict()),
          rows,
          text,
          share);
    }
  }

  private int run(Job job, Rows rows, @Nullable TextInput text, LongToDoubleFunction share)
      throws IOException {
    Path target = output.file();
    long faults;
    try (AtomicFile file = target == null ? null : new AtomicFile(target)) {
      OutputStream out =
          file == null
              ? pictures.areWanted() ? new Outlet(terminal.out()) : terminal.out()
              : output.isCompressed() ? new QuickGzip(file.stream()) : file.stream();
      Pipeline pipeline = new Pipeline(job, terminal, out);
      if (text != null) {
        text.whenIdle(pipeline::answer);
      }
      faults = pipeline.run(rows, share);
      if (out instanceof QuickGzip) {
        out.close();
      }
      pictures.finish(terminal::warn);
      if (file != null) {
        file.commit();
      }
    }
    if (faults > 0) {
      terminal.error(faults + (faults == 1 ? " row" : " rows") + " failed");
    }
    return faults == 0 ? 0 : 1;
  }

  /** On tables of numbers, the usual level takes several times as long to save a tenth. */
  private static final class QuickGzip extends GZIPOutputStream {
    QuickGzip(OutputStream out) throws IOException {
      super(out, 1 << 16);
      def.setLevel(Deflater.BEST_SPEED);
    }
  }
}
