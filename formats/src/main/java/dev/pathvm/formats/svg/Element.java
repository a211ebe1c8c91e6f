package dev.pathvm.formats.svg;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLEventFactory;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;
import org.jspecify.annotations.Nullable;

/** An element of an SVG file, which is styled and repaired before JSVG sees it. */
final class Element {
  final Map<String, String> attributes = new LinkedHashMap<>(4);
  final List<Element> children = new ArrayList<>(0);
  String name;
  @Nullable Element parent;

  /** The sibling before this in the file. */
  @Nullable Element previous;

  /** Makes an element with attributes given as names and values in turn. */
  Element(String name, String... namesAndValues) {
    this.name = name;
    for (int i = 0; i < namesAndValues.length; i += 2) {
      attributes.put(namesAndValues[i], namesAndValues[i + 1]);
    }
  }

  /** Appends a child, and returns it. */
  Element add(Element child) {
    child.parent = this;
    child.previous = children.isEmpty() ? null : children.get(children.size() - 1);
    children.add(child);
    return child;
  }

  /** Moves all children into a new only child. */
  void wrapChildren(Element wrapper) {
    children.forEach(wrapper::add);
    children.clear();
    add(wrapper);
  }

  String get(String attribute, String otherwise) {
    return attributes.getOrDefault(attribute, otherwise);
  }

  /** The id that {@code href} names. */
  String target() {
    return get("href", "").replaceFirst("^#", "");
  }

  /** An attribute of this or the nearest element around it. */
  String inherited(String attribute, String otherwise) {
    for (Element at = this; at != null; at = at.parent) {
      String value = at.get(attribute, "inherit");
      if (!value.equals("inherit")) {
        return value;
      }
    }
    return otherwise;
  }

  /** This and all below it, in the order of the file. */
  List<Element> all() {
    List<Element> found = new ArrayList<>();
    collect(found);
    return found;
  }

  private void collect(List<Element> found) {
    found.add(this);
    children.forEach(child -> child.collect(found));
  }

  /** The first element with each id. */
  Map<String, Element> ids() {
    Map<String, Element> ids = new HashMap<>();
    all().forEach(element -> ids.putIfAbsent(element.get("id", ""), element));
    ids.remove("");
    return ids;
  }

  /** This as a document. */
  XMLEventReader events() throws XMLStreamException {
    XMLEventFactory factory = XMLEventFactory.newDefaultFactory();
    List<XMLEvent> events = new ArrayList<>(List.of(factory.createStartDocument()));
    write(factory, events);
    events.add(factory.createEndDocument());
    Iterator<XMLEvent> rest = events.iterator();
    return new EventReaderDelegate() {
      @Override
      public boolean hasNext() {
        return rest.hasNext();
      }

      @Override
      public XMLEvent nextEvent() {
        return rest.next();
      }

      @Override
      public void close() {}
    };
  }

  private void write(XMLEventFactory factory, List<XMLEvent> events) {
    Iterator<Attribute> written =
        attributes.entrySet().stream()
            .map(entry -> factory.createAttribute(entry.getKey(), entry.getValue()))
            .iterator();
    events.add(factory.createStartElement("", "", name, written, Collections.emptyIterator()));
    children.forEach(child -> child.write(factory, events));
    events.add(factory.createEndElement("", "", name));
  }
}
