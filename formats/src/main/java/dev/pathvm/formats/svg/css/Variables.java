package dev.pathvm.formats.svg.css;

import dev.pathvm.runtime.geometry.Work;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The custom properties that an element sees: its own, and then those around it. */
final class Variables {
  /**
   * A text with its variables put in.
   *
   * @param source the variable that gave all of it, if that may become a parameter; otherwise empty
   */
  record Result(String text, String source) {}

  private static final String CALL = "var(";

  /** Variables that go deeper than this refer in a ring. */
  private static final int DEEPEST = 32;

  private final @Nullable Variables outer;
  private final Variables root;
  private final Map<String, String> own;
  private final Work work;

  Variables(@Nullable Variables outer, Map<String, String> own, Work work) {
    this.outer = outer;
    this.root = outer == null ? this : outer.root;
    this.own = own;
    this.work = work;
  }

  static boolean occurIn(String text) {
    return text.contains(CALL);
  }

  /** Whether a text is one call of {@code var}, and nothing else. */
  static boolean isWhole(String text) {
    return text.startsWith(CALL) && Syntax.find(text, CALL.length(), ")") == text.length() - 1;
  }

  /** All the variables that a text names. */
  static List<String> names(String text) {
    List<String> names = new ArrayList<>();
    for (int at = text.indexOf(CALL); at >= 0; at = text.indexOf(CALL, at + 1)) {
      int end = at + CALL.length();
      while (end < text.length() && ",()".indexOf(text.charAt(end)) < 0) {
        end++;
      }
      names.add(text.substring(at + CALL.length(), end).strip());
    }
    return names;
  }

  /** Null if a variable has neither a value nor a fallback. */
  @Nullable Result substitute(String text) {
    return substitute(text, new ArrayList<>());
  }

  private @Nullable Result substitute(String text, List<Object> open) {
    work.spend(64 + 16L * text.length());
    StringBuilder all = new StringBuilder();
    String source = "";
    int done = 0;
    for (int at = text.indexOf(CALL); at >= 0; at = text.indexOf(CALL, done)) {
      int end = Syntax.find(text, at + CALL.length(), ")");
      Result part =
          open.size() > DEEPEST ? null : call(text.substring(at + CALL.length(), end), open);
      if (part == null) {
        return null;
      }
      all.append(text, done, at).append(part.text);
      done = Math.min(text.length(), end + 1);
      source = at == 0 && done == text.length() ? part.source : "";
    }
    return new Result(all.append(text, done, text.length()).toString(), source);
  }

  private @Nullable Result call(String arguments, List<Object> open) {
    int comma = Syntax.find(arguments, 0, ",");
    String name = arguments.substring(0, comma).strip();
    Variables owner = this;
    while (owner != null && !owner.own.containsKey(name)) {
      work.spend(4);
      owner = owner.outer;
    }
    Object key = Arrays.asList(owner, name);
    boolean ring = open.contains(key);
    open.add(key);
    Result found =
        owner == null || ring ? null : owner.substitute(owner.own.getOrDefault(name, ""), open);
    if (found == null && comma < arguments.length()) {
      found = substitute(arguments.substring(comma + 1).strip(), open);
    }
    open.remove(open.size() - 1);
    // What a user sets is the root's value, which an element's own hides.
    boolean hidden = owner != root && root.own.containsKey(name);
    return found == null || !found.source.isEmpty() || hidden
        ? found
        : new Result(found.text, name);
  }
}
