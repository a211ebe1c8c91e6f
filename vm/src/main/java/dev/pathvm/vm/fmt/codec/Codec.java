package dev.pathvm.vm.fmt.codec;

import dev.pathvm.vm.Fmt;
import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.Program;
import java.nio.ByteBuffer;
import java.util.List;

/** What {@link Fmt} does, and the numbers that its reader and writer share. */
public final class Codec {
  /** The ASCII bytes {@code RWY0}. */
  static final int MAGIC = 0x52575930;

  /** A layout 2 name field that names nothing. */
  static final int NO_NAME = -1;

  /** The operations of each layout, by their codes. */
  private static final List<Operation> SECOND = List.of(Operation.values());

  private static final List<Operation> FIRST =
      SECOND.stream().filter(op -> op != Operation.EACH_X && op != Operation.EACH_Y).toList();

  private Codec() {}

  /** An operation's number in a layout, or −1 if that lacks it. */
  static int code(Operation operation, Layout layout) {
    return (layout == Layout.ONE ? FIRST : SECOND).indexOf(operation);
  }

  public static boolean recognises(byte[] bytes) {
    return bytes.length >= 4 && ByteBuffer.wrap(bytes).getInt() == MAGIC;
  }

  public static Program read(byte[] bytes, Limits limits) {
    limits.check(Limit.FILE_BYTES, bytes.length, "the file");
    if (!recognises(bytes)) {
      throw new PathVmException(
          bytes.length == 0
              ? "byte 0: the file is empty"
              : "byte 0: not an FMT file: it does not begin with RWY0");
    }
    FmtScan first = new FmtScan(bytes, Layout.ONE);
    FmtScan second = new FmtScan(bytes, Layout.TWO);
    FmtScan further = second.progress() > first.progress() ? second : first;
    return new FmtReader(bytes, further.layout(), further.require(), limits).read();
  }

  public static byte[] write(Program program) {
    int padding = 0;
    byte[] bytes = new FmtWriter(program).write(padding);
    // Readers try layout 1 first, and a few layout 2 files happen to parse as that too.
    while (program.layout() == Layout.TWO && new FmtScan(bytes, Layout.ONE).complete()) {
      bytes = new FmtWriter(program).write(++padding);
    }
    return bytes;
  }
}
