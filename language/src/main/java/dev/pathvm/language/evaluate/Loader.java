package dev.pathvm.language.evaluate;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.Importer;
import dev.pathvm.language.SourceException;
import dev.pathvm.language.library.Assets;
import dev.pathvm.language.syntax.Parser;
import dev.pathvm.language.syntax.Source;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val.Face;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.build.ModelReader;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.internal.TextEncoding;
import dev.pathvm.vm.pvm.PvmReader;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.text.FontService;
import java.io.IOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Base64;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;

/** Reads the files of one compilation, each once, and keeps what they have in common. */
final class Loader implements Assets {
  /** Begins a name that is itself a {@code .pvm}, as the printer writes for bitmaps and fonts. */
  private static final String DATA = "data:";

  private static final String OFFICE = "office:";

  final Limits limits;
  final Budget budget;
  final Set<Path> files = new LinkedHashSet<>();
  final Set<String> warnings = new LinkedHashSet<>();

  private final Importer importer;
  private final Set<Path> open = new HashSet<>();
  private final Map<Object, Model> models = new HashMap<>();
  private final Map<Object, Model> recolourable = new HashMap<>();
  private final Map<Object, Face> fonts = new HashMap<>();
  private long bytes;

  Loader(Limits limits, Importer importer) {
    this.limits = limits;
    this.importer = importer;
    budget = new Budget(limits);
  }

  static boolean isSource(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".shape");
  }

  /** Whether a placed file may draw beyond its canvas. */
  static boolean overflows(String name) {
    return isSource(name) || name.startsWith(OFFICE);
  }

  List<Stmt> parse(Source source) {
    count(source.text.length(), source.name);
    if (source.file != null) {
      open.add(key(source.file));
    }
    if (source.text.indexOf('\0') >= 0) {
      throw new PathVmException(
          source.name + ": not a shape: it is neither text nor a vector format that PathVM reads");
    }
    return Parser.parse(source, limits);
  }

  private void count(long more, String name) {
    bytes += more;
    limits.check(Limit.FILE_BYTES, bytes, name + ": the source, with its imports,");
  }

  /** What tells one file from another. */
  static Path key(Path file) {
    return file.toAbsolutePath().normalize();
  }

  static Path resolve(Token at, String name) {
    Path from = at.source().file;
    if (from == null) {
      throw at.error("this text is not from a file, so it cannot import one");
    }
    try {
      return from.resolveSibling(name.replace('\\', '/')).normalize();
    } catch (InvalidPathException e) {
      throw at.error(Names.quote(name) + " is not a file name");
    }
  }

  private byte[] read(Token at, String name) {
    Path file = resolve(at, name);
    try {
      byte[] content = importer.read(file);
      files.add(key(file));
      return content;
    } catch (IOException e) {
      throw at.error(
          "cannot read " + Names.quote(name) + ": " + Input.reason(e),
          "it is looked for beside " + requireNonNull(at.source().file).getFileName());
    }
  }

  /** Does something with another source, which must not be one of those that led here. */
  <T> T withSource(Token at, String name, Function<Source, T> use) {
    Path file = resolve(at, name);
    if (open.contains(key(file))) {
      throw key(file).equals(key(requireNonNull(at.source().file)))
          ? at.error(
              "a file cannot import or place itself", "to repeat a drawing, put it in a function")
          : at.error(
              "these files import or place each other", "move what they share to a third file");
    }
    limits.check(Limit.NESTING, open.size() + 1L, at.place() + ": this import");
    T result = use.apply(new Source(file.toString(), file, TextEncoding.decode(read(at, name))));
    open.remove(key(file));
    // A file is listed after those that it needs.
    files.remove(key(file));
    files.add(key(file));
    return result;
  }

  private static Object identity(Token at, String name) {
    return name.startsWith(DATA) || name.startsWith(OFFICE) ? name : key(resolve(at, name));
  }

  /** A whole shape, from a file of any format. */
  Model model(Token at, String name) {
    Object identity = identity(at, name);
    Model model = models.get(identity);
    if (model == null) {
      model =
          isSource(name)
              ? withSource(at, name, source -> new Driver(this).model(source))
              : blaming(at, () -> decode(at, name, false));
      models.put(identity, model);
    }
    return model;
  }

  /** The same, with the parameters {@code colour0}, {@code colour1}… if its format gives them. */
  Model recolourable(Token at, String name) {
    return isSource(name)
        ? model(at, name)
        : recolourable.computeIfAbsent(
            identity(at, name), unused -> blaming(at, () -> decode(at, name, true)));
  }

  private Model decode(Token at, String name, boolean colourParameters) {
    byte[] content =
        name.startsWith(DATA)
            ? data(at, name)
            : name.startsWith(OFFICE) ? new byte[0] : read(at, name);
    // A file is read with colour parameters only after it was counted without.
    count(colourParameters ? 0 : content.length, at.place());
    if (name.startsWith(DATA) || PvmReader.recognises(content)) {
      return PvmReader.read(content, limits);
    }
    Iterator<ModelReader> readers =
        ServiceLoader.load(ModelReader.class, Loader.class.getClassLoader()).iterator();
    if (!readers.hasNext()) {
      throw at.error(
          Names.quote(name) + " needs dev.pathvm:pathvm-formats on the class path",
          "or convert it to .pvm");
    }
    return readers
        .next()
        .read(content, name, colourParameters, limits, warning -> warn(at, warning));
  }

  private static byte[] data(Token at, String name) {
    try {
      return Base64.getDecoder().decode(name.substring(name.indexOf(',') + 1));
    } catch (IllegalArgumentException e) {
      throw at.error("this data is not valid Base64");
    }
  }

  void warn(Token at, String warning) {
    warnings.add(at.place() + ": " + warning);
  }

  /** Gives another module's error a place in the source. */
  static <T> T blaming(Token at, Supplier<T> work) {
    try {
      return work.get();
    } catch (LimitException | SourceException e) {
      throw e;
    } catch (PathVmException e) {
      throw at.error(String.valueOf(e.getMessage()));
    }
  }

  @Override
  public Bitmap bitmap(Token at, String name) {
    if (!(only(model(at, name).scene()) instanceof Node.Fill fill
        && unmoved(fill.paint()) instanceof Paint.Image image)) {
      throw at.error(Names.quote(name) + " is not a PNG, JPEG or GIF", "draw it with 'place'");
    }
    return image.bitmap();
  }

  private static Node only(Node node) {
    return node instanceof Node.Transformed moved
        ? only(moved.content())
        : node instanceof Node.Group group && group.children().size() == 1
            ? only(group.children().get(0))
            : node;
  }

  private static Paint unmoved(Paint paint) {
    return paint instanceof Paint.Transformed moved ? moved.paint() : paint;
  }

  @Override
  public Face font(Token at, String name) {
    return fonts.computeIfAbsent(
        identity(at, name),
        unused -> {
          if (!name.startsWith(DATA)) {
            byte[] content = read(at, name);
            count(content.length, at.place());
            return new Face(List.of(FontService.require().read(content, 0, name)), null);
          }
          if (!(only(model(at, name).scene()) instanceof Node.Fill fill
              && fill.path() instanceof Text text)) {
            throw at.error("this data holds no font");
          }
          return new Face(List.of(), text.typeface());
        });
  }
}
