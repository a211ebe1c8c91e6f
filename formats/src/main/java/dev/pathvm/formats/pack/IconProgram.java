package dev.pathvm.formats.pack;

import dev.pathvm.formats.internal.ByteSink;
import dev.pathvm.formats.internal.Bytes;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.internal.Names;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;

/**
 * A variant's picture: its view box, and its operations without the final stop.
 *
 * @param view left, top, right and bottom
 */
record IconProgram(List<Float> view, List<Op> ops) {
  static final int STOP = 0;
  static final int COLOUR = 1;
  static final int PALETTE_COLOUR = 2;
  static final int BEGIN = 0x70;
  static final int MOVE = 0x71;
  static final int LINES = 0x80;
  static final int CUBICS = 0xa0;
  static final int QUADRATICS = 0xb0;

  /**
   * One operation.
   *
   * @param code with a repeat count of one
   * @param value a colour or an index, for the two that set one
   */
  record Op(int code, int value, List<Float> coordinates) {}

  /**
   * @param paletteSize an index at or beyond this is an error
   */
  static IconProgram decode(String name, Pack.Variant variant, int paletteSize, Limits limits) {
    Bytes in = new Bytes(variant.data(), variant.offset());
    in.within =
        "icon " + Names.quote(name) + ", variant " + variant.width() + "x" + variant.height();
    List<Float> view = coordinates(in, 4);
    List<Op> ops = new ArrayList<>();
    for (int code = in.u8(); code != STOP; code = in.u8()) {
      limits.check(Limit.PATH_STEPS, ops.size(), in.within);
      if (code == COLOUR || code == PALETTE_COLOUR) {
        int value = code == COLOUR ? in.rgba() : in.u8();
        if (code == PALETTE_COLOUR && value >= paletteSize) {
          throw in.fault(
              1, "colour " + value + " is past the end of the palette, which has " + paletteSize);
        }
        ops.add(new Op(code, value, List.of()));
      } else if (code == BEGIN || code == MOVE) {
        ops.add(new Op(code, 0, coordinates(in, 2)));
      } else if (code >= LINES && code < 0xc0) {
        int base = code < CUBICS ? LINES : code & 0xf0;
        for (int i = base; i <= code; i++) {
          ops.add(new Op(base, 0, coordinates(in, base == LINES ? 2 : base == CUBICS ? 6 : 4)));
        }
      } else {
        throw in.fault(1, "opcode 0x" + Integer.toHexString(code) + " is reserved");
      }
    }
    return new IconProgram(view, ops);
  }

  private static List<Float> coordinates(Bytes in, int count) {
    Float[] values = new Float[count];
    for (int i = 0; i < count; i++) {
      int kind = in.peek();
      float value =
          (kind & 1) != 0
              ? (float) ((in.u8() >> 1) - 64)
              : (kind & 2) != 0 ? (in.u16() >> 2) / 64f - 128 : in.f32();
      if (!Float.isFinite(value)) {
        throw in.fault(4, "a coordinate is " + value);
      }
      values[i] = value;
    }
    return List.of(values);
  }

  /**
   * Each coordinate takes the shortest form that is within the tolerance. The view box is exact if
   * it can be.
   */
  ByteBuffer encode(float tolerance) {
    ByteSink out = new ByteSink();
    view.forEach(value -> coordinate(out, value, 0));
    for (int at = 0, end = 1; at < ops.size(); at = end++) {
      int code = ops.get(at).code();
      int most = code == LINES ? 32 : code > LINES ? 16 : 1;
      while (end < ops.size() && end - at < most && ops.get(end).code() == code) {
        end++;
      }
      out.u8(code + end - at - 1);
      if (code == COLOUR) {
        out.rgba(ops.get(at).value());
      } else if (code == PALETTE_COLOUR) {
        out.u8(ops.get(at).value());
      }
      ops.subList(at, end)
          .forEach(op -> op.coordinates().forEach(value -> coordinate(out, value, tolerance)));
    }
    return ByteBuffer.wrap(out.u8(STOP).toByteArray());
  }

  private static void coordinate(ByteSink out, float value, float tolerance) {
    int whole = Math.round(value);
    int fine = Math.round(value * 64);
    if (whole >= -64 && whole < 64 && Math.abs(whole - value) <= tolerance) {
      out.u8(((whole + 64) << 1) | 1);
    } else if (fine >= -8192 && fine < 8192 && Math.abs(fine / 64f - value) <= tolerance) {
      out.u16(((fine + 8192) << 2) | 2);
    } else {
      out.i32((Float.floatToIntBits(Math.max(-1e38f, Math.min(1e38f, value))) + 2) & ~3);
    }
  }
}
