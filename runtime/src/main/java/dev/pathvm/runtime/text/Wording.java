package dev.pathvm.runtime.text;

import dev.pathvm.runtime.geometry.Bindings;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.scene.Text;
import dev.pathvm.vm.scene.TextValue;
import dev.pathvm.vm.text.Characters;
import java.util.Arrays;

/**
 * The characters that a text has at present. Each number is one {@link Characters#NUMBER} among
 * them, and has its digits beside them. Reused.
 */
final class Wording {
  char[] chars = new char[32];
  int length;

  char[] digits = new char[Numerals.LONGEST];

  /** For each character, where its digits end; they start where those of the one before it end. */
  private int[] digitEnds = new int[32];

  /** Whether it has no number and no parameter. */
  boolean fixed;

  /** Whether it needs no shaping. */
  boolean plain;

  /** Whether all that it read was finite. */
  boolean finite;

  /** Whether it was cut at {@link Text#LONGEST}. */
  boolean cut;

  private final Work work;
  private int digitCount;

  Wording(Work work) {
    this.work = work;
  }

  void read(TextValue value, Bindings bindings) {
    length = 0;
    digitCount = 0;
    fixed = true;
    plain = true;
    finite = true;
    cut = false;
    append(value, bindings);
    work.spend(length + digitCount);
  }

  int digitsStart(int index) {
    return index == 0 ? 0 : digitEnds[index - 1];
  }

  int digitsEnd(int index) {
    return digitEnds[index];
  }

  boolean isNumber(int index) {
    return digitsEnd(index) > digitsStart(index);
  }

  int codePointAt(int index) {
    return Character.codePointAt(chars, index, length);
  }

  /** As {@link String#compareTo} does. */
  int compareTo(String other) {
    int common = Math.min(length, other.length());
    for (int i = 0; i < common; i++) {
      if (chars[i] != other.charAt(i)) {
        return chars[i] - other.charAt(i);
      }
    }
    return length - other.length();
  }

  /** With its numbers written out. */
  String spelt() {
    StringBuilder all = new StringBuilder();
    for (int i = 0; i < length; i++) {
      if (isNumber(i)) {
        all.append(digits, digitsStart(i), digitsEnd(i) - digitsStart(i));
      } else {
        all.append(chars[i]);
      }
    }
    return all.toString();
  }

  private void append(TextValue value, Bindings bindings) {
    work.spend(Work.POINT);
    if (value instanceof TextValue.Literal literal) {
      append(literal.text());
    } else if (value instanceof TextValue.Formatted formatted) {
      append((float) bindings.number(formatted.number()), formatted.decimals());
    } else if (value instanceof TextValue.Parameter parameter) {
      fixed = false;
      append(bindings.text(parameter.name()));
    } else if (value instanceof TextValue.Chosen chosen) {
      double index = bindings.number(chosen.index());
      finite &= Double.isFinite(index);
      int last = chosen.options().size() - 1;
      if (last >= 0) {
        append(
            chosen.options().get((int) Math.max(0, Math.min(last, Math.round(index)))), bindings);
      }
    } else if (value instanceof TextValue.Joined joined) {
      for (int i = 0; i < joined.parts().size() && !cut; i++) {
        append(joined.parts().get(i), bindings);
      }
    }
  }

  private void append(String text) {
    for (int i = 0; i < text.length() && hasRoom(Character.charCount(text.codePointAt(i))); ) {
      int c = text.codePointAt(i);
      plain &= Characters.isPlain(c);
      for (int end = i + Character.charCount(c); i < end; i++) {
        add(text.charAt(i));
      }
    }
  }

  private void append(float number, int decimals) {
    fixed = false;
    finite &= Float.isFinite(number);
    if (finite && hasRoom(Numerals.LONGEST)) {
      if (digitCount + Numerals.LONGEST > digits.length) {
        digits = Arrays.copyOf(digits, 2 * digits.length);
      }
      digitCount = Numerals.write(number, decimals, digits, digitCount);
      add(Characters.NUMBER);
    }
  }

  private boolean hasRoom(int count) {
    cut |= length + digitCount + count > Text.LONGEST;
    return !cut;
  }

  private void add(char c) {
    if (length == chars.length) {
      chars = Arrays.copyOf(chars, 2 * length);
      digitEnds = Arrays.copyOf(digitEnds, 2 * length);
    }
    digitEnds[length] = digitCount;
    chars[length++] = c;
  }
}
