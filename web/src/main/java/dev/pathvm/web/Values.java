package dev.pathvm.web;

import dev.pathvm.runtime.Handle;
import dev.pathvm.runtime.Output;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.Raster;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.internal.ColourText;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.core.JSArray;
import org.teavm.jso.core.JSBoolean;
import org.teavm.jso.core.JSMapLike;
import org.teavm.jso.core.JSNumber;
import org.teavm.jso.core.JSObjects;
import org.teavm.jso.core.JSString;

/** Parameters and outputs as a script has them: numbers, pairs, truths and strings. */
final class Values {
  private Values() {}

  static @Nullable JSObject of(ShapeInstance instance, Parameter parameter) {
    return switch (parameter.type()) {
      case NUMBER, ANGLE -> number(instance.x(parameter));
      case POINT -> pair(instance.x(parameter), instance.y(parameter));
      case COLOUR -> text(ColourText.of(instance.colour(parameter)));
      case SWITCH -> JSBoolean.valueOf(instance.isOn(parameter));
      case CHOICE, TEXT -> text(instance.text(parameter));
      case IMAGE -> null;
    };
  }

  static JSObject of(ShapeInstance instance, Output output) {
    return switch (output.type()) {
      case POINT -> pair(instance.x(output), instance.y(output));
      case COLOUR -> text(ColourText.of(instance.colour(output)));
      case SWITCH -> JSBoolean.valueOf(instance.isOn(output));
      default -> number(instance.x(output));
    };
  }

  /** What a control needs to know; the instance is at its defaults. */
  static JSObject describe(ShapeInstance instance, Parameter parameter) {
    JSMapLike<@Nullable JSObject> fields = named(parameter.name(), parameter.type());
    fields.set("label", text(parameter.label()));
    fields.set("description", text(parameter.description()));
    fields.set("group", text(parameter.group()));
    fields.set("step", number(parameter.step()));
    fields.set("choices", list(parameter.choices(), Values::text));
    fields.set("default", of(instance, parameter));
    fields.set("range", range(parameter.rangeX()));
    fields.set("rangeY", range(parameter.rangeY()));
    return fields;
  }

  static JSObject describe(Output output) {
    return named(output.name(), output.type());
  }

  static JSObject describe(Handle handle) {
    JSMapLike<@Nullable JSObject> fields = named(handle.name(), ValueType.POINT);
    fields.set("parameters", list(handle.parameters(), parameter -> text(parameter.name())));
    return fields;
  }

  private static JSMapLike<@Nullable JSObject> named(String name, ValueType type) {
    JSMapLike<@Nullable JSObject> fields = JSObjects.create();
    fields.set("name", text(name));
    fields.set("type", text(type.name().toLowerCase(Locale.ROOT)));
    return fields;
  }

  private static @Nullable JSObject range(Optional<Parameter.Range> range) {
    return range.isPresent() ? pair(range.get().min(), range.get().max()) : null;
  }

  static <T> JSObject list(List<T> items, Function<T, JSObject> each) {
    JSArray<JSObject> array = new JSArray<>();
    for (T item : items) {
      array.push(each.apply(item));
    }
    return array;
  }

  static JSObject pair(double x, double y) {
    JSArray<JSObject> array = new JSArray<>();
    array.push(number(x));
    array.push(number(y));
    return array;
  }

  static JSObject number(double value) {
    return JSNumber.valueOf(value);
  }

  static JSObject text(String value) {
    return JSString.valueOf(value);
  }

  /** Premultiplies the pixels of an {@code ImageData}, read as little-endian words, in place. */
  static Raster image(int[] abgr, int width, int height) {
    for (int i = 0; i < abgr.length; i++) {
      abgr[i] = Argb.premultiply(Integer.rotateRight(Integer.reverseBytes(abgr[i]), 8));
    }
    return new Raster(abgr, 0, width, width, height);
  }
}
