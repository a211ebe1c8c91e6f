package dev.pathvm.language.evaluate;

import dev.pathvm.language.syntax.Clauses;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.value.Transform;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Brush;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Layer;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Words;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.scene.BlendMode;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Matrix;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Rectangle;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** Carries out the blocks that treat what is drawn in them as one picture. */
final class BlockStatements {
  private final Driver driver;
  private final Evaluator values;
  private final Maths maths;

  BlockStatements(Driver driver) {
    this.driver = driver;
    values = driver.values;
    maths = driver.maths;
  }

  private Node content(List<Stmt> body, Context context) {
    Context inside = context.gathering();
    driver.executor.run(body, inside);
    return inside.group().finish();
  }

  void block(Stmt.Block block, Context context) {
    List<Stmt> body = block.body();
    if (block.at().is("transform") && context.path() != null) {
      driver.executor.run(body, context.inner().moved(matrix(block, context)));
      return;
    }
    if (!driver.drawing.begin(block.at(), context)) {
      content(body, context);
      return;
    }
    Expr operand = block.operands().get(0);
    context.add(
        switch (block.at().text()) {
          case "part" -> new Node.Part(partName(operand, context), content(body, context));
          case "clip" ->
              new Node.Clip(
                  driver.drawing.path(operand, context),
                  DrawingCommands.rule(block.clauses()),
                  content(body, context));
          case "opacity" -> new Node.Opacity(opacity(operand, context), content(body, context));
          case "blend" ->
              new Node.Blend(
                  Words.read(
                      values.constantText(operand, "a mode", context),
                      BlendMode.values(),
                      "blend mode",
                      operand.at()),
                  content(body, context));
          case "blur" ->
              blurred(
                  values.evaluate(operand, context),
                  operand,
                  (axes, deviation) -> new Effect.Blur(deviation),
                  body,
                  context);
          case "shadow", "inner" -> shadow(block, context);
          case "filter" -> filter(block, context);
          default -> {
            Transform matrix = matrix(block, context);
            yield matrix.node(content(body, context.under(matrix)));
          }
        });
  }

  /** What is worked out may overshoot, but a number written above 1 is meant on another scale. */
  private int opacity(Expr amount, Context context) {
    int node = values.number(amount, context);
    if (amount instanceof Expr.Literal && maths.graph.defaultX(node) > 1) {
      throw amount.at().error("an opacity is from 0 to 1", "for 50%, write: opacity 0.5");
    }
    return node;
  }

  String partName(Expr name, Context context) {
    return values.constantText(name, "a part's name", context);
  }

  private Transform matrix(Stmt.Block block, Context context) {
    int[] points =
        block.operands().stream().mapToInt(operand -> values.point(operand, context)).toArray();
    return context
        .transform()
        .after(Transform.of(maths, new Matrix(points[0], points[1], points[2])));
  }

  /**
   * A blur works along the axes of its node, so where the transforms would slant it, it goes under
   * a matrix of its own.
   *
   * @param effect is given the transform that is yet to be applied to it, and the deviation
   */
  private Node blurred(
      Val amount,
      Expr at,
      BiFunction<Transform, Integer, Effect> effect,
      List<Stmt> body,
      Context context) {
    Transform around = context.transform();
    int deviation =
        amount instanceof Point point ? point.node() : amount.as(Num.class, at.at()).node();
    if (around.upright()
        || (amount instanceof Num && (around.similar() || maths.graph.isNumber(deviation, 0)))) {
      return new Node.Filter(
          effect.apply(around, around.extent(deviation)), content(body, context));
    }
    // An uneven matrix is undone for the content, whose pens must stay round.
    Node content =
        around.similar()
            ? content(body, context.under(around))
            : around.inverse().node(content(body, context));
    return around.node(
        new Node.Filter(effect.apply(Transform.identity(maths), deviation), content));
  }

  private Node shadow(Stmt.Block block, Context context) {
    Clauses clauses = block.clauses();
    Expr by = block.operands().get(0);
    int offset = values.point(by, context);
    Paint.Colour colour = values.evaluate(clauses.get("with"), Colour.class, context).paint();
    boolean soft = clauses.has("blur");
    return blurred(
        soft ? values.evaluate(clauses.get("blur"), context) : new Num(maths.number(0)),
        soft ? clauses.get("blur") : by,
        (axes, deviation) ->
            new Effect.Shadow(axes.direction(offset), deviation, colour, block.at().is("inner")),
        block.body(),
        context);
  }

  private Node filter(Stmt.Block block, Context context) {
    Clauses clauses = block.clauses();
    if (clauses.has("at") && !clauses.has("size")) {
      throw clauses
          .get("at")
          .at()
          .error("a filter's region needs a size", "write it as in: at (0, 0) size (100, 100)");
    }
    return context
        .transform()
        .node(
            new Node.Filter(
                steps(values.evaluate(block.operands().get(0), Layer.class, context)),
                clauses.has("size") ? region(clauses, context) : null,
                content(block.body(), context.under(context.transform()))));
  }

  /** A step and all that it reads, each once and after its inputs. */
  private List<Effect.Step> steps(Layer last) {
    Map<Layer, Integer> indexes =
        new HashMap<>(Map.of(Layer.SOURCE, Effect.SOURCE, Layer.SOURCE_ALPHA, Effect.SOURCE_ALPHA));
    List<Effect.Step> steps = new ArrayList<>();
    Deque<Layer> pending = new ArrayDeque<>();
    pending.push(
        indexes.containsKey(last)
            ? new Layer(new Effect.Merge(), List.of(last), null, false)
            : last);
    while (!pending.isEmpty()) {
      Layer layer = pending.getFirst();
      driver.budget.spend(1L + layer.inputs.size());
      List<Layer> missing =
          layer.inputs.stream().filter(input -> !indexes.containsKey(input)).toList();
      for (int i = missing.size() - 1; i >= 0; i--) {
        pending.push(missing.get(i));
      }
      if (missing.isEmpty() && indexes.putIfAbsent(pending.pop(), steps.size()) == null) {
        steps.add(
            new Effect.Step(
                layer.effect,
                layer.inputs.stream().map(indexes::get).toList(),
                layer.region,
                layer.linear));
      }
    }
    return steps;
  }

  private Rectangle region(Clauses clauses, Context context) {
    return new Rectangle(
        clauses.has("at") ? values.point(clauses.get("at"), context) : maths.number(0),
        values.point(clauses.get("size"), context));
  }

  void mask(Stmt.Mask mask, Context context) {
    driver.drawing.begin(mask.at(), context);
    context.add(
        new Node.Mask(
            content(mask.mask(), context),
            mask.clauses().has("luminance") ? Node.Mask.Channel.LUMINANCE : Node.Mask.Channel.ALPHA,
            mask.clauses().has("inverted"),
            content(mask.body(), context)));
  }

  Val pattern(Expr.Tile tile, Context context) {
    return new Brush(
        new Paint.Pattern(
            region(tile.clauses(), context),
            content(tile.body(), context.apart(null, context.group()))));
  }
}
