package dev.pathvm.formats.svg.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.pathvm.formats.image.DataUrl;
import dev.pathvm.vm.internal.Names;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A parsed file.
 *
 * @param elements all of them, in the order of the file
 * @param ids the first element with each id
 */
public record SvgDocument(List<SvgElement> elements, Map<String, SvgElement> ids) {
  public SvgElement root() {
    return elements.get(0);
  }

  /** The element of this file that an address names, if there is one. */
  public @Nullable SvgElement find(String url) {
    if (!url.startsWith("#")) {
      return null;
    }
    SvgElement found = ids.get(url.substring(1));
    return found != null ? found : ids.get(new String(DataUrl.unescape(url.substring(1)), UTF_8));
  }

  /**
   * The same, with a warning if there is none.
   *
   * @param kinds the names that the element may have; any if there are none
   */
  public @Nullable SvgElement follow(SvgElement from, String url, String... kinds) {
    from.work.spend(url.length());
    SvgElement found = find(url);
    if (found == null && url.startsWith("#") && from.is("use")) {
      // Whatever it was to draw is missing from the picture.
      from.warn(Names.quote(url) + " names no element to use");
    } else if (found == null && (url.isEmpty() || url.startsWith("#"))) {
      from.remark(Names.quote(url) + " names no element");
    } else if (found == null) {
      from.warn(Names.quote(url) + " is in another file, which is never read");
    } else if (kinds.length > 0 && !Arrays.asList(kinds).contains(found.name)) {
      from.remark(
          Names.quote(url) + " is a " + found + ", not a <" + String.join("> or <", kinds) + ">");
      return null;
    }
    return found;
  }
}
