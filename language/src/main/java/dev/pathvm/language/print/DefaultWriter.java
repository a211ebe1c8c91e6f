package dev.pathvm.language.print;

import dev.pathvm.language.syntax.DefaultSpan;
import dev.pathvm.language.syntax.Source;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.Program.Argument;
import dev.pathvm.vm.scene.Declaration;
import dev.pathvm.vm.scene.Model;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** Gives a source's parameters other defaults, and leaves the rest of its text as it is. */
public final class DefaultWriter {
  /** A float is told from its neighbours by this many digits. */
  private static final int MOST_DIGITS = 9;

  private final Source source;
  private final Map<String, List<DefaultSpan>> spans;
  private final Map<DefaultSpan, String> edits =
      new TreeMap<>(Comparator.comparingInt(DefaultSpan::start));

  /**
   * @throws dev.pathvm.language.SourceException with the errors of syntax
   */
  public DefaultWriter(String text, String name, Limits limits) {
    source = new Source(name, null, text);
    spans = DefaultSpan.find(source, limits);
  }

  /**
   * Writes the default that a parameter has in a model.
   *
   * @return why it cannot be written, or nothing if it was
   */
  public Optional<String> write(Declaration.Parameter parameter, Model model) {
    List<DefaultSpan> places = spans.get(parameter.name());
    if (places == null) {
      return Optional.of("this file does not declare it");
    }
    if (parameter.type() == Declaration.Type.IMAGE) {
      return Optional.of("an image is named by its file");
    }
    List<Argument> pairs =
        parameter.arguments().stream().map(model.code().arguments()::get).toList();
    if (places.size() == 2) {
      edits.put(places.get(0), LiteralText.number(pairs.get(0).x()));
      edits.put(places.get(1), LiteralText.number(pairs.get(0).y()));
      return Optional.empty();
    }
    boolean number =
        parameter.type() == Declaration.Type.NUMBER || parameter.type() == Declaration.Type.ANGLE;
    if (number && !places.get(0).typed() && !isInRange(pairs.get(0))) {
      return Optional.of("it is outside its range");
    }
    edits.put(
        places.get(0),
        pairs.isEmpty() ? LiteralText.string(parameter.text()) : literal(parameter, pairs));
    return Optional.empty();
  }

  /** Returns the source with what has been written. */
  public String text() {
    StringBuilder text = new StringBuilder();
    int at = 0;
    for (Map.Entry<DefaultSpan, String> edit : edits.entrySet()) {
      text.append(source.text, at, edit.getKey().start()).append(edit.getValue());
      at = edit.getKey().end();
      // In 'param a = (1)in 0..2' the bracket was all that kept two words apart.
      if (at < source.text.length()
          && Character.isLetter(source.text.charAt(at))
          && !Character.isDigit(source.text.charAt(at - 1))) {
        text.append(' ');
      }
    }
    return text.append(source.text, at, source.text.length()).toString();
  }

  private static boolean isInRange(Argument a) {
    return a.x() >= a.minX() && a.x() <= a.maxX();
  }

  private static String literal(Declaration.Parameter parameter, List<Argument> pairs) {
    Argument a = pairs.get(0);
    return switch (parameter.type()) {
      case POINT -> LiteralText.point(a.x(), a.y());
      case COLOUR -> LiteralText.colour(a.x(), a.y(), pairs.get(1).x(), pairs.get(1).y());
      case SWITCH -> String.valueOf(a.x() > 0.5);
      case CHOICE ->
          PathText.option(parameter.choices().stream().map(LiteralText::string).toList(), a.x());
      case ANGLE -> degrees(a.x());
      default -> LiteralText.number(a.x());
    };
  }

  /** The fewest digits that read back as these radians. The unit also keeps it an angle. */
  private static String degrees(float radians) {
    if (!Float.isFinite(radians)) {
      return LiteralText.number(radians);
    }
    BigDecimal exact = BigDecimal.valueOf(Math.toDegrees(radians));
    int digits = 1;
    while (digits < MOST_DIGITS
        && (float) Math.toRadians(exact.round(new MathContext(digits)).doubleValue()) != radians) {
      digits++;
    }
    return exact.round(new MathContext(digits)).stripTrailingZeros().toPlainString() + "deg";
  }
}
