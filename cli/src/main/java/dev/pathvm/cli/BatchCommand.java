package dev.pathvm.cli;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.vm.internal.FloatText;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(description = "Evaluates a shape for each row of a CSV file.")
final class BatchCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin ShapeOptions shape = new ShapeOptions();

  @Option(
      names = "--input",
      required = true,
      paramLabel = "ROWS",
      description = "CSV with NAME.x and NAME.y columns.")
  Path input = Path.of("");

  BatchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ShapeInstance instance = shape.open(terminal);
    try (CsvReader<CsvRecord> rows = CsvReader.builder().ofCsvRecord(input);
        CsvWriter out = CsvWriter.builder().lineDelimiter(LineDelimiter.LF).build(terminal.out())) {
      List<Lane> lanes = new ArrayList<>();
      for (CsvRecord row : rows) {
        boolean header = lanes.isEmpty();
        List<String> cells = new ArrayList<>(row.getFields());
        for (int i = 0; i < cells.size(); i++) {
          if (header) {
            lanes.add(Lane.require(instance.shape(), cells.get(i)).get(0));
          } else {
            lanes.get(i).set(instance, Literals.number(cells.get(i)));
          }
        }
        for (Output output : instance.shape().outputs()) {
          cells.add(header ? output.name() + ".x" : FloatText.of(instance.x(output)));
          cells.add(header ? output.name() + ".y" : FloatText.of(instance.y(output)));
        }
        out.writeRecord(cells);
      }
    }
    return 0;
  }
}
