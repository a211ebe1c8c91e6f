package dev.pathvm.formats.svgout;

import dev.pathvm.formats.Png;
import dev.pathvm.formats.vector.Colour;
import dev.pathvm.formats.vector.Figure;
import dev.pathvm.formats.vector.LineStyle;
import dev.pathvm.formats.vector.Picture;
import dev.pathvm.formats.vector.Sheet;
import dev.pathvm.formats.vector.Subpath;
import dev.pathvm.formats.vector.VectorWriter;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.geometry.Affine;
import dev.pathvm.runtime.geometry.Angles;
import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.runtime.mesh.ConvexPolygon;
import dev.pathvm.runtime.mesh.Shading;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Pen;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Writes one sheet as an SVG document. */
public final class SvgWriter extends VectorWriter {
  /** An opacity below 1 makes readers finish a group before they clip it, not clip each patch. */
  private static final double ALMOST_OPAQUE = 0.9999;

  private final Markup out;
  private final GradientWriter gradients;
  private final IdentityHashMap<Bitmap, String> images = new IdentityHashMap<>();
  private final Set<String> warnings = new LinkedHashSet<>();

  public SvgWriter(Sheet sheet) {
    super(sheet, new Renderer());
    out = new Markup(sheet.limits);
    gradients = new GradientWriter(out, bindings);
  }

  /** Returns the document, over a background of {@code 0xAARRGGBB}. Call it once. */
  public String document(int background) {
    Box view = sheet.view;
    out.start("svg")
        .set("xmlns", "http://www.w3.org/2000/svg")
        .set("xmlns:xlink", "http://www.w3.org/1999/xlink");
    out.set("width", length(view.width())).set("height", length(view.height()));
    out.set("viewBox", view.left, view.top, view.width(), view.height())
        .around(() -> page(background));
    return out.toString();
  }

  /** What the document could only approximate. */
  public Set<String> warnings() {
    return warnings;
  }

  private String length(double units) {
    return sheet.physical
        ? Markup.numbers(Math.rint(1e4 * units * sheet.millimetres) / 1e4) + "mm"
        : Long.toString(Math.round(units / sheet.pixel));
  }

  @Override
  protected void paint(Figure figure, Colour colour, Node.@Nullable Draw draw) {
    String property = start(figure, draw);
    out.colour(property, property + "-opacity", colour).end();
  }

  @Override
  protected boolean paint(Figure figure, Paint paint, Affine transform, Node.Draw draw) {
    String server = server(figure, paint, transform);
    if (server != null) {
      out.set(start(figure, draw), server).end();
    }
    return server != null;
  }

  /**
   * Writes what a paint needs, and returns the value that refers to it; null if SVG has no such
   * paint.
   */
  private @Nullable String server(Figure figure, Paint paint, Affine transform) {
    if (paint instanceof Paint.Linear || paint instanceof Paint.Radial) {
      return Markup.url(gradients.id((Paint.Gradient) paint, transform));
    }
    if (paint instanceof Paint.Pattern pattern) {
      Box tile = bindings.box(pattern.tile(), new Box());
      if (tile.isEmpty()) {
        return "none";
      }
      String id = out.id("_pattern");
      out.start("pattern").set("id", id).set("patternUnits", "userSpaceOnUse").place(tile);
      out.set("viewBox", tile.left, tile.top, tile.width(), tile.height())
          .transform("patternTransform", transform);
      out.around(() -> showing(tile, transform, () -> walk(pattern.content())));
      return Markup.url(id);
    }
    if (paint instanceof Paint.Triangles && transform.isSame(new Affine())) {
      Shading shading = new Shading(sheet.tracer.work, (part, colours) -> {});
      ConvexPolygon area = new ConvexPolygon().set(figure.bounds());
      if (shading.load(paint, bindings, figure.bounds(), pixel()) == Shading.Kind.PLANE
          && Patches.isLinear(area, shading.plane)) {
        return new Patches(out, gradients, colour -> colour).paint(area, shading.plane);
      }
    }
    return null;
  }

  /** Starts a path with all but its paint, and returns the property that takes that. */
  private String start(Figure figure, Node.@Nullable Draw draw) {
    out.path(figure.contours());
    if (draw != null) {
      name(draw.path());
    }
    LineStyle line = figure.line();
    if (line == null) {
      if (figure.evenOdd()) {
        out.set("fill-rule", "evenodd");
      }
      return "fill";
    }
    out.set("fill", "none").set("stroke-width", line.width());
    if (line.cap() != Pen.Cap.FLAT) {
      out.set("stroke-linecap", line.cap() == Pen.Cap.ROUND ? "round" : "square");
    }
    if (line.join() == Pen.Join.MITRE) {
      out.setUnless(4, "stroke-miterlimit", line.mitreLimit());
    } else {
      out.set("stroke-linejoin", line.join() == Pen.Join.ROUND ? "round" : "bevel");
    }
    if (!line.dashes().isEmpty()) {
      out.set("stroke-dasharray", line.dashes().stream().mapToDouble(length -> length).toArray());
      out.setUnless(0, "stroke-dashoffset", line.dashOffset());
    }
    return "stroke";
  }

  /** Gives the open element the words that a path spells, for screen readers and search. */
  private void name(Path path) {
    List<String> words = new ArrayList<>();
    texts(path, new Affine(), (text, matrix) -> words.add(typesetter.characters(text, bindings)));
    if (!words.isEmpty()) {
      out.set("role", "img").set("aria-label", String.join(" ", words));
    }
  }

  @Override
  protected void label(Node node, Runnable content) {
    out.start("g");
    if (node instanceof Node.Draw draw) {
      name(draw.path());
    }
    out.around(content);
  }

  @Override
  protected void cover(Box area, Paint paint) {
    if (!(paint instanceof Paint.Triangles)) {
      patches(area, paint);
      return;
    }
    // The strokes that fill the seams would also swell the triangles' outer edges.
    List<Subpath> pieces = new ArrayList<>();
    shade(area, paint, (part, colours) -> pieces.add(Subpath.polygon(part.xy, 0, part.size)));
    if (!pieces.isEmpty()) {
      clip(pieces, false, () -> patches(area, paint));
    }
  }

  private void patches(Box area, Paint paint) {
    Set<Double> alphas = new HashSet<>();
    shade(
        area,
        paint,
        (part, colours) -> {
          for (int i = 0; i < part.size && alphas.size() < 2; i++) {
            alphas.add(
                Math.rint(1e4 * colours.colourAt(3, part.xy[2 * i], part.xy[2 * i + 1])) / 1e4);
          }
        });
    if (alphas.size() > 1) {
      Runnable masked =
          () ->
              mask(
                  area,
                  Node.Mask.Channel.LUMINANCE,
                  () -> patches(area, paint, Colour::alphaAsGrey),
                  () -> patches(area, paint, Colour::opaque));
      out.start("g").set("opacity", ALMOST_OPAQUE).around(masked);
    } else if (alphas.size() == 1) {
      out.start("g")
          .set("opacity", Math.min(ALMOST_OPAQUE, alphas.iterator().next()))
          .around(() -> patches(area, paint, Colour::opaque));
    }
  }

  private void patches(Box area, Paint paint, UnaryOperator<Colour> tint) {
    Patches patches = new Patches(out, gradients, tint);
    if (paint instanceof Paint.Conic conic) {
      warnings.add(
          "SVG has no conic gradients, so they are written as wedges, within 2 of 255 levels");
      patches.wedges(
          area,
          bindings.x(conic.centre()),
          bindings.y(conic.centre()),
          bindings.number(conic.start()) % Angles.TURN,
          stops(conic));
      return;
    }
    // First with strokes, which fill the seams, and then without, which restores the true edges.
    String id = out.id("_patches");
    out.start("g")
        .set("stroke-width", 1.5 * pixel())
        .set("stroke-linejoin", "bevel")
        .start("g")
        .set("id", id);
    shade(
        area,
        paint,
        (part, colours) -> {
          if (!Patches.isLinear(part, colours)) {
            warnings.add(
                "SVG has no triangles of three colours, so they are written as strips, within 2 of 255 levels");
          }
          patches.strips(part, colours);
        });
    out.end();
    out.end();
    out.start("use").set("xlink:href", "#" + id).set("stroke-width", 0).end();
  }

  @Override
  protected void image(Picture picture) {
    Bitmap bitmap = picture.bitmap();
    out.start("g").transform("transform", picture.transform());
    if (!picture.smooth()) {
      out.set("image-rendering", "optimizeSpeed").set("style", "image-rendering:pixelated");
    }
    String id = images.get(bitmap);
    if (id != null) {
      out.start("use").set("xlink:href", "#" + id).end();
    } else {
      id = out.id("_image");
      images.put(bitmap, id);
      byte[] png =
          Png.encode(new Raster(bitmap.pixels, 0, bitmap.width, bitmap.width, bitmap.height));
      out.start("image").set("id", id).set("width", bitmap.width).set("height", bitmap.height);
      out.set("xlink:href", "data:image/png;base64," + Base64.getEncoder().encodeToString(png))
          .end();
    }
    out.end();
  }

  @Override
  protected void transform(Affine matrix, Runnable content) {
    out.start("g").transform("transform", matrix).around(content);
  }

  @Override
  protected void part(String name, Runnable content) {
    String id =
        out.id(name.replaceAll("[^\\p{L}\\p{Nd}_.-]", "_").replaceFirst("^(?!\\p{L})", "part-"));
    out.start("g").set("id", id);
    (id.equals(name) ? out : out.set("data-name", name)).around(content);
  }

  @Override
  protected void clip(Figure figure, Runnable content) {
    clip(figure.contours(), figure.evenOdd(), content);
  }

  private void clip(List<Subpath> contours, boolean evenOdd, Runnable content) {
    String id = out.id("_clip");
    out.start("clipPath").set("id", id).path(contours);
    (evenOdd ? out.set("clip-rule", "evenodd") : out).end();
    out.end();
    out.start("g").set("clip-path", Markup.url(id)).around(content);
  }

  @Override
  protected void mask(Box area, Node.Mask.Channel channel, Runnable mask, Runnable content) {
    String id = out.id("_mask");
    out.start("mask").set("id", id).set("maskUnits", "userSpaceOnUse").place(area);
    (channel == Node.Mask.Channel.ALPHA ? out.set("style", "mask-type:alpha") : out).around(mask);
    out.start("g").set("mask", Markup.url(id)).around(content);
  }

  @Override
  protected void layer(Box area, double opacity, BlendMode mode, Node content) {
    out.start("g").setUnless(1, "opacity", opacity);
    if (mode != BlendMode.NORMAL) {
      out.set("style", "mix-blend-mode:" + FilterWriter.name(mode));
    }
    out.around(() -> isolated(content));
  }

  @Override
  protected void filter(Box area, Node.Filter filter) {
    Box region =
        filter.region() == null ? needs(area, filter) : bindings.box(filter.region(), new Box());
    String id = new FilterWriter(out, bindings, filter, region).write();
    out.start("g").set("filter", Markup.url(id));
    out.around(() -> showing(needs(area, filter), new Affine(), () -> walk(filter.content())));
  }

  @Override
  protected void isolated(Node content) {
    if (blends(content, mode -> true)) {
      out.start("g").set("style", "isolation:isolate").around(() -> walk(content));
    } else {
      walk(content);
    }
  }
}
