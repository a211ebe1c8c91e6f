package dev.pathvm.formats.svg;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.PropertyParsers;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.draw.BasicShapes;
import dev.pathvm.formats.svg.draw.DocumentContext;
import dev.pathvm.formats.svg.draw.ElementScope;
import dev.pathvm.formats.svg.draw.Geometry;
import dev.pathvm.formats.svg.draw.Markers;
import dev.pathvm.formats.svg.draw.Piece;
import dev.pathvm.formats.svg.draw.Resolver;
import dev.pathvm.formats.svg.draw.StylePainter;
import dev.pathvm.formats.svg.draw.StyleParameters;
import dev.pathvm.formats.svg.draw.SvgViewport;
import dev.pathvm.formats.svg.effect.Effects;
import dev.pathvm.formats.svg.text.TextElements;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.CssColour;
import dev.pathvm.formats.svg.value.PathRuler;
import dev.pathvm.formats.svg.value.Position;
import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Walks the elements that are drawn, following each {@code use}. */
final class TreeResolver implements Resolver {
  /**
   * Instances cost this much work each, so that {@code use} inside {@code use} ends at about half a
   * million.
   */
  private static final int ELEMENT_WORK = 192;

  /** References may lead as deep again as elements may be nested. */
  private static final int DEPTH_PER_LEVEL = 2;

  private static final Set<String> DRAWN =
      Stream.concat(
              BasicShapes.NAMES.stream(),
              Stream.of("g", "a", "svg", "switch", "use", "text", "image"))
          .collect(Collectors.toUnmodifiableSet());
  private static final Set<String> LEFT_OUT = Set.of("foreignObject", "flowRoot", "video");

  private final SvgPicture picture;
  private final DocumentContext context;
  private final StylePainter painter;
  private final Effects effects;
  private final TextElements texts;
  private final EmbeddedImages images;

  TreeResolver(SvgPicture picture, SharedResources session, StyleParameters.Offer offer) {
    this.picture = picture;
    context =
        new DocumentContext(
            picture.document(),
            picture.cascade(),
            session.blocks(),
            new BasicShapes(session.blocks(), session.work()),
            new StyleParameters(session.blocks().builder, offer),
            session.work(),
            this);
    painter = new StylePainter(context);
    effects = new Effects(context);
    texts = new TextElements(context, painter, effects, session.fonts());
    images = new EmbeddedImages(session);
    for (SvgElement element : picture.document().elements()) {
      if (element.is("script") || element.is("set") || element.name.startsWith("animate")) {
        element.warn(element + (element.is("script") ? " is not run" : " is not played"));
      }
    }
  }

  /**
   * The whole picture in a window, which is the viewport of the scope. Nothing cuts it off there.
   */
  Piece root(ElementScope scope) {
    SvgElement root = picture.document().root();
    Style style = context.cascade().of(root);
    Bounds window = scope.viewport();
    SvgViewport own = SvgViewport.of(root, window);
    SvgMatrix fit = own.fit();
    if (style.is(Property.DISPLAY, "none") || !root.meetsConditions() || !own.viewBox().hasArea()) {
      return Piece.NOTHING;
    }
    Piece background = background(style, window);
    SvgMatrix transform = rootTransform(root, style, scope);
    ElementScope inner = scope.moved(transform.times(fit)).withViewport(own.viewBox());
    Piece content =
        effects.apply(
            root,
            style,
            inner,
            children(root, style, style.is(Property.FILTER, "none") ? inner : inner.offCanvas()));
    return Piece.of(
        List.of(
            background, context.blocks().moved(content.named(root, scope), transform.times(fit))));
  }

  /** The root is a box of CSS, which turns about its middle. */
  private static SvgMatrix rootTransform(SvgElement root, Style style, ElementScope scope) {
    SvgMatrix transform = new Geometry(root, style, scope).transform(scope.viewport());
    return style.get(Property.TRANSFORM_ORIGIN).equals(Position.CORNER)
        ? transform.about(scope.viewport().width() / 2, scope.viewport().height() / 2)
        : transform;
  }

  private Piece background(Style style, Bounds window) {
    CssColour colour = style.get(Property.BACKGROUND);
    return colour.alpha() == 0
        ? Piece.NOTHING
        : new Piece(
            new Node.Fill(
                context.blocks().path(window),
                FillRule.NON_ZERO,
                context
                    .parameters()
                    .colour(
                        style, Property.BACKGROUND, colour, context.builder().number(1), false)),
            window,
            window,
            false);
  }

  @Override
  public Piece children(SvgElement element, Style style, ElementScope scope) {
    List<Piece> pieces = new ArrayList<>();
    for (SvgElement child : element.children) {
      pieces.add(element(child, style, scope));
    }
    return Piece.of(pieces);
  }

  @Override
  public Piece element(SvgElement element, Style parent, ElementScope scope) {
    context.work().spend(16);
    if (LEFT_OUT.contains(element.name) && element.meetsConditions()) {
      element.warn(element + " is left out");
    }
    return DRAWN.contains(element.name) ? instance(element, parent, scope, null) : Piece.NOTHING;
  }

  /**
   * @param use the element that refers to this one, if it does so directly
   */
  private Piece instance(
      SvgElement element, Style parent, ElementScope outer, @Nullable Geometry use) {
    context.work().spend(ELEMENT_WORK + element.get("id").length() / 8);
    context
        .builder()
        .limits
        .check(
            Limit.NESTING,
            outer.depth() / DEPTH_PER_LEVEL,
            "the nesting of elements and references");
    Style style = context.cascade().inherit(element, parent);
    if ((style.is(Property.DISPLAY, "none") && !element.is("symbol"))
        || !element.meetsConditions()) {
      return Piece.NOTHING;
    }
    style.warnOfUnsupported(false);
    Geometry geometry = new Geometry(element, style, outer);
    SvgMatrix offset =
        element.is("use")
            ? SvgMatrix.translation(geometry.length("x", 0), geometry.length("y", 0))
            : SvgMatrix.IDENTITY;
    SvgMatrix transform =
        element.is("symbol") ? SvgMatrix.IDENTITY : geometry.transform(Bounds.NONE).times(offset);
    if (!transform.isInvertible()) {
      return Piece.NOTHING;
    }
    boolean unseen =
        style.get(Property.OPACITY) == 0 && style.parameter(Property.OPACITY).isEmpty();
    ElementScope placed =
        unseen
            ? outer.through(element, ElementScope.Role.MASK).moved(transform)
            : outer.deeper(transform);
    ElementScope scope = geometry.needsBox() ? placed.offCanvas() : placed;
    Piece content =
        content(element, style, style.is(Property.FILTER, "none") ? scope : scope.offCanvas(), use);
    Piece piece = effects.apply(element, style, scope, content);
    return context
        .blocks()
        .moved(
            piece,
            geometry.needsBox()
                ? geometry.transform(piece.box().mapped(offset)).times(offset)
                : transform)
        .named(element, outer);
  }

  private Piece content(
      SvgElement element, Style style, ElementScope scope, @Nullable Geometry use) {
    Geometry geometry = new Geometry(element, style, scope);
    return switch (element.name) {
      case "g", "a" -> children(element, style, scope);
      case "switch" -> chosen(element, style, scope);
      case "svg", "symbol" -> nested(geometry, use);
      case "use" -> used(geometry);
      case "text" -> texts.draw(element, style, scope);
      case "image" -> images.draw(geometry, null);
      default -> shape(geometry);
    };
  }

  @Override
  public Piece image(SvgElement element, Style style, ElementScope scope, Bounds viewport) {
    return images.draw(new Geometry(element, style, scope), viewport);
  }

  /** HTML cannot be drawn here, so the text that diagram editors put after it is. */
  private Piece chosen(SvgElement element, Style style, ElementScope scope) {
    context.work().spend(8L * element.children.size());
    return element.children.stream()
        .filter(child -> DRAWN.contains(child.name) && child.meetsConditions())
        .findFirst()
        .map(child -> element(child, style, scope))
        .orElseGet(() -> children(element, style, scope));
  }

  private Piece nested(Geometry own, @Nullable Geometry use) {
    Bounds box = own.box(own.scope().viewport().width(), own.scope().viewport().height());
    Bounds window =
        use == null
            ? box
            : Bounds.of(
                box.left(),
                box.top(),
                use.size("width", box.width()),
                use.size("height", box.height()));
    return SvgViewport.of(own.element(), window)
        .show(context, own.element(), own.style(), own.scope());
  }

  private Piece used(Geometry use) {
    SvgElement target =
        use.element().has("href")
            ? context.document().follow(use.element(), use.element().get("href"))
            : null;
    ElementScope scope = use.scope().through(use.element(), ElementScope.Role.PICTURE);
    if (target == null
        || !(DRAWN.contains(target.name) || target.is("symbol"))
        || scope.refuses(target)) {
      return Piece.NOTHING;
    }
    // Only a gradient or pattern that the content takes from here needs the box, for which the
    // content is resolved once more, without it.
    Bounds[] box = {Bounds.NONE};
    Supplier<Bounds> measure =
        () -> {
          if (!box[0].exists()) {
            box[0] = instance(target, use.style(), scope.withOwner(null), use).box();
          }
          return box[0];
        };
    return instance(
        target,
        use.style(),
        scope.withOwner(new ElementScope.Owner(use.element(), use.style(), use.scope(), measure)),
        use);
  }

  private Piece shape(Geometry geometry) {
    SvgElement element = geometry.element();
    BasicShapes.Traced traced = context.shapes().of(geometry);
    Segments path = traced.segments();
    ElementScope.Owner owner =
        new ElementScope.Owner(element, geometry.style(), geometry.scope(), path::bounds);
    double stated =
        geometry.style().get(Property.DASHES).isEmpty()
            ? 0
            : element.get("pathLength", PropertyParsers::number, 0.0);
    context.work().spend(stated > 0 ? (long) PathRuler.CHORDS * path.list().size() : 0);
    return painter.paint(
        owner,
        new StylePainter.Target(
            traced.path(), path.bounds(), stated > 0 ? new PathRuler(path).length() / stated : 1),
        () -> Markers.on(path, owner, context));
  }
}
