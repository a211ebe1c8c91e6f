package dev.pathvm.language.library;

import static java.util.Objects.requireNonNull;

import dev.pathvm.language.syntax.Expr;
import dev.pathvm.language.syntax.SourceError;
import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Operators;
import dev.pathvm.language.value.Val;
import dev.pathvm.language.value.Val.Colour;
import dev.pathvm.language.value.Val.Ease;
import dev.pathvm.language.value.Val.Figure;
import dev.pathvm.language.value.Val.Layer;
import dev.pathvm.language.value.Val.Num;
import dev.pathvm.vm.build.Easings;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.build.PathMeasure;
import dev.pathvm.vm.scene.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/** The built-in names that the language cannot define itself, for one compilation. */
public final class Builtins {
  private static final Map<String, Function<Arguments, Val>> FUNCTIONS = new TreeMap<>();
  private static final Map<String, String> FORMS = new HashMap<>();

  /** What other languages call some of ours. */
  private static final Map<String, String> FOREIGN =
      Map.ofEntries(
          Map.entry("lerp", "mix"),
          Map.entry("rect", "rectangle"),
          Map.entry("normalize", "normalise"),
          Map.entry("ln", "log"),
          Map.entry("len", "count"),
          Map.entry("hypot", "length"),
          Map.entry("rand", "random"),
          Map.entry("fract", "mod"),
          Map.entry("atan", "atan2"),
          Map.entry("dist", "distance"),
          Map.entry("constrain", "clamp"));

  static {
    MathFunctions.register(FUNCTIONS);
    PathFunctions.register(FUNCTIONS);
    PaintFunctions.register(FUNCTIONS);
    MotionFunctions.register(FUNCTIONS);
    EffectFunctions.register(FUNCTIONS);
    for (Reference.Entry entry : Reference.ENTRIES) {
      if (entry.kind() == Reference.Kind.FUNCTION) {
        FORMS.put(entry.name(), entry.form());
      }
    }
  }

  final Maths maths;
  final Operators operators;
  final Assets assets;
  final LongConsumer spend;
  private final IdentityHashMap<Path, PathMeasure> measures = new IdentityHashMap<>();

  /** Creates the library. It tells {@code spend} of work that makes no instructions. */
  public Builtins(Maths maths, Operators operators, Assets assets, LongConsumer spend) {
    this.maths = maths;
    this.operators = operators;
    this.assets = assets;
    this.spend = spend;
  }

  public static Set<String> functionNames() {
    return Collections.unmodifiableSet(FUNCTIONS.keySet());
  }

  /** Our name for a function of another language. */
  public static Optional<String> translate(String name) {
    return Optional.ofNullable(FOREIGN.get(name));
  }

  /** The built-in value with this name, if the prelude does not define it. */
  public @Nullable Val value(String name) {
    return switch (name) {
      case "transparent" -> new Colour(maths.number(0), maths.number(0), true);
      case "source" -> Layer.SOURCE;
      case "source_alpha" -> Layer.SOURCE_ALPHA;
      default -> Easings.NAMES.contains(name) ? new Ease(Easings.named(maths, name)) : null;
    };
  }

  public static List<String> valueNames() {
    return Reference.ENTRIES.stream()
        .filter(e -> e.kind() == Reference.Kind.VALUE)
        .map(Reference.Entry::name)
        .toList();
  }

  public static SourceError wrongCount(Expr.Call call, String form) {
    int given = call.arguments().size();
    return call.at()
        .error(
            call.at().describe() + " cannot take " + given + (given == 1 ? " value" : " values"),
            "it is called as " + form);
  }

  public Val call(Expr.Call call, List<Val> values) {
    Token name = call.at();
    String form = requireNonNull(FORMS.get(name.text()));
    int most = 1 + occurrences(form, ',');
    boolean endless = form.endsWith("...)");
    if (values.size() < most - (endless ? 1 : occurrences(form, '?'))
        || (!endless && values.size() > most)) {
      throw wrongCount(call, form);
    }
    List<Token> places = new ArrayList<>(values.size());
    call.arguments().forEach(argument -> places.add(argument.at()));
    return requireNonNull(FUNCTIONS.get(name.text()))
        .apply(new Arguments(this, name, values, places));
  }

  private static int occurrences(String text, char c) {
    int count = 0;
    for (int at = text.indexOf(c); at >= 0; at = text.indexOf(c, at + 1)) {
      count++;
    }
    return count;
  }

  PathMeasure measure(Figure figure) {
    return measures.computeIfAbsent(
        figure.path(),
        path -> {
          spend.accept(figure.steps());
          return PathMeasure.of(maths, path);
        });
  }

  /** CSS counts to 255 or 100, and such numbers would silently give another colour. */
  public void checkColourScale(Expr.Call call, List<Val> values) {
    int first =
        call.at().text().equals("rgb") ? 0 : call.at().text().equals("hsl") ? 1 : values.size();
    for (int i = first; i < values.size(); i++) {
      if (values.get(i) instanceof Num part
          && maths.graph.isConstant(part.node())
          && maths.graph.defaultX(part.node()) > 2) {
        throw call.arguments()
            .get(i)
            .at()
            .error(
                "this part of a colour runs from 0 to 1",
                "divide it by " + (first == 0 ? 255 : 100));
      }
    }
  }
}
