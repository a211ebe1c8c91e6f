package dev.pathvm.formats.svg.text;

import dev.pathvm.formats.svg.css.Property;
import dev.pathvm.formats.svg.css.Style;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Turns a style into OpenType's tags for features and languages. */
final class Features {
  private static final Map<String, String> VARIANTS =
      table(
          """
          small-caps=smcp all-small-caps=smcp,c2sc petite-caps=pcap all-petite-caps=pcap,c2pc
          unicase=unic titling-caps=titl sub=subs super=sups historical-forms=hist
          lining-nums=lnum oldstyle-nums=onum proportional-nums=pnum tabular-nums=tnum
          diagonal-fractions=frac stacked-fractions=afrc ordinal=ordn slashed-zero=zero
          none=-liga,-clig,-calt no-common-ligatures=-liga,-clig no-contextual=-calt
          discretionary-ligatures=dlig historical-ligatures=hlig
          jis78=jp78 jis83=jp83 jis90=jp90 jis04=jp04 simplified=smpl traditional=trad
          full-width=fwid proportional-width=pwid ruby=ruby
          """);

  /** The languages for which fonts commonly have forms of their own. */
  private static final Map<String, String> LANGUAGES =
      table(
          """
          az=AZE bg=BGR ca=CAT crh=CRT fa=FAR hi=HIN ja=JAN kk=KAZ ko=KOR ks=KSH ku=KUR mh=MAH
          mk=MKD mr=MAR ne=NEP nl=NLD pl=PLK ro=ROM sa=SAN sd=SND sr=SRB tr=TRK tt=TAT ur=URD
          vi=VIT zh=ZHS zh-hant=ZHT zh-tw=ZHT zh-hk=ZHH
          """);

  private Features() {}

  private static Map<String, String> table(String pairs) {
    return Arrays.stream(pairs.strip().split("\\s+", -1))
        .map(pair -> pair.split("=", 2))
        .collect(Collectors.toUnmodifiableMap(pair -> pair[0], pair -> pair[1]));
  }

  /** The features that a style turns on, or with a minus off. */
  static List<String> of(Style style) {
    List<String> features = new ArrayList<>(style.get(Property.FONT_FEATURES));
    if (style.is(Property.FONT_KERNING, "none")) {
      features.add("-kern");
    }
    for (Property<List<String>> property : Property.FONT_VARIANTS) {
      style.get(property).stream()
          .filter(VARIANTS::containsKey)
          .forEach(
              word -> features.addAll(List.of(VARIANTS.getOrDefault(word, "").split(",", -1))));
    }
    return features;
  }

  /** The tag of its language, or nothing for a font's default forms. */
  static String language(Style style) {
    String[] parts = style.get(Property.LANGUAGE).split("-", 3);
    String general = LANGUAGES.getOrDefault(parts[0], "");
    return parts.length > 1 ? LANGUAGES.getOrDefault(parts[0] + "-" + parts[1], general) : general;
  }
}
