package dev.pathvm.language.evaluate;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.syntax.Clauses;
import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.Stmt;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Texts;
import dev.pathvm.language.value.Transform;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Image;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.language.value.Val.Point;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Val.Truth;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Inliner;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Command;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.FillRule;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.scene.Typeface;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Carries out one {@code place}: another shape's code and scene are copied in, with its parameters
 * bound.
 */
final class PlacedShape {
  private final Driver driver;
  private final Evaluator values;
  private final Maths maths;
  private final Graph graph;
  private final Stmt.Place place;
  private final Context context;

  /** What takes the place of each argument, by its address. */
  private final Map<Integer, Integer> arguments = new HashMap<>();

  private final Map<String, TextValue> texts = new HashMap<>();
  private final Map<String, Image> images = new HashMap<>();

  PlacedShape(Driver driver, Stmt.Place place, Context context) {
    this.driver = driver;
    this.place = place;
    this.context = context;
    values = driver.values;
    maths = driver.maths;
    graph = maths.graph;
  }

  void run() {
    driver.drawing.begin(place.at(), context);
    Expr name = place.clauses().has("as") ? place.clauses().get("as") : null;
    if (name instanceof Expr.Name) {
      Executor.define(name.at(), false, context, () -> draw(name.at().text()));
    } else {
      draw(name == null ? "" : driver.blocks.partName(name, context));
    }
  }

  /** Draws the file, as a part if it has a name, and returns its outputs. */
  private Scope draw(String name) {
    String file = values.constantText(place.file(), "a file's name", context);
    Model model = load(file);
    Map<String, Declaration.Parameter> parameters = new LinkedHashMap<>();
    model
        .declared(Declaration.Parameter.class)
        .forEach(parameter -> parameters.put(parameter.name(), parameter));
    bind(model, parameters);
    driver.blame(place.at());
    driver.budget.spend(model.code().valueCount());
    String prefix = name.isEmpty() ? "" : name + ".";
    Copier copier = new Copier(model, prefix);
    PartEditor editor = new PartEditor(driver, prefix, context);
    Node scene = copier.node(model.scene());
    for (Stmt.Edit edit : place.edits()) {
      scene = editor.apply(edit, scene);
    }
    Declaration.Parameter canvas = parameters.get("size");
    int size =
        canvas == null || canvas.type() != Declaration.Type.POINT
            ? Element.NONE
            : copier.pair(canvas.arguments().get(0));
    if (size != Element.NONE && !Loader.overflows(file) && !editor.hasMoved()) {
      scene = new Node.Clip(frame(size), FillRule.NON_ZERO, scene);
    }
    Transform position = position(size);
    Node placed = context.transform().after(position).node(scene);
    context.add(name.isEmpty() ? placed : new Node.Part(name, placed));
    return outputs(model, copier, position, size);
  }

  /** Colours become parameters only if one is asked for, as that keeps them from being folded. */
  private Model load(String file) {
    Model model = driver.loader.model(place.file().at(), file);
    Set<String> wanted = new HashSet<>();
    place.bindings().forEach(binding -> wanted.add(binding.at().text()));
    model.declared(Declaration.Parameter.class).forEach(own -> wanted.remove(own.name()));
    // A name that is wrong leads here too, so that its error lists the colours.
    return wanted.isEmpty() ? model : driver.loader.recolourable(place.file().at(), file);
  }

  private void bind(Model model, Map<String, Declaration.Parameter> parameters) {
    Set<String> bound = new HashSet<>();
    for (Stmt.Assign binding : place.bindings()) {
      Token name = binding.at();
      Declaration.Parameter parameter = parameters.get(name.text());
      if (parameter == null) {
        throw name.error(
            "this file has " + Names.unknown("parameter", name.text(), parameters.keySet()));
      }
      if (!bound.add(name.text())) {
        throw name.error(name.describe() + " is given twice");
      }
      bind(parameter, values.evaluate(binding.value(), context), binding.value().at());
    }
    for (Declaration.Parameter parameter : parameters.values()) {
      if (parameter.type() == Declaration.Type.TEXT) {
        texts.putIfAbsent(parameter.name(), new TextValue.Literal(parameter.text()));
      } else if (parameter.name().equals("time")
          && parameter.type() == Declaration.Type.NUMBER
          && !bound.contains("time")) {
        bind(
            parameter,
            driver.declarations.time(
                place.at(), model.code().arguments().get(parameter.arguments().get(0))),
            place.at());
      }
    }
  }

  private void bind(Declaration.Parameter parameter, Val value, Token at) {
    List<Integer> addresses = parameter.arguments();
    switch (parameter.type()) {
      case TEXT -> texts.put(parameter.name(), value.as(Str.class, at).value());
      case IMAGE -> images.put(parameter.name(), value.as(Image.class, at));
      case POINT -> arguments.put(addresses.get(0), value.as(Point.class, at).node());
      case COLOUR -> {
        Colour colour = value.as(Colour.class, at);
        arguments.put(addresses.get(0), colour.redGreen());
        arguments.put(addresses.get(1), colour.blueAlpha());
      }
      default ->
          arguments.put(
              addresses.get(0), graph.pair(number(parameter, value, at), maths.number(0)));
    }
  }

  private int number(Declaration.Parameter parameter, Val value, Token at) {
    if (parameter.type() == Declaration.Type.SWITCH) {
      return value.as(Truth.class, at).node();
    }
    return parameter.type() == Declaration.Type.CHOICE && value instanceof Str text
        ? option(parameter, text.value(), at)
        : value.as(Num.class, at).node();
  }

  /** The index among a choice's options of a text, or of another choice. */
  private int option(Declaration.Parameter choice, TextValue text, Token at) {
    if (text instanceof TextValue.Chosen chosen) {
      List<Val> indexes = new ArrayList<>();
      chosen.options().forEach(option -> indexes.add(new Num(option(choice, option, at))));
      return driver.operators.pick(at, indexes, chosen.index()).as(Num.class, at).node();
    }
    String wanted =
        Texts.constant(graph, new Str(text, 0), at, "an option, unless it is a choice,");
    if (!choice.choices().contains(wanted)) {
      throw at.error(Names.unknown("choice", wanted, choice.choices()));
    }
    return maths.number(choice.choices().indexOf(wanted));
  }

  private Path frame(int size) {
    int zero = maths.number(0);
    return new Path.Outline(
        List.of(
            Command.move(zero),
            Command.line(graph.pair(size, zero)),
            Command.line(size),
            Command.line(graph.pair(zero, size)),
            Command.CLOSE));
  }

  /** With {@code fit}, the canvas is made as large as the box allows, and put in its middle. */
  private Transform position(int size) {
    Clauses clauses = place.clauses();
    Transform position = Transform.identity(maths);
    if (clauses.has("at")) {
      position = position.translated(values.point(clauses.get("at"), context));
    }
    if (!clauses.has("fit")) {
      return position;
    }
    if (size == Element.NONE) {
      throw clauses
          .get("fit")
          .at()
          .error("this file has no size to be fitted", "put it in a 'scale' block");
    }
    int box = values.point(clauses.get("fit"), context);
    int ratios = maths.divide(box, size);
    int factor = maths.min(graph.x(ratios), graph.y(ratios));
    return position
        .translated(maths.times(maths.subtract(box, maths.multiply(size, factor)), 0.5))
        .scaled(factor, true);
  }

  private Scope outputs(Model model, Copier copier, Transform position, int size) {
    Scope outputs = new Scope(null);
    if (size != Element.NONE) {
      outputs.put("size", place.at(), new Point(position.direction(size)), context.gate());
    }
    for (Declaration.Output output : model.declared(Declaration.Output.class)) {
      int node = copier.pair(output.addresses().get(0));
      Val value =
          switch (output.type()) {
            case POINT -> new Point(position.point(node));
            case COLOUR -> new Colour(node, copier.pair(output.addresses().get(1)));
            case SWITCH -> new Truth(maths.less(maths.number(0.5), graph.x(node)));
            default -> new Num(graph.x(node));
          };
      outputs.put(output.name(), place.at(), value, context.gate());
    }
    return outputs;
  }

  /** Copies the scene, with its texts and images bound and its parts' names kept apart. */
  private final class Copier extends Inliner {
    private final String prefix;

    Copier(Model model, String prefix) {
      super(driver.builder, model, arguments);
      this.prefix = prefix;
    }

    @Override
    protected Element rewrite(Element element) {
      driver.budget.spend(element instanceof Path.Outline outline ? outline.commands().size() : 1);
      if (element instanceof Typeface || element instanceof Bitmap) {
        return element;
      } else if (element instanceof TextValue.Parameter text) {
        return requireNonNull(texts.get(text.name()));
      }
      Element copy = super.rewrite(element);
      if (copy instanceof Node.Part part) {
        return new Node.Part(prefix + part.name(), part.content());
      } else if (copy instanceof Paint.Image i) {
        Image image = images.getOrDefault(i.parameter(), new Image(i.bitmap(), ""));
        return new Paint.Image(
            image.bitmap(), image.parameter(), i.frame(), i.fit(), i.spread(), i.smooth());
      }
      return copy;
    }
  }
}
