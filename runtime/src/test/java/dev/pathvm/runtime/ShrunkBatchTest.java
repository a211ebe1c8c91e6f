package dev.pathvm.runtime;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.vm.ProgramBuilder;
import dev.pathvm.vm.Value;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

class ShrunkBatchTest {
  @Test
  void aBatchIsRightAfterAShrinkerRenamesWhatOnlyGeneratedCodeCalls() throws Exception {
    Shrinker loader = new Shrinker();
    Object job = loader.loadClass(Job.class.getName()).getConstructor().newInstance();
    assertThat(((DoubleSupplier) job).getAsDouble()).isEqualTo(6 * 3);
    assertThat(loader.shrunk).isTrue();
  }

  /** A clamp of a value that can be −0, which generated loops make with a helper. */
  public static final class Job implements DoubleSupplier {
    @Override
    public double getAsDouble() {
      ProgramBuilder b = new ProgramBuilder();
      Value p = b.point("p", 1, 2);
      Value q = b.point("q", 3, 3);
      b.output("o", p.times(q).clamp(b.constant(0, 0), b.constant(99, 99)));
      ParametricShape shape = ParametricShape.of(b.build());
      Batch batch = shape.newBatch(100_000);
      batch.xs(shape.parameter("p"))[70_000] = 6;
      batch.evaluate(2);
      return batch.xs(shape.output("o"))[70_000];
    }
  }

  /** Loads the library anew, with other names for the methods of that helper. */
  private static final class Shrinker extends ClassLoader {
    volatile boolean shrunk;

    Shrinker() {
      super(ShrunkBatchTest.class.getClassLoader());
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve)
        throws ClassNotFoundException {
      if (!name.startsWith("dev.pathvm.")) {
        return super.loadClass(name, resolve);
      }
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      try (InputStream in =
          requireNonNull(getResourceAsStream(name.replace('.', '/') + ".class"))) {
        byte[] bytes = name.endsWith(".Branchless") ? rename(in) : in.readAllBytes();
        return defineClass(name, bytes, 0, bytes.length);
      } catch (IOException e) {
        throw new ClassNotFoundException(name, e);
      }
    }

    private byte[] rename(InputStream in) throws IOException {
      shrunk = true;
      ClassWriter writer = new ClassWriter(0);
      ClassVisitor renamer =
          new ClassVisitor(Opcodes.ASM9, writer) {
            @Override
            public MethodVisitor visitMethod(
                int access, String name, String type, String signature, String[] thrown) {
              return super.visitMethod(
                  access, name.startsWith("<") ? name : name + "$", type, signature, thrown);
            }
          };
      new ClassReader(in).accept(renamer, 0);
      return writer.toByteArray();
    }
  }
}
