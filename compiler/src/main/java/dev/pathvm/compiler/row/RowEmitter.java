package dev.pathvm.compiler.row;

import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;

import dev.pathvm.compiler.bytecode.Bytecode;
import dev.pathvm.compiler.optimise.LaneOp;
import dev.pathvm.compiler.row.Rerolling.Run;
import dev.pathvm.vm.code.Machine;
import dev.pathvm.vm.internal.IntList;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import org.objectweb.asm.ClassWriter;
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

  private record Member(SharedMethod method, int rank) {}

  private record Shared(RowPart part, SharedMethod.Shifts shifts) {}

  private final BiConsumer<LaneOp, MethodVisitor> operations;
  private final Consumer<byte[]> observer;
  private final List<Run> runs;
  private final RunLister lister;
  private final Map<SharedMethod, Shared> shared = new HashMap<>();

  /** The calls of one evaluation: a class, and where its shifts begin. */
  private final List<RowPart> parts = new ArrayList<>();

  private final IntList shifts = new IntList();

  /** Methods of one caller each, which wait to be put in a class together. */
  private final List<Listing> waiting = new ArrayList<>();

  /**
   * @param observer sees each class file before it is defined
   */
  public RowEmitter(
      Schedule schedule, BiConsumer<LaneOp, MethodVisitor> operations, Consumer<byte[]> observer) {
    this.operations = operations;
    this.observer = observer;
    runs = Rerolling.of(schedule);
    lister = new RunLister(schedule, runs);
  }

  public Machine emit() {
    Map<Run, Member> members = runs.size() <= FEW_METHODS ? Map.of() : sharedMethods();
    for (Run run : runs) {
      Member member = members.get(run);
      if (member != null && member.method().isShared()) {
        flush();
        Shared defined = shared.computeIfAbsent(member.method(), this::share);
        call(defined.part(), defined.shifts().of(member.rank()));
      } else {
        waiting.add(member == null ? lister.list(run) : member.method().listing);
        if (waiting.size() == METHODS_PER_CLASS) {
          flush();
        }
      }
    }
    flush();
    return machine(
        parts.toArray(new RowPart[0]),
        shifts.toArray(),
        lister.constantBits,
        lister.slots.toArray());
  }

  private static Machine machine(RowPart[] parts, int[] shifts, IntList constantBits, int[] slots) {
    float[] constants = new float[constantBits.size()];
    for (int i = 0; i < constants.length; i++) {
      constants[i] = Float.intBitsToFloat(constantBits.get(i));
    }
    return values -> {
      for (int i = 0; i < parts.length; i++) {
        parts[i].run(values, constants, slots, shifts[i]);
      }
    };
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
    return new Shared(define(List.of(method.listing), table.shiftOf()), table);
  }

  private void flush() {
    if (!waiting.isEmpty()) {
      call(define(waiting, number -> -1), 0);
      waiting.clear();
    }
  }

  private void call(RowPart part, int firstShift) {
    parts.add(part);
    shifts.add(firstShift);
  }

  private RowPart define(List<Listing> methods, IntUnaryOperator shiftOf) {
    ClassWriter writer = Bytecode.begin(NAME, RowPart.class);
    MethodVisitor entry = Bytecode.implement(writer, RowPart.class);
    entry.visitCode();
    for (int i = 0; i < methods.size(); i++) {
      for (int argument = Listing.VALUES; argument <= Listing.SHIFTS; argument++) {
        entry.visitVarInsn(argument == Listing.SHIFTS ? ILOAD : ALOAD, 1 + argument);
      }
      entry.visitMethodInsn(INVOKESTATIC, NAME, "part" + i, PART, false);
      methods
          .get(i)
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
