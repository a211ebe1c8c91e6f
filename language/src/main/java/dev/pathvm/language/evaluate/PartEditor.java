package dev.pathvm.language.evaluate;

import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Transform;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Val.Truth;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Changes named parts of a placed scene. Points and paints are given on that file's own canvas. */
final class PartEditor {
  private final Driver driver;
  private final Evaluator values;
  private final Maths maths;
  private final String prefix;
  private final Context context;
  private boolean moved;

  /** Edits a scene whose parts' names all begin with a prefix. */
  PartEditor(Driver driver, String prefix, Context context) {
    this.driver = driver;
    this.prefix = prefix;
    this.context = context;
    values = driver.values;
    maths = driver.maths;
  }

  boolean hasMoved() {
    return moved;
  }

  Node apply(Stmt.Edit edit, Node scene) {
    String name = driver.blocks.partName(edit.part(), context);
    Set<String> names = new LinkedHashSet<>();
    Centre centre = new Centre(maths.graph, driver.budget);
    List<Node.Draw> draws = new ArrayList<>();
    walk(
        scene,
        Transform.identity(maths),
        (node, transform) -> {
          if (node instanceof Node.Part part) {
            names.add(part.name().substring(prefix.length()));
          }
          return null;
        });
    if (!names.contains(name)) {
      throw edit.part().at().error("this file has " + Names.unknown("part", name, names));
    }
    inPart(
        scene,
        name,
        (content, outside) ->
            walk(
                content,
                outside,
                (node, transform) -> {
                  if (node instanceof Node.Draw draw) {
                    draws.add(draw);
                    centre.add(draw.path(), transform);
                  }
                  return null;
                }));
    return inPart(scene, name, change(edit, draws, centre));
  }

  /** What becomes of a part's content, given the transform around it. */
  private BiFunction<Node, Transform, Node> change(
      Stmt.Edit edit, List<Node.Draw> draws, Centre centre) {
    Expr expr = edit.value();
    Val value = expr == null ? new Truth(maths.always) : values.evaluate(expr, context);
    Token at = expr == null ? edit.at() : expr.at();
    if (edit.at().is("hide")) {
      int shown = maths.not(value.as(Truth.class, at).node());
      return (content, outside) ->
          shown == maths.never ? Node.EMPTY : new Node.Switched(shown, content);
    } else if (edit.at().is("paint")) {
      return painter(value.asPaint(at), draws.stream().anyMatch(Node.Fill.class::isInstance));
    } else if (edit.at().is("write")) {
      return writer(value.as(Str.class, at).value(), draws, edit.part().at());
    }
    moved = true;
    Expr around = edit.around();
    Transform motion =
        driver.drawing.transform(
            Transform.identity(maths),
            edit.at().is("move") ? "translate" : edit.at().text(),
            value,
            at,
            around == null ? centre.point() : values.point(around, context));
    return (content, outside) ->
        (outside.isIdentity() ? motion : outside.inverse().after(motion.after(outside)))
            .node(content);
  }

  /** Paints the fills, or in a part that has none, the strokes. */
  private BiFunction<Node, Transform, Node> painter(Paint paint, boolean filled) {
    return (content, outside) ->
        walk(
            content,
            outside,
            (node, transform) -> {
              if (!(node instanceof Node.Draw draw) || (node instanceof Node.Fill) != filled) {
                return null;
              }
              Paint here =
                  transform.isIdentity() || paint instanceof Paint.Colour
                      ? paint
                      : transform.inverse().paint(paint);
              return redrawn(draw, draw.path(), here);
            });
  }

  /** Replaces a part's first text, and empties any further lines. */
  @SuppressWarnings("ReferenceEquality") // A fill and a stroke share their text.
  private BiFunction<Node, Transform, Node> writer(
      TextValue value, List<Node.Draw> draws, Token at) {
    Text first =
        draws.stream()
            .flatMap(draw -> textOf(draw.path()).stream())
            .findFirst()
            .orElseThrow(() -> at.error("this part holds no plain text"));
    return (content, outside) ->
        walk(
            content,
            outside,
            (node, transform) -> {
              if (!(node instanceof Node.Draw draw) || textOf(draw.path()).isEmpty()) {
                return null;
              }
              return redrawn(
                  draw,
                  rewritten(
                      draw.path(), textOf(draw.path()).get() == first ? value : TextValue.EMPTY),
                  draw.paint());
            });
  }

  private static Optional<Text> textOf(Path path) {
    return path instanceof Path.Transformed moved
        ? textOf(moved.path())
        : path instanceof Text text ? Optional.of(text) : Optional.empty();
  }

  private static Path rewritten(Path path, TextValue value) {
    if (path instanceof Path.Transformed moved) {
      return new Path.Transformed(moved.matrix(), rewritten(moved.path(), value));
    }
    Text t = (Text) path;
    return new Text(
        value,
        t.typeface(),
        t.at(),
        t.size(),
        t.align(),
        t.spacing(),
        t.leading(),
        t.width(),
        t.height(),
        t.wrap(),
        t.shrink());
  }

  private static Node redrawn(Node.Draw draw, Path path, Paint paint) {
    return draw instanceof Node.Stroke stroke
        ? new Node.Stroke(path, stroke.pen(), paint, draw.origin())
        : new Node.Fill(path, ((Node.Fill) draw).rule(), paint, draw.origin());
  }

  private Node inPart(Node scene, String name, BiFunction<Node, Transform, Node> change) {
    String full = prefix + name;
    return walk(
        scene,
        Transform.identity(maths),
        (node, transform) ->
            node instanceof Node.Part part && part.name().equals(full)
                ? new Node.Part(full, change.apply(part.content(), transform))
                : null);
  }

  /** Says what a node becomes, or with null that its children are to be asked. */
  private interface Visitor {
    @Nullable Node visit(Node node, Transform transform);
  }

  /** Copies what is seen of a scene, so not its masks or patterns. */
  private Node walk(Node node, Transform outside, Visitor visitor) {
    driver.budget.spend(1);
    Node replaced = visitor.visit(node, outside);
    if (replaced != null) {
      return replaced;
    }
    Transform inside =
        node instanceof Node.Transformed moved
            ? outside.after(Transform.of(maths, moved.matrix()))
            : outside;
    if (node instanceof Node.Mask mask) {
      return new Node.Mask(
          mask.mask(), mask.channel(), mask.inverted(), walk(mask.content(), inside, visitor));
    }
    return Children.map(node, Node.class, child -> walk(child, inside, visitor));
  }
}
