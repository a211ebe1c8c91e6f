package dev.pathvm.cli.picture;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.cli.AtomicFile;
import dev.pathvm.cli.Extensions;
import dev.pathvm.cli.PictureOptions;
import dev.pathvm.cli.UsageException;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Placement;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Packs pictures onto pages, and lists them in TexturePacker's JSON and, for a {@code .atlas}, in
 * libGDX's format too.
 */
final class Atlas implements Sink {
  /** A texture of this side loads on any device. */
  private static final int USUAL_PAGE = 2048;

  private static final int LARGEST_PAGE = 32_768;

  private final Path file;
  private final boolean forGdx;
  private final AtlasOptions options;
  private final PictureOptions framing;
  private final Claims claims;
  private final Limits limits;
  private final Template names;
  private final @Nullable Output pivot;
  private final Spool spool;
  private final List<Page.Entry> entries = new ArrayList<>();
  private final Map<String, Integer> namesakes = new HashMap<>();
  private long area;
  private int widest;
  private int longest;

  /**
   * @param clip the name of the animation whose frames the rows are, if they are
   */
  Atlas(
      Path file,
      AtlasOptions options,
      PictureOptions framing,
      Claims claims,
      ParametricShape shape,
      List<String> columns,
      @Nullable String clip)
      throws IOException {
    this.file = file;
    this.options = options;
    this.framing = framing;
    this.claims = claims;
    forGdx = Extensions.require(file, "png", "atlas").equals("atlas");
    limits = shape.limits();
    String usual = forGdx && clip != null ? clip.replaceAll("[{}:\\p{Cc}]", "_") : "{row}";
    names = new Template("--name", Objects.requireNonNullElse(options.name, usual), columns);
    pivot = options.pivot == null ? null : shape.output(options.pivot);
    if (pivot != null && pivot.type() != ValueType.POINT) {
      throw new PathVmException("--pivot: " + Names.quote(pivot.name()) + " is not a point");
    }
    if (options.pageSize != null && (options.pageSize < 8 || options.pageSize > LARGEST_PAGE)) {
      throw new UsageException("--page-size is from 8 to " + LARGEST_PAGE);
    }
    if (forGdx) {
      claims.claim(file, "--atlas", true);
    }
    claimPage(0);
    spool = new Spool();
  }

  private boolean isPaged() {
    return forGdx || options.pageSize != null;
  }

  private Path image(int page) {
    return page == 0 && !forGdx ? file : beside(page, ".png");
  }

  private Path beside(int page, String ending) {
    return file.resolveSibling(
        Extensions.stem(file) + (page == 0 ? "" : "-" + (page + 1)) + ending);
  }

  private void claimPage(int page) throws IOException {
    claims.claim(image(page), "--atlas", true);
    claims.claim(beside(page, ".json"), "--atlas", true);
  }

  @Override
  public Pictures.Drawn draw(Shot shot) {
    Raster picture = shot.raster(framing);
    PixelRectangle whole = new PixelRectangle(0, 0, picture.width(), picture.height());
    Sprite sprite =
        new Sprite(
            names.fill(shot.row, shot.cells),
            whole,
            options.trim ? Sprite.trim(picture) : whole,
            pivot(shot.instance));
    int[] pixels = sprite.cut(picture, forGdx);
    return () -> add(sprite, pixels);
  }

  private Sprite.@Nullable Pivot pivot(ShapeInstance instance) {
    if (pivot == null) {
      return null;
    }
    Placement placement = framing.canvas(instance).placement();
    float x = instance.x(pivot);
    float y = instance.y(pivot);
    if (!Float.isFinite(x) || !Float.isFinite(y)) {
      throw new PathVmException("the pivot " + Names.quote(pivot.name()) + " is not finite");
    }
    return new Sprite.Pivot(placement.x(x, y), placement.y(x, y));
  }

  private void add(Sprite sprite, int[] pixels) throws IOException {
    String name = sprite.name();
    int side = Math.max(sprite.kept().width(), sprite.kept().height()) + 2 * Page.PADDING;
    if (options.pageSize != null && side > options.pageSize) {
      throw new PathVmException("its frame needs a --page-size of " + side + " or more");
    }
    if (forGdx && !AtlasIndex.canName(name)) {
      throw new PathVmException("libGDX cannot read the name " + Names.quote(name));
    }
    if (!forGdx && namesakes.containsKey(name)) {
      throw new PathVmException(
          "an earlier frame is also named " + Names.quote(name) + "; put {row} in --name");
    }
    area += pixels.length;
    if (!isPaged()) {
      limits.check(Limit.CANVAS_PIXELS, area, "the atlas");
    }
    widest = Math.max(widest, sprite.storedWidth());
    longest = Math.max(longest, side);
    entries.add(
        new Page.Entry(
            sprite, spool.add(pixels), entries.size(), namesakes.merge(name, 1, Integer::sum) - 1));
  }

  private List<Page> layOut() {
    entries.replaceAll(
        e ->
            namesakes.getOrDefault(e.sprite().name(), 0) > 1
                ? e
                : new Page.Entry(e.sprite(), e.spooled(), e.row(), -1));
    if (options.trim || forGdx) {
      // Shelves waste least when their pictures are alike in height.
      entries.sort(Comparator.comparingInt(entry -> -entry.sprite().kept().height()));
    }
    int square = Page.PADDING + widest * (int) Math.ceil(Math.sqrt((double) area) / widest);
    if (!isPaged()) {
      return Page.fill(entries, square, Integer.MAX_VALUE);
    }
    int side = Objects.requireNonNullElse(options.pageSize, Math.max(USUAL_PAGE, longest));
    List<Page> pages = Page.fill(entries, Math.min(square, side), side);
    return pages.size() == 1 ? pages : Page.fill(entries, side, side);
  }

  /** No file is replaced until all are written. */
  @Override
  public void finish(Consumer<String> loss) throws IOException {
    if (entries.isEmpty()) {
      throw new PathVmException("an atlas needs at least one row");
    }
    List<Page> pages = layOut();
    List<String> images =
        IntStream.range(0, pages.size())
            .mapToObj(i -> String.valueOf(image(i).getFileName()))
            .toList();
    AtlasIndex index = new AtlasIndex(pages, images);
    List<AtomicFile> files = new ArrayList<>();
    try {
      for (int i = 0; i < pages.size(); i++) {
        Page page = pages.get(i);
        limits.check(Limit.CANVAS_PIXELS, (long) page.width * page.height, "the atlas");
        if (i > 0) {
          claimPage(i);
        }
        try (OutputStream out = start(image(i), files)) {
          page.write(spool, out);
        }
        write(beside(i, ".json"), index.json(i), files);
      }
      if (forGdx) {
        write(file, index.gdx(), files);
      }
      for (AtomicFile written : files) {
        written.commit();
      }
    } finally {
      for (AtomicFile written : files) {
        written.close();
      }
    }
  }

  private static OutputStream start(Path target, List<AtomicFile> files) throws IOException {
    files.add(new AtomicFile(target));
    return files.get(files.size() - 1).stream();
  }

  private static void write(Path target, String text, List<AtomicFile> files) throws IOException {
    try (OutputStream out = start(target, files)) {
      out.write(text.getBytes(UTF_8));
    }
  }

  @Override
  public void close() throws IOException {
    spool.close();
  }
}
