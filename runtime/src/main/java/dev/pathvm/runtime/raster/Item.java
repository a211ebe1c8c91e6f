package dev.pathvm.runtime.raster;

import dev.pathvm.runtime.geometry.Box;
import dev.pathvm.vm.scene.BlendMode;
import org.jspecify.annotations.Nullable;

/** One entry of a display list, in pixels. Reused. */
public final class Item {
  /** What an item does. */
  public enum Kind {
    /** Paints a colour or a shader within its edges. */
    FILL,
    /** Paints within its edges what the items in it make together without seams. */
    MESH,
    /** Only holds other items. */
    GROUP,
    /** Paints its items apart, and then as one, within its edges if it has any. */
    LAYER,
    /** The same, through the items before {@link #content}. */
    MASK
  }

  public Kind kind = Kind.FILL;

  /** The pixels that it may change. */
  public int left;

  public int top;
  public int right;
  public int bottom;

  /** The index of its first content, and the one after all that it holds. */
  public int content;

  public int end;

  /** The rendering step that a refusal names. */
  public int step;

  /** Its premultiplied colour, if it has no shader. */
  public int colour;

  public @Nullable Shader shader;

  /** What a shader or a layer is multiplied by, from 0 to 256. */
  public int weight;

  public BlendMode mode = BlendMode.NORMAL;
  public boolean luminance;
  public boolean inverted;

  /** If it has this, its edges are not looked at. */
  public @Nullable Coverage coverage;

  /** Its edges are these entries of this array; without an array, it covers its bounds. */
  int @Nullable [] edges;

  int firstEdge;
  int endEdge;
  boolean evenOdd;

  /** The window that its edges are measured from, and lie within. */
  int edgeLeft;

  int edgeTop;
  int edgeWidth;

  Item() {}

  /** Sets the bounds to a box of whole pixels. */
  public void setBounds(Box box) {
    boolean any = box.hasArea();
    left = any ? (int) box.left : 0;
    top = any ? (int) box.top : 0;
    right = any ? (int) box.right : 0;
    bottom = any ? (int) box.bottom : 0;
  }
}
