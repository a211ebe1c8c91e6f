package dev.pathvm.cli.picture;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.PictureOptions;
import dev.pathvm.cli.UsageException;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

/** A file for each row. */
final class ImageFiles implements Sink {
  private final Template names;
  private final String format;
  private final PictureOptions framing;
  private final Claims claims;

  ImageFiles(String pattern, List<String> columns, PictureOptions framing, Claims claims) {
    format = pattern.substring(pattern.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT);
    if (!pattern.contains(".") || !List.of("png", "svg", "svgz", "pdf").contains(format)) {
      throw new UsageException("--images must end in .png, .svg, .svgz or .pdf");
    }
    names = new Template("--images", pattern, columns);
    this.framing = framing;
    this.claims = claims;
  }

  @Override
  public Pictures.Drawn draw(Shot shot) {
    String name = names.fill(shot.row, shot.cells);
    String place = shot.place;
    byte[] bytes =
        format.equals("png")
            ? framing.png(shot.instance, shot.renderer)
            : framing.encode(shot.instance, format, shot.losses);
    return () -> {
      try {
        Path file = Path.of(name);
        claims.claim(file, place, !names.isAlwaysUnique());
        AtomicFile.write(file, bytes);
      } catch (InvalidPathException e) {
        throw new PathVmException(Names.quote(name) + " cannot be a file name in this locale", e);
      }
    };
  }
}
