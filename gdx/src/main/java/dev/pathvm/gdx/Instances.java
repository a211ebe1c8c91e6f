package dev.pathvm.gdx;

import dev.pathvm.runtime.Canvas;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ParametricShape;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** An instance's canvas and values, read without garbage. */
final class Instances {
  /** The canvases of shapes without a size, at their defaults. */
  private static final Map<ParametricShape, Canvas> MEASURED = new WeakHashMap<>();

  private Instances() {}

  static @Nullable Parameter size(ParametricShape shape) {
    List<Parameter> parameters = shape.parameters();
    for (int i = 0; i < parameters.size(); i++) {
      Parameter parameter = parameters.get(i);
      if (parameter.name().equals("size") && parameter.type() == ValueType.POINT) {
        return parameter;
      }
    }
    return null;
  }

  static float width(ShapeInstance instance) {
    Parameter size = size(instance.shape());
    return size == null ? measured(instance.shape()).width() : instance.x(size);
  }

  static float height(ShapeInstance instance) {
    Parameter size = size(instance.shape());
    return size == null ? measured(instance.shape()).height() : instance.y(size);
  }

  private static synchronized Canvas measured(ParametricShape shape) {
    return MEASURED.computeIfAbsent(shape, plain -> Canvas.of(plain.newInstance()));
  }

  static boolean isDefault(ShapeInstance instance, Parameter parameter) {
    return switch (parameter.type()) {
      case IMAGE -> true;
      case TEXT -> instance.text(parameter).equals(parameter.defaultText());
      case COLOUR ->
          isDefault(instance, parameter.redGreen()) && isDefault(instance, parameter.blueAlpha());
      default ->
          instance.x(parameter) == parameter.defaultX()
              && instance.y(parameter) == parameter.defaultY();
    };
  }

  /** Copies a value to a parameter of the same type, unless it is an image or a lost choice. */
  static void copy(ShapeInstance from, Parameter source, ShapeInstance to, Parameter target) {
    switch (source.type()) {
      case IMAGE -> {}
      case TEXT -> to.setText(target, from.text(source));
      case CHOICE -> {
        if (target.choices().contains(from.text(source))) {
          to.setText(target, from.text(source));
        }
      }
      case COLOUR -> {
        copy(from, source.redGreen(), to, target.redGreen());
        copy(from, source.blueAlpha(), to, target.blueAlpha());
      }
      default -> to.set(target, from.x(source), from.y(source));
    }
  }
}
