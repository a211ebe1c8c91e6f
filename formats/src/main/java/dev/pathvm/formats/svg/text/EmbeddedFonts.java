package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.image.DataUrl;
import dev.pathvm.formats.svg.css.FontFace;
import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import dev.pathvm.vm.text.Font;
import dev.pathvm.vm.text.FontLookup;
import dev.pathvm.vm.text.FontService;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Puts the fonts that a document holds in {@code @font-face} rules before those of the folders.
 * Each is read when it is first asked for.
 */
final class EmbeddedFonts implements FontLookup {
  /** A font may unpack to many times its size. */
  private static final int WORK_PER_FONT = 500_000;

  private final List<FontFace> rules;
  private final FontLookup folders;
  private final Work work;
  private final IdentityHashMap<FontFace, Optional<Font>> fonts = new IdentityHashMap<>();
  private final IdentityHashMap<Font, FontFace> ruleOf = new IdentityHashMap<>();

  EmbeddedFonts(List<FontFace> rules, FontLookup folders, Work work) {
    this.rules = rules;
    this.folders = folders;
    this.work = work;
  }

  @Override
  public @Nullable Font find(String family, int weight, boolean italic, float stretch) {
    work.spend(family.length() + 16L * rules.size());
    Optional<Font> own =
        rules.stream()
            .filter(rule -> rule.family().equalsIgnoreCase(family))
            .min(
                Comparator.comparingInt(
                    rule ->
                        Math.abs(rule.weight() - weight) + (rule.italic() == italic ? 0 : 1000)))
            .flatMap(rule -> fonts.computeIfAbsent(rule, this::read));
    return own.isPresent() ? own.get() : folders.find(family, weight, italic, stretch);
  }

  private Optional<Font> read(FontFace rule) {
    String fault = "";
    for (String url : rule.urls().stream().filter(DataUrl::is).toList()) {
      work.spend(WORK_PER_FONT + url.length());
      try {
        Font font =
            FontService.require()
                .read(DataUrl.decode(url), 0, "the font " + Names.quote(rule.family()));
        ruleOf.put(font, rule);
        return Optional.of(font);
      } catch (PathVmException e) {
        fault = String.valueOf(e.getMessage());
      }
    }
    if (!fault.isEmpty()) {
      rule.sheet().warn("an embedded font is not used: " + fault);
    }
    return Optional.empty();
  }

  @Override
  public List<Font> fallbacks(int weight, boolean italic) {
    return folders.fallbacks(weight, italic);
  }

  @Override
  public boolean isItalic(Font font) {
    FontFace rule = ruleOf.get(font);
    return rule == null ? folders.isItalic(font) : rule.italic();
  }

  @Override
  public int weight(Font font) {
    FontFace rule = ruleOf.get(font);
    return rule == null ? folders.weight(font) : rule.weight();
  }
}
