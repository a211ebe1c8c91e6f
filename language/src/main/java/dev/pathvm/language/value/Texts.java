package dev.pathvm.language.value;

import dev.pathvm.language.syntax.Token;
import dev.pathvm.language.value.Val.Str;
import dev.pathvm.language.value.Val.Truth;
import dev.pathvm.vm.build.Graph;
import dev.pathvm.vm.build.Maths;
import dev.pathvm.vm.internal.FloatText;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.scene.TextValue;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;

/** Joins, chooses and compares texts. */
public final class Texts {
  private final Maths maths;

  Texts(Maths maths) {
    this.maths = maths;
  }

  public static Str literal(String text) {
    return new Str(new TextValue.Literal(text), 1L + text.length());
  }

  public static Str join(List<Str> texts) {
    List<TextValue> parts = new ArrayList<>();
    long size = 0;
    for (Str text : texts) {
      size += text.size();
      if (text.value() instanceof TextValue.Joined joined) {
        parts.addAll(joined.parts());
      } else if (!TextValue.EMPTY.equals(text.value())) {
        parts.add(text.value());
      }
    }
    return new Str(
        parts.isEmpty()
            ? TextValue.EMPTY
            : parts.size() == 1 ? parts.get(0) : new TextValue.Joined(parts),
        size);
  }

  public static Str pick(int index, List<Str> options) {
    return new Str(
        new TextValue.Chosen(index, options.stream().map(Str::value).toList()),
        options.stream().mapToLong(Str::size).sum());
  }

  Str choose(int truth, Str yes, Str no) {
    return pick(maths.graph.x(truth), List.of(no, yes));
  }

  /** The place of a choice among its options, from 0. */
  public static int index(Str choice, Token at) {
    if (!(choice.value() instanceof TextValue.Chosen chosen)) {
      throw at.error(
          "this text is no choice",
          "declare one as in: param rarity = \"rare\" in [\"common\", \"rare\"]");
    }
    return chosen.index();
  }

  /** The truth that an index rounds to at least this whole number. */
  int reaches(int index, int item) {
    return maths.less(maths.number(Math.nextDown(item - 0.5f)), index);
  }

  /** The characters of a text that no parameter changes. */
  public static String constant(Graph graph, Str text, Token at, String what) {
    if (text.value() instanceof TextValue.Literal whole) {
      return whole.text();
    }
    StringBuilder characters = new StringBuilder();
    for (TextValue part :
        text.value() instanceof TextValue.Joined joined ? joined.parts() : List.of(text.value())) {
      if (part instanceof TextValue.Literal literal) {
        characters.append(literal.text());
      } else if (part instanceof TextValue.Formatted number && graph.isConstant(number.number())) {
        float value = graph.defaultX(number.number());
        characters.append(
            number.decimals() < 0 || !Float.isFinite(value)
                ? FloatText.of(value)
                : new BigDecimal(value)
                    .setScale(number.decimals(), RoundingMode.HALF_UP)
                    .toPlainString());
      } else {
        throw at.error(what + " must not depend on a parameter");
      }
    }
    return characters.toString();
  }

  Val binary(Token operator, Str left, Str right) {
    if (operator.is("+")) {
      return join(List.of(left, right));
    }
    if (!operator.is("==") && !operator.is("!=")) {
      throw operator.error(
          operator.describe() + " does not work on texts", "they have '+', '==' and '!='");
    }

    checkOption(operator, left.value(), right.value());
    checkOption(operator, right.value(), left.value());
    int equal = equal(operator, left.value(), right.value());
    return new Truth(operator.is("==") ? equal : maths.not(equal));
  }

  /** A comparison with a slip for an option would never hold. */
  private static void checkOption(Token at, TextValue choice, TextValue other) {
    if (choice instanceof TextValue.Chosen chosen && other instanceof TextValue.Literal literal) {
      List<String> options = new ArrayList<>();
      for (TextValue option : chosen.options()) {
        options.add(option instanceof TextValue.Literal known ? known.text() : literal.text());
      }
      if (!options.contains(literal.text())) {
        throw at.error(Names.unknown("choice", literal.text(), options));
      }
    }
  }

  /** The truth that two texts are the same, where each is fixed or chosen among fixed ones. */
  private int equal(Token at, TextValue a, TextValue b) {
    if (a instanceof TextValue.Chosen chosen) {
      int equal = maths.never;
      for (int i = 0, last = chosen.options().size() - 1; i <= last; i++) {
        int same = equal(at, chosen.options().get(i), b);
        if (same != maths.never) {
          int from = i == 0 ? maths.always : reaches(chosen.index(), i);
          int until = i == last ? maths.always : maths.not(reaches(chosen.index(), i + 1));
          equal = maths.or(equal, maths.and(same, maths.and(from, until)));
        }
      }
      return equal;
    }
    if (b instanceof TextValue.Chosen) {
      return equal(at, b, a);
    }
    String what = "a text that is compared, unless it is a choice,";
    return constant(maths.graph, new Str(a, 0), at, what)
            .equals(constant(maths.graph, new Str(b, 0), at, what))
        ? maths.always
        : maths.never;
  }
}
