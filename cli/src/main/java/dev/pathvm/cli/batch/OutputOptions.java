package dev.pathvm.cli.batch;

import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.UsageException;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the table goes and how it is written. */
final class OutputOptions {
  private static final Set<String> PICTURES =
      words("png apng gif svg svgz pdf eps ps jpg jpeg webp avif bmp tif tiff mp4 webm glb gltf");
  private static final Set<String> ARCHIVES = words("zip zst bz2 xz lz4 br 7z rar tar tgz snappy");

  /** Any other ending, such as .txt or .out, promises no format and gets CSV. */
  private static final Set<String> OTHER_FORMATS =
      words(
          "json xml html htm md yaml yml toml xls xlsx xlsm xlsb ods numbers doc docx parquet pq orc"
              + " avro arrow feather h5 hdf5 nc npy npz mat pkl pickle rds dta sav sql sqlite db"
              + " duckdb shape rwy pvm rvg iconpk");

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description = "Where the table goes, in place of standard output. A .gz is compressed.")
  @Nullable String name;

  @Option(
      names = "--format",
      paramLabel = "csv|tsv|jsonl",
      description = "The table's format; by default OUT's extension, or CSV.")
  ResultText.@Nullable Format format;

  @Option(
      names = "--verbatim",
      description = "Puts no ' before text that a spreadsheet would take for a formula.")
  boolean verbatim;

  private static Set<String> words(String list) {
    return Set.of(list.split(" "));
  }

  /** The file, or null for standard output. */
  @Nullable Path file() {
    if (name != null && (name.endsWith("/") || name.endsWith(File.separator))) {
      throw new UsageException("-o names a file for the table, not a folder");
    }
    return name == null || name.equals("-") ? null : Path.of(name);
  }

  boolean isCompressed() {
    Path file = file();
    return file != null && Extensions.of(file).equals("gz");
  }

  /** Whether anyone can read a result before the last is written. */
  boolean isLive() {
    Path file = file();
    return file == null || (Files.exists(file) && !Files.isRegularFile(file) && !isCompressed());
  }

  ResultText.Format format() {
    Path file = file();
    String ending =
        file == null ? "" : Extensions.of(isCompressed() ? Path.of(Extensions.stem(file)) : file);
    if (ARCHIVES.contains(ending)) {
      throw new UsageException("-o cannot write a ." + ending + "; a .gz is compressed");
    }
    if (format != null) {
      return format;
    }
    if (PICTURES.contains(ending)) {
      throw new UsageException(
          "-o is for the table; pictures go to --images, --atlas or --animate, or --pdf");
    }
    if (OTHER_FORMATS.contains(ending)) {
      throw new UsageException(
          "-o writes .csv, .tsv or .jsonl, not ." + ending + "; to use that name, give --format");
    }
    return switch (ending) {
      case "jsonl", "ndjson" -> ResultText.Format.JSONL;
      case "tsv" -> ResultText.Format.TSV;
      default -> ResultText.Format.CSV;
    };
  }

  /** Returns a new writer of results with these columns. */
  ResultText text(List<String> names) {
    return new ResultText(format(), names, verbatim);
  }
}
