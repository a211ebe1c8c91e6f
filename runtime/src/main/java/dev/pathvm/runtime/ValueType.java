package dev.pathvm.runtime;

import dev.pathvm.vm.scene.Declaration;
import java.util.Locale;

/**
 * What a parameter or an output holds. Later releases may add types, so give a switch over them a
 * default.
 */
public enum ValueType {
  /** One float. */
  NUMBER,
  /** A number in radians, which people expect to see in degrees. */
  ANGLE,
  /** Two floats. */
  POINT,
  /** An sRGB colour with straight alpha. */
  COLOUR,
  /** True or false; as a number, 1 or 0. */
  SWITCH,
  /** One of {@link Parameter#choices}; as a number, its index. */
  CHOICE,
  /** Characters, which are only ever shown. */
  TEXT,
  /** A bitmap. */
  IMAGE;

  static ValueType of(Declaration.Type type) {
    return switch (type) {
      case NUMBER -> NUMBER;
      case ANGLE -> ANGLE;
      case POINT -> POINT;
      case COLOUR -> COLOUR;
      case SWITCH -> SWITCH;
      case CHOICE -> CHOICE;
      case TEXT -> TEXT;
      case IMAGE -> IMAGE;
    };
  }

  /** As a message names it, with its article. */
  String described() {
    return (this == ANGLE || this == IMAGE ? "an " : "a ") + name().toLowerCase(Locale.ROOT);
  }
}
