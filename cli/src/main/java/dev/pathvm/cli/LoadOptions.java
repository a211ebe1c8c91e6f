package dev.pathvm.cli;

import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import picocli.CommandLine.Option;

/** The options that say how a file is read. */
public final class LoadOptions {
  @Option(
      names = "--limit",
      paramLabel = "NAME=N",
      description =
          "Changes a limit: file-bytes, instructions, path-steps, canvas-pixels, frame-work or nesting.")
  List<String> limits = new ArrayList<>();

  public Limits limits() {
    Limits result = Limits.DEFAULT;
    Map<String, Limit> known = new LinkedHashMap<>();
    for (Limit limit : Limit.values()) {
      known.put(limit.toString(), limit);
    }
    for (String text : limits) {
      Setting setting = Setting.parse("--limit", text);
      Limit limit = known.get(setting.name());
      if (limit == null) {
        throw new UsageException(Names.unknown("limit", setting.name(), known.keySet()));
      }
      if (!setting.value().matches("[1-9][0-9]{0,17}")) {
        throw new UsageException(
            "--limit takes a positive whole number, not " + Names.quote(setting.value()));
      }
      result = result.with(limit, Long.parseLong(setting.value()));
    }
    return result;
  }

  public ParametricShape load(Path file, Terminal terminal) throws IOException {
    return ParametricShape.load(file, limits());
  }
}
