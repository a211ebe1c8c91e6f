package dev.pathvm.vm.pvm;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.Program.Instruction;
import dev.pathvm.vm.code.Code;
import java.util.ArrayList;
import java.util.List;

/** The arguments and instructions. */
final class CodeSection {
  /** An argument begins with how many of its six floats are stored. */
  private static final int NUMBER = 1;

  private static final int POINT = 2;
  private static final int WHOLE = 6;

  private CodeSection() {}

  static byte[] write(Program code) {
    Encoder out = new Encoder();
    out.choice(code.layout());
    out.unsigned(code.arguments().size());
    code.arguments().forEach(argument -> write(argument, out));
    out.unsigned(code.instructions().size());
    int address = code.arguments().size();
    for (Instruction i : code.instructions()) {
      out.choice(i.operation());
      out.unsigned(address - i.a());
      out.unsigned(address - i.b());
      out.unsigned(address - i.c());
      address++;
    }
    return out.toArray();
  }

  private static void write(Argument a, Encoder out) {
    int count =
        a.equals(new Argument("", a.x(), a.x()))
            ? NUMBER
            : a.equals(new Argument("", a.x(), a.y())) ? POINT : WHOLE;
    out.unsigned(count);
    if (count == WHOLE) {
      out.text(a.name());
    }
    float[] floats = {a.x(), a.y(), a.minX(), a.maxX(), a.minY(), a.maxY()};
    for (int i = 0; i < count; i++) {
      out.real(floats[i]);
    }
  }

  static Program read(Decoder in, Limits limits) {
    Layout layout = Kinds.read(Layout.ONE, in);
    int count = in.count();
    limits.check(Limit.INSTRUCTIONS, count, "the program");
    List<Argument> arguments = new ArrayList<>(count);
    while (arguments.size() < count) {
      arguments.add(argument(in));
    }
    long end = (long) count + in.count();
    limits.check(Limit.INSTRUCTIONS, end, "the program");
    List<Instruction> instructions = new ArrayList<>();
    for (int address = count; address < end; address++) {
      instructions.add(
          new Instruction(
              Kinds.read(Operation.ADD, in),
              address - in.unsigned(),
              address - in.unsigned(),
              address - in.unsigned()));
    }
    return Code.of(layout, arguments, instructions);
  }

  private static Argument argument(Decoder in) {
    int count = in.unsigned();
    if (count == WHOLE) {
      return new Argument(
          in.text(), in.real(), in.real(), in.real(), in.real(), in.real(), in.real());
    }
    if (count != NUMBER && count != POINT) {
      throw new PathVmException("an argument has 1, 2 or 6 numbers, not " + count);
    }
    float x = in.real();
    return new Argument("", x, count == NUMBER ? x : in.real());
  }
}
