package dev.pathvm.gdx;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.g2d.Batch;
import com.badlogic.gdx.math.Affine2;
import com.badlogic.gdx.scenes.scene2d.utils.BaseDrawable;
import com.badlogic.gdx.scenes.scene2d.utils.TransformDrawable;
import dev.pathvm.runtime.Parameter;
import dev.pathvm.runtime.ShapeInstance;
import dev.pathvm.runtime.ValueType;
import java.util.ArrayList;
import java.util.List;

/** A shape for a skin or an image. It is stretched, unless it is set to be laid out anew. */
public final class ShapeDrawable extends BaseDrawable implements TransformDrawable {
  private final ShapeBatch shapes;
  private final ShapeSprite sprite;
  private final Affine2 transform = new Affine2();

  /** A copy for each other size within a frame, so that widgets which share it keep pictures. */
  private final List<ShapeInstance> copies = new ArrayList<>();

  private int sizesInFrame;
  private long frame = -1;
  private boolean resizing;

  /** Creates a drawable whose least size is the asset's canvas. */
  public ShapeDrawable(ShapeBatch shapes, ShapeAsset asset) {
    this.shapes = shapes;
    sprite = new ShapeSprite(asset);
    setMinWidth(Instances.width(sprite.instance()));
    setMinHeight(Instances.height(sprite.instance()));
  }

  /** Returns its values and player. A drawable has no clock, so advancing is up to you. */
  public ShapeSprite sprite() {
    return sprite;
  }

  /** Makes the shape's {@code size} follow each widget's, as a nine-patch would. */
  public void setResizing(boolean resizing) {
    this.resizing = resizing;
  }

  @Override
  public void draw(Batch batch, float x, float y, float width, float height) {
    draw(batch, x, y, 0, 0, width, height, 1, 1, 0);
  }

  @Override
  public void draw(
      Batch batch,
      float x,
      float y,
      float originX,
      float originY,
      float width,
      float height,
      float scaleX,
      float scaleY,
      float rotation) {
    Parameter size = resizing ? Instances.size(sprite.instance().shape()) : null;
    ShapeInstance instance = size == null ? sprite.instance() : sized(size, width, height);
    boolean upward = View.pointsUp(batch);
    transform
        .setToTrnRotScl(x + originX, y + originY, rotation, scaleX, scaleY)
        .translate(-originX, (upward ? height : 0) - originY)
        .scale(
            width / Instances.width(instance),
            (upward ? -height : height) / Instances.height(instance));
    shapes.draw(batch, instance, transform);
  }

  private ShapeInstance sized(Parameter size, float width, float height) {
    ShapeInstance original = sprite.instance();
    if (frame != Gdx.graphics.getFrameId()) {
      frame = Gdx.graphics.getFrameId();
      sizesInFrame = 0;
    }
    if (copies.isEmpty() || !copies.get(0).equals(original)) {
      copies.clear();
      copies.add(original);
      sizesInFrame = 0;
    }
    int index = 0;
    while (index < sizesInFrame
        && (copies.get(index).x(size) != width || copies.get(index).y(size) != height)) {
      index++;
    }
    sizesInFrame = Math.max(sizesInFrame, index + 1);
    if (index == copies.size()) {
      copies.add(original.shape().newInstance());
    }
    ShapeInstance chosen = copies.get(index);
    List<Parameter> parameters = original.shape().allParameters();
    for (int i = 0; i < parameters.size(); i++) {
      if (parameters.get(i).type() == ValueType.IMAGE) {
        // An image cannot be copied, so such a shape is drawn again for each size.
        chosen = original;
      } else if (index > 0 && !parameters.get(i).equals(size)) {
        Instances.copy(original, parameters.get(i), chosen, parameters.get(i));
      }
    }
    chosen.set(size, width, height);
    return chosen;
  }
}
