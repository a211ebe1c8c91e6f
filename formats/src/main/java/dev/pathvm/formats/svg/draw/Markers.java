package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.value.Length;
import dev.pathvm.formats.svg.value.PaintValue;
import dev.pathvm.formats.svg.value.PathCommand;
import dev.pathvm.formats.svg.value.Scanner;
import dev.pathvm.formats.svg.value.Segments;
import dev.pathvm.formats.svg.value.SvgMatrix;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Puts markers on the vertices of one path. */
public final class Markers {
  /**
   * A place for a marker. Directions are in degrees, or NaN where the path does not arrive or
   * leave.
   */
  private static final class Vertex {
    final double x;
    final double y;
    double in;
    double out = Double.NaN;

    Vertex(PathCommand arriving, double in) {
      x = arriving.x3();
      y = arriving.y3();
      this.in = in;
    }

    double direction() {
      if (Double.isNaN(in) || Double.isNaN(out)) {
        return Double.isNaN(in) ? (Double.isNaN(out) ? 0 : out) : in;
      }
      return (in + out) / 2 + (Math.abs(in - out) > 180 ? 180 : 0);
    }
  }

  private final DocumentContext context;
  private final ElementScope.Owner owner;

  /**
   * A marker's content is the same at each vertex, unless it takes a gradient or a pattern from the
   * path.
   */
  private final Map<SvgElement, Piece> shared = new HashMap<>();

  private Markers(DocumentContext context, ElementScope.Owner owner) {
    this.context = context;
    this.owner = owner;
  }

  public static Piece on(Segments path, ElementScope.Owner owner, DocumentContext context) {
    Markers markers = new Markers(context, owner);
    SvgElement start = markers.find(Property.MARKER_START);
    SvgElement mid = markers.find(Property.MARKER_MID);
    SvgElement end = markers.find(Property.MARKER_END);
    if (start == null && mid == null && end == null) {
      return Piece.NOTHING;
    }
    context.work().spend(32L * path.list().size());
    List<Vertex> vertices = vertices(path);
    List<Piece> pieces = new ArrayList<>();
    for (int i = 0; i < vertices.size(); i++) {
      SvgElement marker = i == 0 ? start : i < vertices.size() - 1 ? mid : end;
      if (marker != null) {
        pieces.add(markers.place(marker, vertices.get(i), i == 0));
      }
    }
    return Piece.of(pieces);
  }

  private @Nullable SvgElement find(Property<String> property) {
    String url = owner.style().get(property);
    SvgElement marker =
        url.isEmpty() ? null : context.document().follow(owner.element(), url, "marker");
    return marker == null || owner.scope().refuses(marker) ? null : marker;
  }

  private static List<Vertex> vertices(Segments path) {
    List<Vertex> vertices = new ArrayList<>();
    int start = 0;
    double heading = Double.NaN;
    boolean leaving = false;
    for (PathCommand segment : path.list()) {
      if (segment.verb() == Command.Verb.MOVE) {
        heading = Double.NaN;
        start = vertices.size() - (segment.vertex() ? 0 : 1);
      } else {
        // A segment without length goes on as the one before it did.
        boolean still = Double.isNaN(segment.startDirection());
        if (leaving) {
          vertices.get(vertices.size() - 1).out = still ? heading : segment.startDirection();
        }
        heading = still ? heading : segment.endDirection();
      }
      leaving = segment.vertex() || segment.verb() == Command.Verb.MOVE;
      if (segment.vertex()) {
        vertices.add(new Vertex(segment, heading));
      }
      if (segment.verb() == Command.Verb.CLOSE) {
        vertices.get(vertices.size() - 1).out = vertices.get(start).out;
        vertices.get(start).in = heading;
      }
    }
    return vertices;
  }

  private Piece place(SvgElement marker, Vertex vertex, boolean first) {
    context.work().spend(512);
    Style style = context.cascade().of(marker);
    ElementScope scope = owner.scope();
    Geometry geometry = new Geometry(marker, style, scope);
    SvgViewport viewport =
        SvgViewport.of(
            marker,
            Bounds.of(0, 0, geometry.length("markerWidth", 3), geometry.length("markerHeight", 3)));
    double refX = reference(marker, "refX", style, viewport.viewBox().width());
    double refY = reference(marker, "refY", style, viewport.viewBox().height());
    double scale =
        marker.oneOf("markerUnits", "strokeWidth", "userSpaceOnUse").equals("strokeWidth")
            ? owner.style().length(Property.STROKE_WIDTH, scope.viewport().diagonal())
            : 1;
    SvgMatrix placing =
        SvgMatrix.translation(vertex.x, vertex.y)
            .times(SvgMatrix.rotation(angle(marker, vertex, first)))
            .times(SvgMatrix.scaling(scale, scale))
            .times(
                SvgMatrix.translation(
                    -viewport.fit().x(refX, refY), -viewport.fit().y(refX, refY)));
    Piece content = shared.get(marker);
    if (content == null) {
      content =
          viewport.show(
              context,
              marker,
              style,
              scope.through(marker, ElementScope.Role.ORNAMENT).withOwner(owner).moved(placing));
      if (Stream.of(Property.FILL, Property.STROKE)
          .map(owner.style()::get)
          .allMatch(p -> p instanceof PaintValue.Plain || p == PaintValue.Keyword.NONE)) {
        shared.put(marker, content);
      }
    }
    Piece placed = context.blocks().moved(content, placing);
    // A group that needs no transform is copied into the one around it.
    context
        .work()
        .spend(placed.node() instanceof Node.Group group ? 32L * group.children().size() : 0);
    return placed;
  }

  private static double reference(SvgElement marker, String attribute, Style style, double whole) {
    return switch (marker.get(attribute)) {
      case "left", "top" -> 0;
      case "center" -> whole / 2;
      case "right", "bottom" -> whole;
      default -> marker.get(attribute, Length::parse, Length.ZERO).resolve(style.units(), whole);
    };
  }

  private static double angle(SvgElement marker, Vertex vertex, boolean first) {
    return switch (marker.get("orient")) {
      case "auto" -> vertex.direction();
      case "auto-start-reverse" -> vertex.direction() + (first ? 180 : 0);
      default ->
          marker.get("orient", text -> Scanner.whole(text, in -> Scanner.valid(in.angle())), 0.0);
    };
  }
}
