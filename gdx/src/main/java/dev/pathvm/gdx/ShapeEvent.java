package dev.pathvm.gdx;

import com.badlogic.gdx.scenes.scene2d.Event;

/** What a {@link ShapeActor} tells its listeners. It is reused, so do not keep it. */
public final class ShapeEvent extends Event {
  /** What has happened, and so what the name is of. */
  public enum Type {
    /** The pointer has come over a part. */
    ENTER,
    /** The pointer has left a part. */
    EXIT,
    /** The pointer has gone down on a part. */
    PRESS,
    /** The pointer has gone down and up on a part. */
    CLICK,
    /** A transition to a state has begun. */
    STATE,
    /** A clip, or a lap of it, has ended. */
    END,
    /** A clip has reached a marker. */
    MARKER
  }

  Type type = Type.CLICK;
  String name = "";

  ShapeEvent() {}

  /** Returns what has happened. */
  public Type type() {
    return type;
  }

  /** Returns the name of the part, state, clip or marker. */
  public String name() {
    return name;
  }
}
