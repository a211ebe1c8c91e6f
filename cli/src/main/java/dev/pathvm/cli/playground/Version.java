package dev.pathvm.cli.playground;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.pathvm.cli.Json;
import dev.pathvm.cli.Values;
import dev.pathvm.formats.table.Lane;
import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Engine;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.runtime.internal.Shapes;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * One compiled text or file, and the instance that the page's values are bound to. A request holds
 * its lock from binding until it is answered.
 */
final class Version {
  private static final int MOST_WARNINGS = 3;

  final Document.Loaded loaded;
  final ShapeInstance instance;
  final SourceLines lines;

  private final Images images;
  private final List<Lane> lanes;
  private final Playback playback;

  /** Setting an image copies it, and repaints it, so that is done only when it is another. */
  private final Map<Parameter, Raster> boundImages = new HashMap<>();

  private final List<String> bindingWarnings = new ArrayList<>();

  Version(Document.Loaded loaded, Engine engine, Images images) {
    this.loaded = loaded;
    this.images = images;
    instance = loaded.shape().withEngine(engine).newInstance();
    lanes = Lane.all(instance.shape());
    lines = new SourceLines(instance, loaded.document().file.toString(), loaded.text().orElse(""));
    playback = new Playback(instance);
  }

  /** Writes what the page needs for its controls. */
  void describe(JsonGenerator json, Canvas canvas) throws IOException {
    ParametricShape shape = instance.shape();
    Model model = Shapes.model(shape);
    Json.pair(json, "extent", canvas.width(), canvas.height());
    Json.parameters(json, shape);
    Reply.write(
        json,
        Map.of(
            "warnings", loaded.warnings(),
            "compiled", loaded.text().isPresent(),
            "drawingLines", lines.drawing(),
            "handles",
                shape.handles().stream()
                    .map(
                        handle ->
                            Map.of(
                                "name",
                                handle.name(),
                                "moves",
                                handle.parameters().stream().map(Parameter::name).toList()))
                    .toList(),
            "film", !model.declared(Declaration.FrameRate.class).isEmpty(),
            "clips",
                model.declared(Declaration.Clip.class).stream()
                    .map(clip -> Map.of("name", clip.name(), "from", clip.from(), "to", clip.to()))
                    .toList()));
    Reply.write(json, playback.describe());
  }

  /**
   * Gives the parameters these values, and the others their defaults. Each is set once, so that
   * nothing is repainted where nothing has changed.
   */
  Values bind(Map<String, Object> members, Consumer<String> unknown) {
    Values values = Values.of(members, instance.shape(), unknown);
    lanes.forEach(
        lane -> lane.set(instance, values.lanes().getOrDefault(lane, lane.defaultValue())));
    bindingWarnings.clear();
    for (Parameter parameter : instance.shape().allParameters()) {
      String given = values.contents().get(parameter);
      if (parameter.type() == ValueType.TEXT) {
        instance.setText(parameter, given == null ? parameter.defaultText() : given);
      } else if (parameter.type() == ValueType.IMAGE) {
        bindImage(parameter, given == null ? "" : given);
      }
    }
    return values;
  }

  private void bindImage(Parameter parameter, String name) {
    Raster image = null;
    try {
      image = name.isBlank() ? null : images.get(name);
    } catch (PathVmException e) {
      bindingWarnings.add(e.getMessage());
    }
    if (!Objects.equals(image, boundImages.get(parameter))) {
      instance.setImage(parameter, image);
      boundImages.put(parameter, image);
    }
  }

  /**
   * Reads values in any form that a preset may have, and gives them in the form of the controls.
   */
  Map<String, Object> normalise(Map<String, Object> members) {
    List<String> unknown = new ArrayList<>();
    Values given = bind(members, unknown::add);
    Map<String, Object> values =
        TypedValues.changed(TypedValues.of(instance.shape().newInstance()), instance);
    given.contents().forEach((parameter, text) -> values.put(parameter.name(), text));
    return Map.of("values", values, "unknown", unknown);
  }

  /** Follows the pointer, draws, and tells what that has changed. */
  Reply frame(Request request, Screen screen) throws IOException {
    Map<String, Object> header = new LinkedHashMap<>();
    if (request.has("drag") || request.has("play")) {
      Map<String, Object> before = TypedValues.of(instance);
      if (request.has("drag")) {
        Drag.follow(instance, request.object("drag"));
        header.put("dragged", TypedValues.changed(before, instance));
        before = TypedValues.of(instance);
      }
      if (request.has("play")) {
        header.putAll(playback.advance(request.object("play")));
        header.put("played", TypedValues.changed(before, instance));
      }
    }
    long start = System.nanoTime();
    instance.evaluate();
    long evaluated = System.nanoTime();
    Screen.Update update = screen.redraw(instance, request);
    header.put("engine", instance.shape().engineInUse() == Engine.JIT ? "JIT" : "Interpreter");
    header.put("evaluateMicros", (evaluated - start) / 1000.0);
    header.put("warnings", warnings());
    header.put(
        "typedOutputs",
        instance.shape().typedOutputs().stream()
            .map(output -> TypedValues.describe(instance, output))
            .toList());
    header.put(
        "handles",
        instance.shape().handles().stream()
            .map(handle -> List.of(instance.x(handle.point()), instance.y(handle.point())))
            .toList());
    return update.reply(
        json -> {
          Reply.write(json, header);
          json.writeFieldName("outputs");
          Json.outputs(json, instance);
        });
  }

  /** What is wrong with the picture at the present values. */
  List<String> warnings() {
    return Stream.concat(
            bindingWarnings.stream(), instance.warnings().stream().limit(MOST_WARNINGS))
        .toList();
  }
}
