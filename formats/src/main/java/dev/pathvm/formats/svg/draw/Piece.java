package dev.pathvm.formats.svg.draw;

import dev.pathvm.formats.svg.value.Bounds;
import dev.pathvm.formats.svg.xml.SvgElement;
import dev.pathvm.vm.scene.Node;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * What an element draws.
 *
 * @param box SVG's bounding box: that of the geometry, whether or not it is painted
 * @param ink holds all that is painted, and may be too large
 * @param blends whether something in it blends with what lies beneath the piece
 */
public record Piece(Node node, Bounds box, Bounds ink, boolean blends) {
  public static final Piece NOTHING = blank(Bounds.NONE);

  /** Paints nothing, but takes room. */
  public static Piece blank(Bounds box) {
    return new Piece(Node.EMPTY, box, Bounds.NONE, false);
  }

  /** Pieces on top of each other, as one flat group. */
  public static Piece of(List<Piece> pieces) {
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    List<Node> nodes = new ArrayList<>();
    Bounds box = Bounds.NONE;
    Bounds ink = Bounds.NONE;
    boolean blends = false;
    for (Piece piece : pieces) {
      nodes.addAll(piece.node instanceof Node.Group group ? group.children() : List.of(piece.node));
      box = box.union(piece.box);
      ink = ink.union(piece.ink);
      blends |= piece.blends;
    }
    return new Piece(Node.of(nodes), box, ink, blends);
  }

  public boolean isBlank() {
    return node instanceof Node.Group group && group.children().isEmpty();
  }

  public Piece withBox(Bounds other) {
    return new Piece(node, other, ink, blends);
  }

  /** This inside a block that makes one picture of it, and shows nothing outside {@code reach}. */
  public Piece inside(UnaryOperator<Node> block, Bounds reach) {
    Bounds left = ink.intersection(reach);
    return isBlank() || !left.exists()
        ? blank(box)
        : new Piece(block.apply(node), box, left, false);
  }

  /** This as a part by an element's layer name, and around that by its id. */
  public Piece named(SvgElement element, ElementScope scope) {
    if (isBlank() || scope.role() != ElementScope.Role.PICTURE) {
      return this;
    }
    String label = element.get(element.has("inkscape:label") ? "inkscape:label" : "data-name");
    String id = element.get("id");
    Node labelled = label.isEmpty() ? node : new Node.Part(label, node);
    return new Piece(
        id.isEmpty() || id.equals(label) ? labelled : new Node.Part(id, labelled),
        box,
        ink,
        blends);
  }
}
