package dev.pathvm.formats.svg.value;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A value of {@code preserveAspectRatio}.
 *
 * @param x with {@code y}, the share of the spare room that goes before the content
 * @param slice whether the content covers the viewport, rather than fits in it
 */
public record AspectRatio(boolean kept, double x, double y, boolean slice) {
  public static final AspectRatio DEFAULT = new AspectRatio(true, 0.5, 0.5, false);

  private static final List<String> PLACES = List.of("Min", "Mid", "Max");
  private static final Pattern FORM =
      Pattern.compile("(?:defer\\s++)?(?:none|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\\s++(meet|slice))?");

  public static @Nullable AspectRatio parse(String text) {
    Matcher form = FORM.matcher(text);
    if (!form.matches()) {
      return null;
    }
    return form.group(1) == null
        ? new AspectRatio(false, 0, 0, false)
        : new AspectRatio(
            true,
            PLACES.indexOf(form.group(1)) / 2.0,
            PLACES.indexOf(form.group(2)) / 2.0,
            "slice".equals(form.group(3)));
  }

  /** Places a view box in a viewport. */
  public SvgMatrix fit(Bounds box, Bounds viewport) {
    double across = viewport.width() / box.width();
    double down = viewport.height() / box.height();
    if (kept) {
      across = slice ? Math.max(across, down) : Math.min(across, down);
      down = across;
    }
    return new SvgMatrix(
        across,
        0,
        0,
        down,
        viewport.left() + x * (viewport.width() - across * box.width()) - across * box.left(),
        viewport.top() + y * (viewport.height() - down * box.height()) - down * box.top());
  }
}
