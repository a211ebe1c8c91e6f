package dev.pathvm.runtime.geometry;

import dev.pathvm.runtime.raster.Argb;
import dev.pathvm.vm.code.Interpreter;
import dev.pathvm.vm.scene.Bitmap;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Model;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Rectangle;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a scene's addresses and names stand for at present. It belongs to one instance. */
public final class Bindings {
  /** x and y of address a at 2a and 2a + 1. */
  public float[] values;

  private final Map<String, String> texts = new HashMap<>();
  private final Map<String, Bitmap> images = new HashMap<>();

  /** A model's defaults. */
  public Bindings(Model model) {
    this(model, Interpreter.defaults(model.code()));
  }

  /** The given values, and a model's default texts. */
  public Bindings(Model model, float[] values) {
    this.values = values;
    for (Declaration declaration : model.declarations()) {
      if (declaration instanceof Declaration.Parameter parameter
          && parameter.type() == Declaration.Type.TEXT) {
        texts.put(parameter.name(), parameter.text());
      }
    }
  }

  public double number(int address) {
    return values[2 * address];
  }

  /** A number that is optional. */
  public double number(int address, double otherwise) {
    return address == Element.NONE ? otherwise : values[2 * address];
  }

  public double x(int address) {
    return values[2 * address];
  }

  public double y(int address) {
    return values[2 * address + 1];
  }

  public boolean isOn(int gate) {
    return gate == Element.NONE || values[2 * gate] > 0.5f;
  }

  /** A number held to 0..1, with NaN as 0. */
  public double share(int address) {
    return Facet.channel(values[2 * address]);
  }

  /** Straight red, green, blue or alpha, by an index from 0 to 3, from 0 to 1. */
  public double channel(Paint.Colour colour, int index) {
    return Facet.channel(
        values[2 * (index < 2 ? colour.redGreen() : colour.blueAlpha()) + (index & 1)]);
  }

  /** As {@code 0xAARRGGBB}, with straight alpha. */
  public int argb(Paint.Colour colour) {
    return Argb.pack(
        channel(colour, 0), channel(colour, 1), channel(colour, 2), channel(colour, 3));
  }

  /** Sets a box to a rectangle, or empties it if that has no area. */
  public Box box(Rectangle r, Box into) {
    into.set(
        x(r.corner()), y(r.corner()), x(r.corner()) + x(r.extent()), y(r.corner()) + y(r.extent()));
    return into.hasArea() && into.isFinite() ? into : into.clear();
  }

  public String text(String parameter) {
    return texts.getOrDefault(parameter, "");
  }

  /** Returns whether that is a change. */
  public boolean setText(String parameter, String text) {
    return !text.equals(texts.put(parameter, text));
  }

  /** The bitmap that an image shows: its parameter's if that is set, or else its own. */
  public Bitmap bitmap(Paint.Image image) {
    return images.getOrDefault(image.parameter(), image.bitmap());
  }

  /** Sets an image parameter, or with null unsets it. Returns whether that is a change. */
  public boolean setImage(String parameter, @Nullable Bitmap image) {
    return image != (image == null ? images.remove(parameter) : images.put(parameter, image));
  }
}
