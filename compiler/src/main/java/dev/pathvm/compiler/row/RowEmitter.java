package dev.pathvm.compiler.row;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.pathvm.compiler.bytecode.Bytecode;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.row.Rerolling.Run;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Writes a schedule as classes that each implement {@link RowPart}, to be run in order. */
public final class RowEmitter {
  /** A method adds at most 720 constants, and a pool holds 65,535. */
  private static final int METHODS_PER_CLASS = 64;

  /** Up to this many methods are all compiled soon, and are faster for not being shared. */
  private static final int FEW_METHODS = 192;

  private static final String NAME = Type.getInternalName(RowPart.class) + "Code";
  private static final String PART = "([F[F[II)V";

  /** The entry's last argument. The others are those of each method. */
  private static final int CHANGED = 5;

  private record Member(SharedMethod method, int rank) {}

  private record Guarded(Listing listing, int reach) {}

  private record Shared(RowPart part, SharedMethod.Shifts shifts) {}

  private final BiConsumer<LaneOp, MethodVisitor> operations;
  private final Consumer<byte[]> observer;
  private final List<Run> runs;
  private final RunLister lister;
  private final Reach reach;
  private final Map<SharedMethod, Shared> shared = new HashMap<>();

  private final List<Version.Call> calls = new ArrayList<>();

  /** Methods of one caller each, which wait to be put in a class together. */
  private final List<Guarded> waiting = new ArrayList<>();

  /**
   * @param observer sees each class file before it is defined
   */
  public RowEmitter(
      Schedule schedule, BiConsumer<LaneOp, MethodVisitor> operations, Consumer<byte[]> observer) {
    this.operations = operations;
    this.observer = observer;
    reach = new Reach(schedule);
    runs = Rerolling.of(schedule);
    lister = new RunLister(schedule, runs);
  }

  public Version emit() {
    boolean shares = runs.size() > FEW_METHODS && Rerolling.isRepetitive(runs);
    Map<Run, Member> members = shares ? sharedMethods() : Map.of();
    for (Run run : runs) {
      Member member = members.get(run);
      if (member != null && member.method().isShared()) {
        flush();
        Shared defined = shared.computeIfAbsent(member.method(), this::share);
        calls.add(
            new Version.Call(defined.part(), defined.shifts().of(member.rank()), reach.of(run)));
      } else {
        Listing listing = member == null ? lister.list(run) : member.method().listing;
        waiting.add(new Guarded(listing, reach.of(run)));
        if (waiting.size() == METHODS_PER_CLASS) {
          flush();
        }
      }
    }
    flush();
    float[] constants = new float[lister.constantBits.size()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = Float.intBitsToFloat(lister.constantBits.get(i));
    }
    return new Version(calls.toArray(new Version.Call[0]), constants, lister.slots.toArray());
  }

  /** Lists the loops and the short runs between them, and sorts them by form. */
  private Map<Run, Member> sharedMethods() {
    Map<Listing.Form, SharedMethod> byForm = new HashMap<>();
    Map<Run, Member> members = new HashMap<>();
    for (Run run : runs) {
      if (run.period() <= Rerolling.LONGEST_BODY) {
        Listing listing = lister.list(run);
        SharedMethod method =
            listing.numbers.size() > SharedMethod.MOST_NUMBERS
                ? new SharedMethod(listing)
                : byForm.computeIfAbsent(listing.form(), form -> new SharedMethod(listing));
        members.put(run, new Member(method, method.join(listing)));
      }
    }
    return members;
  }

  private Shared share(SharedMethod method) {
    SharedMethod.Shifts table = method.tabulate(lister.slots);
    Guarded always = new Guarded(method.listing, Reach.EVERYTHING);
    return new Shared(define(List.of(always), table.shiftOf()), table);
  }

  private void flush() {
    if (!waiting.isEmpty()) {
      int any = waiting.stream().mapToInt(Guarded::reach).reduce(0, (a, b) -> a | b);
      calls.add(new Version.Call(define(waiting, number -> -1), 0, any));
      waiting.clear();
    }
  }

  private static void call(MethodVisitor entry, String method, int reach) {
    Label skipped = new Label();
    if (reach != Reach.EVERYTHING) {
      entry.visitVarInsn(ILOAD, CHANGED);
      Bytecode.push(entry, reach);
      entry.visitInsn(IAND);
      entry.visitJumpInsn(IFEQ, skipped);
    }
    for (int argument = Listing.VALUES; argument <= Listing.SHIFTS; argument++) {
      entry.visitVarInsn(argument == Listing.SHIFTS ? ILOAD : ALOAD, 1 + argument);
    }
    entry.visitMethodInsn(INVOKESTATIC, NAME, method, PART, false);
    entry.visitLabel(skipped);
  }

  private RowPart define(List<Guarded> methods, IntUnaryOperator shiftOf) {
    ClassWriter writer = Bytecode.begin(NAME, RowPart.class);
    MethodVisitor entry = Bytecode.implement(writer, RowPart.class);
    entry.visitCode();
    for (int i = 0; i < methods.size(); i++) {
      call(entry, "part" + i, methods.get(i).reach());
      methods
          .get(i)
          .listing()
          .write(
              writer.visitMethod(ACC_PRIVATE | ACC_STATIC, "part" + i, PART, null, null),
              shiftOf,
              operations);
    }
    Bytecode.end(entry);
    byte[] bytes = writer.toByteArray();
    observer.accept(bytes);
    return Bytecode.instantiate(MethodHandles.lookup(), bytes, RowPart.class);
  }
}
