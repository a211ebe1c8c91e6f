package dev.pathvm.formats.svg;

import dev.pathvm.formats.image.BitmapDecoder;
import dev.pathvm.formats.image.DataUrl;
import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.draw.Blocks;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.Geometry;
import dev.pathvm.formats.svg.draw.Piece;
import dev.pathvm.formats.svg.draw.StyleParameters;
import dev.pathvm.formats.svg.draw.SvgViewport;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.formats.svg.xml.Warnings;
import dev.pathvm.formats.svg.xml.XmlText;
import dev.pathvm.vm.LimitException;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Draws the images that a document holds as data URLs. Each is decoded once. */
final class EmbeddedImages {
  private static final Set<String> BLOCKY = Set.of("optimizespeed", "pixelated", "crisp-edges");

  /** A decoded image. */
  private interface Source {
    /** Its own size. */
    Bounds bounds();

    Piece draw(Geometry user, Bounds viewport);
  }

  private final SharedResources session;
  private final Blocks blocks;
  private final Map<String, Optional<Source>> sources = new HashMap<>();

  EmbeddedImages(SharedResources session) {
    this.session = session;
    blocks = session.blocks();
  }

  /** Draws in a viewport, or without one where the element's own attributes say. */
  Piece draw(Geometry user, @Nullable Bounds given) {
    SvgElement element = user.element();
    session.work().spend(element.get("href").length() / 64);
    Source source =
        element.get("href").isEmpty()
            ? null
            : sources
                .computeIfAbsent(element.get("href"), url -> decode(url, element))
                .orElse(null);
    if (source == null) {
      return Piece.NOTHING;
    }
    Bounds viewport = given == null ? viewport(user, source.bounds()) : given;
    if (!viewport.hasArea()) {
      return Piece.NOTHING;
    }
    return user.style().is(Property.VISIBILITY, "visible")
        ? source.draw(user, viewport).withBox(viewport)
        : Piece.blank(viewport);
  }

  /** A side that is missing follows from the other, or else from the image. */
  private static Bounds viewport(Geometry user, Bounds own) {
    double aspect = own.width() / own.height();
    double width = user.size("width", user.size("height", own.height()) * aspect);
    return user.box(width, width / aspect);
  }

  private Optional<Source> decode(String url, SvgElement element) {
    if (!DataUrl.is(url)) {
      element.warn(
          "the image "
              + Names.quote(url)
              + " is left out, as other files are never read; embed it");
      return Optional.empty();
    }
    try {
      byte[] bytes = DataUrl.decode(url);
      if (BitmapDecoder.recognises(bytes) || !XmlText.recognises(bytes)) {
        return Optional.of(new Pixels(session.bitmaps().decode(bytes)));
      }
      return Optional.of(
          new Drawing(
              SvgPicture.read(
                  bytes,
                  session,
                  new Warnings(
                      warning -> element.warn("in an image: " + warning),
                      remark -> element.remark("in an image: " + remark)))));
    } catch (LimitException e) {
      throw e;
    } catch (PathVmException e) {
      element.warn("an image is left out: " + e.getMessage());
      return Optional.empty();
    }
  }

  private final class Pixels implements Source {
    private final Bitmap bitmap;

    Pixels(Bitmap bitmap) {
      this.bitmap = bitmap;
    }

    @Override
    public Bounds bounds() {
      return Bounds.of(0, 0, bitmap.width, bitmap.height);
    }

    @Override
    public Piece draw(Geometry user, Bounds viewport) {
      Bounds frame =
          bounds().mapped(SvgViewport.aspectRatio(user.element()).fit(bounds(), viewport));
      Bounds shown = frame.intersection(viewport);
      Paint paint =
          new Paint.Image(
              bitmap,
              "",
              blocks.rectangle(frame),
              Paint.Image.Fit.STRETCH,
              Paint.Spread.PAD,
              !BLOCKY.contains(user.style().get(Property.IMAGE_RENDERING)));
      return shown.hasArea()
          ? new Piece(
              new Node.Fill(blocks.path(shown), FillRule.NON_ZERO, paint), shown, shown, false)
          : Piece.NOTHING;
    }
  }

  private final class Drawing implements Source {
    private final SvgPicture picture;
    private final TreeResolver resolver;

    Drawing(SvgPicture picture) {
      this.picture = picture;
      resolver = new TreeResolver(picture, session, StyleParameters.Offer.NONE);
    }

    @Override
    public Bounds bounds() {
      return picture.bounds();
    }

    @Override
    public Piece draw(Geometry user, Bounds viewport) {
      ElementScope scope =
          new ElementScope(
              SvgMatrix.IDENTITY,
              bounds(),
              null,
              ElementScope.Role.ORNAMENT,
              null,
              null,
              user.scope().depth() + 1);
      Piece whole = blocks.clipped(resolver.root(scope), bounds(), scope);
      Piece apart =
          whole.blends()
              ? whole.inside(node -> new Node.Blend(BlendMode.NORMAL, node), bounds())
              : whole;
      return blocks.clipped(
          blocks.moved(apart, SvgViewport.aspectRatio(user.element()).fit(bounds(), viewport)),
          viewport,
          user.scope());
    }
  }
}
