package dev.pathvm.web;

import static java.util.Objects.requireNonNull;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Handle;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Renderer;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.Solver;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.ColourText;
import dev.pathvm.vm.pvm.PvmReader;
import dev.pathvm.vm.scene.Model;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int32Array;
import org.teavm.jso.typedarrays.Int8Array;

/** One shape on a page: its instance, and what draws it. Places are in the shape's own units. */
public final class Stage {
  /** Advice that is of no use to the reader of a page, and what is said in its place. */
  private static final String NO_FONTS = "that needs dev.pathvm:pathvm-fonts on the class path";

  private static final String NO_SHAPER =
      "a page can shape only the wordings that it was made with";

  private final ParametricShape shape;
  private final ShapeInstance instance;
  private final Renderer renderer = new Renderer();

  /** Without a size, the canvas stays as it first was, so that it does not jump about. */
  private final @Nullable Canvas unsized;

  private @Nullable Screen screen;

  private Stage(ParametricShape shape) {
    this.shape = shape;
    instance = shape.newInstance();
    unsized = shape.findParameter("size").isPresent() ? null : Canvas.of(instance);
  }

  /** Reads a {@code .pvm} file, within the standard limits. */
  @JSExport
  public static Stage open(Int8Array file) {
    Model model = PvmReader.read(file.copyToJavaArray(), Limits.DEFAULT);
    return new Stage(Shapes.of(model, Limits.DEFAULT));
  }

  @JSExport
  public JSObject parameters() {
    ShapeInstance defaults = shape.newInstance();
    return Values.list(shape.allParameters(), p -> Values.describe(defaults, p));
  }

  @JSExport
  public JSObject outputs() {
    return Values.list(shape.typedOutputs(), Values::describe);
  }

  /** Puts the shape into its first states. */
  @JSExport
  public Playback newPlayback(Playback.Hearer hearer) {
    return new Playback(instance, hearer);
  }

  @JSExport
  public JSObject warnings() {
    return Values.list(instance.warnings(), w -> Values.text(w.replace(NO_FONTS, NO_SHAPER)));
  }

  @JSExport
  public @Nullable JSObject get(String parameter) {
    return Values.of(instance, shape.parameter(parameter));
  }

  @JSExport
  public JSObject output(String name) {
    return Values.of(instance, shape.output(name));
  }

  @JSExport
  public void setNumber(String parameter, double x) {
    instance.set(shape.parameter(parameter), (float) x);
  }

  @JSExport
  public void setPoint(String parameter, double x, double y) {
    instance.set(shape.parameter(parameter), (float) x, (float) y);
  }

  @JSExport
  public void setColour(String parameter, String colour) {
    instance.setColour(shape.parameter(parameter), ColourText.require(colour));
  }

  @JSExport
  public void setText(String parameter, String text) {
    instance.setText(shape.parameter(parameter), text);
  }

  /** Takes the words of an {@code ImageData}; with none, the shape's own image comes back. */
  @JSExport
  public void setImage(String parameter, @Nullable Int32Array pixels, int width, int height) {
    instance.setImage(
        shape.parameter(parameter),
        pixels == null ? null : Values.image(pixels.copyToJavaArray(), width, height));
  }

  @JSExport
  public void reset() {
    instance.reset();
  }

  @JSExport
  public JSObject handles() {
    return Values.list(shape.handles(), Values::describe);
  }

  @JSExport
  public JSObject handleAt(int index) {
    Handle handle = shape.handles().get(index);
    return Values.pair(instance.x(handle.point()), instance.y(handle.point()));
  }

  /** Moves a handle as near to a place as its parameters allow. */
  @JSExport
  public void drag(int index, double x, double y) {
    Handle handle = shape.handles().get(index);
    new Solver(instance, handle.parameters()).target(handle.point(), x, y).follow();
  }

  /** The width and height of the picture, in pixels, at a scale. */
  @JSExport
  public JSObject size(double scale) {
    Canvas canvas = canvas(scale);
    return Values.pair(canvas.width(), canvas.height());
  }

  /** Makes the next {@link #paint} a whole one, at the present size and this scale. */
  @JSExport
  public void resize(double scale) {
    screen = new Screen(canvas(scale));
  }

  /** Puts the pixels that have changed since the last call onto a canvas's context. */
  @JSExport
  public void paint(JSObject context) {
    requireNonNull(screen).paint(renderer, instance, context);
  }

  /** Puts a whole picture at any scale onto another context. */
  @JSExport
  public void print(double scale, JSObject context) {
    new Screen(canvas(scale)).paint(new Renderer(), instance, context);
  }

  private Canvas canvas(double scale) {
    return (unsized == null ? Canvas.of(instance) : unsized).scaled(scale);
  }
}
