package dev.pathvm.vm.pvm;

import static org.assertj.core.api.Assertions.assertThat;

import dev.pathvm.vm.Layout;
import dev.pathvm.vm.Operation;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Effect;
import dev.pathvm.vm.scene.Element;
import dev.pathvm.vm.scene.Fields;
import dev.pathvm.vm.scene.Node;
import dev.pathvm.vm.scene.Paint;
import dev.pathvm.vm.scene.Path;
import dev.pathvm.vm.scene.TextValue;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What a file can hold is all that a model can, and its order never changes by accident. */
class KindsTest {
  private static final List<Class<?>> ROOTS =
      List.of(
          Declaration.class, Node.class, Path.class, Paint.class, Effect.class, TextValue.class);

  private static Stream<Class<?>> leaves(Class<?> type) {
    return type.isSealed()
        ? Arrays.stream(type.getPermittedSubclasses()).flatMap(KindsTest::leaves)
        : Stream.of(type);
  }

  /** Describes the fields that an element passes to its visitor. */
  private static final class Schema implements Fields {
    final StringBuilder text = new StringBuilder();
    final Set<Class<?>> children = new LinkedHashSet<>();
    final Set<Class<?>> enums = new HashSet<>(List.of(Layout.class, Operation.class));

    private <T> T note(String word, T value) {
      text.append(' ').append(word);
      return value;
    }

    @Override
    public int number(int address) {
      return note("address", address);
    }

    @Override
    public int pair(int address) {
      return note("address", address);
    }

    @Override
    public int optional(int address) {
      return note("optional", address);
    }

    @Override
    public int integer(int value) {
      return note("integer", value);
    }

    @Override
    public float constant(float value) {
      return note("constant", value);
    }

    @Override
    public boolean flag(boolean value) {
      return note("flag", value);
    }

    @Override
    public String text(String value) {
      return note("text", value);
    }

    @Override
    public int[] integers(int[] values) {
      return note("integers", values);
    }

    @Override
    public float[] constants(float[] values) {
      return note("reals", values);
    }

    @Override
    public <E extends Enum<E>> E choice(E value) {
      enums.add(value.getDeclaringClass());
      return note(name(value.getDeclaringClass()), value);
    }

    @Override
    public <T extends Element> T element(Class<T> type, T child) {
      children.add(type);
      return note("@" + name(type), child);
    }

    @Override
    public <T> List<T> list(List<T> items, T blank, UnaryOperator<T> each) {
      note("[", items);
      return List.of(each.apply(blank)).isEmpty() ? List.of() : note("]", items);
    }
  }

  private static String name(Class<?> type) {
    return type.getName().substring(type.getPackageName().length() + 1).replace('$', '.');
  }

  private static Schema schema() {
    Schema schema = new Schema();
    schema.text.append("Elements, with their fields. [ ] is a list, and @ a reference.\n\n");
    for (Element blank : Kinds.BLANKS) {
      RecordComponent[] parts = blank.getClass().getRecordComponents();
      String names =
          parts == null
              ? ""
              : Arrays.stream(parts)
                  .map(RecordComponent::getName)
                  .collect(Collectors.joining(", ", "(", ")"));
      schema
          .text
          .append(Kinds.of(blank))
          .append(' ')
          .append(name(blank.getClass()))
          .append(names)
          .append(':');
      blank.map(schema);
      schema.text.append('\n');
    }
    schema.text.append("\nChoices, from 0.\n\n");
    for (List<? extends Enum<?>> constants : Kinds.ENUMS) {
      schema.text.append(name(constants.get(0).getDeclaringClass())).append(':');
      constants.forEach(constant -> schema.text.append(' ').append(constant.name()));
      schema.text.append('\n');
    }
    return schema;
  }

  @Test
  void everyKindOfElementHasABlank() {
    Set<Class<?>> wanted =
        Stream.concat(ROOTS.stream(), schema().children.stream())
            .flatMap(KindsTest::leaves)
            .collect(Collectors.toSet());
    assertThat(Kinds.BLANKS.stream().<Class<?>>map(Element::getClass))
        .as("add a blank of a new element to the end of Kinds.BLANKS")
        .containsExactlyInAnyOrderElementsOf(wanted);
  }

  @Test
  void everyEnumIsListed() {
    assertThat(
            Kinds.ENUMS.stream().<Class<?>>map(constants -> constants.get(0).getDeclaringClass()))
        .as("add a new enum to Kinds.ENUMS")
        .containsExactlyInAnyOrderElementsOf(schema().enums);
  }

  @Test
  void theOrderOfKindsFieldsAndChoicesIsTheDocumentedOne() throws IOException {
    String actual = schema().text.toString();
    Files.createDirectories(java.nio.file.Path.of("target"));
    Files.writeString(java.nio.file.Path.of("target/schema.txt"), actual);
    assertThat(actual)
        .as("stored files depend on this; after a meant change, copy vm/target/schema.txt over it")
        .isEqualToNormalizingNewlines(
            Files.readString(java.nio.file.Path.of("src/test/resources/pvm/schema.txt")));
  }
}
