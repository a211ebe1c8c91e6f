package dev.pathvm.testing;

import static java.lang.reflect.Modifier.isAbstract;
import static java.lang.reflect.Modifier.isFinal;
import static java.lang.reflect.Modifier.isProtected;
import static java.lang.reflect.Modifier.isPublic;
import static java.lang.reflect.Modifier.isStatic;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks today's classes against the listing of a release.
 *
 * <p>A listing has each exported type's binary name, and indented under it the facts that a user's
 * program may rely on. A class is compatible while every listed fact is still true of it. What must
 * not grow, such as the abstract methods and the cases of a sealed type, is one fact, so that an
 * addition makes it false.
 */
public final class ReleasedApi {
  private static final String INDENT = "  ";

  private ReleasedApi() {}

  /** Prints the listing of the types with these binary names, for a new release. */
  public static void main(String[] names) throws ClassNotFoundException {
    for (String name : names) {
      listing(load(name)).forEach(System.out::println);
    }
  }

  /** The listing that the module under test keeps. */
  public static List<String> stored() throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/release/api.txt"));
  }

  /** The lines for one type; none unless users can name it. */
  public static List<String> listing(Class<?> type) {
    return isVisible(type)
        ? Stream.concat(Stream.of(type.getName()), facts(type).stream().map(fact -> INDENT + fact))
            .toList()
        : List.of();
  }

  /** The lines of a listing that are no longer true, each after its type's name. */
  public static List<String> broken(List<String> listing) {
    List<String> broken = new ArrayList<>();
    String name = "";
    List<String> today = List.of();
    for (String line : listing) {
      if (!line.startsWith(INDENT)) {
        name = line;
        try {
          today = listing(load(name));
        } catch (ClassNotFoundException e) {
          today = List.of();
        }
        if (today.isEmpty()) {
          broken.add(name + " is gone");
        }
      } else if (!today.isEmpty() && !today.contains(line)) {
        broken.add(name + ": " + line.strip());
      }
    }
    return broken;
  }

  private static Class<?> load(String name) throws ClassNotFoundException {
    return Class.forName(name, false, ReleasedApi.class.getClassLoader());
  }

  private static boolean isVisible(Class<?> type) {
    return (isPublic(type.getModifiers()) || isProtected(type.getModifiers()))
        && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
  }

  private static Set<String> facts(Class<?> type) {
    Set<String> facts = new TreeSet<>();
    facts.add("is " + kind(type) + joined(Stream.of(type.getTypeParameters()), " of <", ">"));
    addSupertypes(type, facts);
    if (type.isSealed()) {
      facts.add("permits only " + new TreeSet<>(names(type.getPermittedSubclasses())));
    }
    if (type.isRecord()) {
      facts.add(
          "has only "
              + Stream.of(type.getRecordComponents()).map(RecordComponent::getName).toList());
    }
    boolean open = isOpen(type);
    List<Member> members = members(type);
    for (Member member : members) {
      String signature = signature(member);
      // A protected member may become public.
      if (isPublic(member.getModifiers())) {
        facts.add(signature);
      }
      if (open && member instanceof Method && isOverridable(member)) {
        facts.add("may override " + signature);
      } else if (open && isProtected(member.getModifiers())) {
        facts.add("inherits " + signature);
      }
    }
    if (open) {
      Stream<String> abstracts =
          members.stream().filter(m -> isAbstract(m.getModifiers())).map(ReleasedApi::signature);
      facts.add("may be extended by implementing " + abstracts.sorted().distinct().toList());
    }
    return facts;
  }

  private static String kind(Class<?> type) {
    if (type.isInterface()) {
      return "an interface";
    }
    if (type.isEnum() || type.isRecord()) {
      return type.isEnum() ? "an enum" : "a record";
    }
    boolean inner = type.isMemberClass() && !isStatic(type.getModifiers());
    return inner ? "an inner class" : "a class";
  }

  /** Whether a user can write a subclass or an implementation. */
  private static boolean isOpen(Class<?> type) {
    return !isFinal(type.getModifiers())
        && !type.isSealed()
        && (type.isInterface()
            || Stream.of(type.getDeclaredConstructors()).anyMatch(ReleasedApi::isReachable));
  }

  private static void addSupertypes(Class<?> type, Set<String> facts) {
    for (Type parent :
        Stream.concat(
                Stream.ofNullable(type.getGenericSuperclass()),
                Stream.of(type.getGenericInterfaces()))
            .toList()) {
      Class<?> raw = (Class<?>) (parent instanceof ParameterizedType p ? p.getRawType() : parent);
      if (isVisible(raw) && raw != Object.class) {
        facts.add("extends " + parent.getTypeName());
      }
      if (!isPlatform(raw)) {
        addSupertypes(raw, facts);
      }
    }
  }

  /** Members inherited from the JDK differ between its versions, and count only where abstract. */
  private static List<Member> members(Class<?> type) {
    List<Member> members = new ArrayList<>(List.of(type.getDeclaredConstructors()));
    members.addAll(List.of(type.getMethods()));
    members.addAll(List.of(type.getFields()));
    for (Class<?> owner = type; owner != null; owner = owner.getSuperclass()) {
      Stream.<Member>concat(
              Stream.of(owner.getDeclaredMethods()), Stream.of(owner.getDeclaredFields()))
          .filter(member -> isProtected(member.getModifiers()))
          .forEach(members::add);
    }
    members.removeIf(
        member ->
            !isReachable(member)
                || member.isSynthetic()
                || (isPlatform(member.getDeclaringClass()) && !isAbstract(member.getModifiers())));
    return members;
  }

  private static boolean isPlatform(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isReachable(Member member) {
    return isPublic(member.getModifiers()) || isProtected(member.getModifiers());
  }

  private static boolean isOverridable(Member member) {
    return !isStatic(member.getModifiers()) && !isFinal(member.getModifiers());
  }

  private static String signature(Member member) {
    String scope = isStatic(member.getModifiers()) ? "static " : "";
    if (member instanceof Field field) {
      return "field "
          + scope
          + (isFinal(field.getModifiers()) ? "final " : "")
          + field.getGenericType().getTypeName()
          + " "
          + field.getName()
          + constant(field);
    }
    Executable call = (Executable) member;
    String head =
        call instanceof Method method
            ? "method " + scope + method.getGenericReturnType().getTypeName() + " " + call.getName()
            : isAbstract(call.getDeclaringClass().getModifiers()) ? "super" : "new";
    return head
        + joined(Stream.of(call.getTypeParameters()), "<", ">")
        + "("
        + String.join(", ", names(call.getGenericParameterTypes()))
        + (call.isVarArgs() ? "...)" : ")")
        + joined(Stream.of(call.getGenericExceptionTypes()), " throws ", "");
  }

  /** Compilers copy constants into users' classes, and users store the ordinals of enums. */
  @SuppressWarnings("EnumOrdinal")
  private static String constant(Field field) {
    if (!isStatic(field.getModifiers()) || !isFinal(field.getModifiers())) {
      return "";
    }
    try {
      if (field.isEnumConstant()) {
        return " at " + ((Enum<?>) field.get(null)).ordinal();
      }
      boolean copied = field.getType().isPrimitive() || field.getType() == String.class;
      return copied ? " = " + field.get(null) : "";
    } catch (IllegalAccessException e) {
      return " that cannot be read";
    }
  }

  private static List<String> names(Type[] types) {
    return Stream.of(types).map(Type::getTypeName).toList();
  }

  private static String joined(Stream<? extends Type> types, String before, String after) {
    String list = types.map(Type::getTypeName).collect(Collectors.joining(", "));
    return list.isEmpty() ? "" : before + list + after;
  }
}
