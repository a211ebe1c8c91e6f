package dev.pathvm.formats.office;

import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The presets' XML. It is half a megabyte, so only the preset that is asked for is parsed. */
final class PresetDefinitions {
  /** An element. */
  record Tag(String name, Map<String, String> attributes, List<Tag> children) {
    /** An attribute, or nothing. */
    String get(String attribute) {
      return attributes.getOrDefault(attribute, "");
    }

    /** The items of one of its lists, such as {@code gdLst}. */
    List<Tag> list(String list) {
      return children.stream()
          .filter(child -> child.name.equals(list))
          .flatMap(child -> child.children.stream())
          .toList();
    }
  }

  private static final String FILE = "presetShapeDefinitions.xml";
  private static final Map<String, String> TEXTS = split(load());

  private PresetDefinitions() {}

  static List<String> names() {
    return List.copyOf(TEXTS.keySet());
  }

  static Tag find(String name) {
    String text = TEXTS.get(name);
    if (text == null) {
      throw new PathVmException(Names.unknown("preset", name, TEXTS.keySet()));
    }
    try {
      XMLStreamReader reader =
          XMLInputFactory.newDefaultFactory().createXMLStreamReader(new StringReader(text));
      reader.nextTag();
      return tag(reader);
    } catch (XMLStreamException e) {
      throw new IllegalStateException(FILE + " is damaged", e);
    }
  }

  private static Tag tag(XMLStreamReader reader) throws XMLStreamException {
    Tag tag = new Tag(reader.getLocalName(), new HashMap<>(), new ArrayList<>());
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      tag.attributes.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    while (reader.nextTag() == XMLStreamConstants.START_ELEMENT) {
      tag.children.add(tag(reader));
    }
    return tag;
  }

  private static String load() {
    try (InputStream in = PresetDefinitions.class.getResourceAsStream(FILE)) {
      if (in == null) {
        throw new IllegalStateException(
            FILE + " is missing; Maven's build puts it beside this class");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Each child of the root is a preset, under its own name and without attributes. */
  private static Map<String, String> split(String xml) {
    Map<String, String> texts = new TreeMap<>();
    int root = xml.indexOf('<', xml.indexOf("?>"));
    int start = xml.indexOf('<', root + 1);
    while (xml.charAt(start + 1) != '/') {
      String name = xml.substring(start + 1, xml.indexOf('>', start));
      String close = "</" + name + ">";
      int end = xml.indexOf(close, start) + close.length();
      texts.put(name, xml.substring(start, end));
      start = xml.indexOf('<', end);
    }
    return texts;
  }
}
