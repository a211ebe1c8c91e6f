package dev.pathvm.compiler.bytecode;

import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_PUBLIC;
import static org.objectweb.asm.Opcodes.ACC_SUPER;
import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.BIPUSH;
import static org.objectweb.asm.Opcodes.INVOKESPECIAL;
import static org.objectweb.asm.Opcodes.INVOKESTATIC;
import static org.objectweb.asm.Opcodes.RETURN;
import static org.objectweb.asm.Opcodes.SIPUSH;
import static org.objectweb.asm.Opcodes.V17;

import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Type;

/** Small pieces that every generated class needs, and the defining of such classes. */
public final class Bytecode {
  private Bytecode() {}

  /** Starts a final class, with a constructor, that implements one interface. */
  public static ClassWriter begin(String name, Class<?> implemented) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    writer.visit(
        V17,
        ACC_PUBLIC | ACC_FINAL | ACC_SUPER,
        name,
        null,
        "java/lang/Object",
        new String[] {Type.getInternalName(implemented)});
    MethodVisitor code = writer.visitMethod(ACC_PUBLIC, "<init>", "()V", null, null);
    code.visitCode();
    code.visitVarInsn(ALOAD, 0);
    code.visitMethodInsn(INVOKESPECIAL, "java/lang/Object", "<init>", "()V", false);
    end(code);
    return writer;
  }

  /** Starts the one method of an interface, under whatever name a shrinker has left it. */
  public static MethodVisitor implement(ClassWriter writer, Class<?> implemented) {
    Method method =
        Arrays.stream(implemented.getMethods())
            .filter(candidate -> Modifier.isAbstract(candidate.getModifiers()))
            .findFirst()
            .orElseThrow(() -> new LinkageError(implemented + " has lost its method"));
    return writer.visitMethod(
        ACC_PUBLIC, method.getName(), Type.getMethodDescriptor(method), null, null);
  }

  /** Writes a call of a static method. */
  public static void call(MethodVisitor code, Class<?> owner, String name, String descriptor) {
    code.visitMethodInsn(INVOKESTATIC, Type.getInternalName(owner), name, descriptor, false);
  }

  public static void end(MethodVisitor code) {
    code.visitInsn(RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }

  public static void push(MethodVisitor code, int value) {
    if (value == (short) value) {
      code.visitIntInsn(value == (byte) value ? BIPUSH : SIPUSH, value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  /** Defines a hidden class, which is unloaded once the returned instance is dropped. */
  public static <T> T instantiate(MethodHandles.Lookup home, byte[] bytes, Class<T> type) {
    try {
      Class<?> defined = home.defineHiddenClass(bytes, true).lookupClass();
      return type.cast(defined.getConstructor().newInstance());
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("a generated class could not be defined", e);
    }
  }
}
