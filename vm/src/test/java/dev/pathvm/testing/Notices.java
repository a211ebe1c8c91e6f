package dev.pathvm.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.ZipFile;

/**
 * What a bundle says of the libraries in it.
 *
 * @param libraries the artifact of each
 * @param unlicensed those whose licence's text is not there
 */
public record Notices(List<String> libraries, List<String> unlicensed) {
  private static final Pattern LINE =
      Pattern.compile("(?m)^ *(\\(.*) \\(([\\w.-]+):([\\w.-]+):[^ ]+ - .*\\)$");

  /** Reads the notices in a folder of a jar or a zip. */
  public static Notices in(Path bundle, String folder) throws IOException {
    try (ZipFile zip = new ZipFile(bundle.toFile());
        InputStream list = zip.getInputStream(zip.getEntry(folder + "/THIRD-PARTY.txt"))) {
      List<String> files = zip.stream().map(entry -> entry.getName()).toList();
      Matcher lines = LINE.matcher(new String(list.readAllBytes(), UTF_8));
      List<String> libraries = lines.results().map(line -> line.group(3)).toList();
      List<String> unlicensed =
          lines
              .reset()
              .results()
              .filter(
                  line -> {
                    String owner = line.group(2).equals("org.ow2.asm") ? "asm" : line.group(3);
                    String text = Pattern.quote(owner) + "/.*(LICENSE|COPYING|OFL).*";
                    String shared = line.group(1).contains("Apache") ? "|Apache-2.0.txt" : "";
                    String wanted = Pattern.quote(folder) + "/(" + text + shared + ")";
                    return files.stream().noneMatch(file -> file.matches(wanted));
                  })
              .map(line -> line.group(3))
              .toList();
      return new Notices(libraries, unlicensed);
    }
  }
}
