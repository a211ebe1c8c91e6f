package dev.pathvm.formats.svg;

import dev.pathvm.formats.internal.Choice;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Input;
import dev.pathvm.vm.internal.TextEncoding;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.XMLEvent;
import javax.xml.stream.util.EventReaderDelegate;
import org.jspecify.annotations.Nullable;

/**
 * An SVG file as XML: checked, with nothing fetched, and without the elements that FMT cannot show.
 */
public final class SvgText {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  /** The elements that are left out, each with what the warning says of it. */
  private static final Map<String, String> LEFT_OUT = leftOut();

  final String text;
  private final Choice choice;

  SvgText(byte[] bytes, Choice choice) {
    this.choice = choice;
    text = TextEncoding.decode(isCompressed(bytes) ? inflate(bytes, choice.limits()) : bytes);
    try {
      check();
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
      throw new PathVmException(place(e.getLocation()) + cause, e);
    }
  }

  private static Map<String, String> leftOut() {
    Map<String, String> reasons = new HashMap<>();
    reasons.put("text", "is left out; convert text to paths first");
    reasons.put("flowRoot", "is left out; convert text to paths first");
    Stream.of("image", "foreignObject", "pattern", "meshgradient", "script")
        .forEach(tag -> reasons.put(tag, "is left out"));
    Stream.of("mask", "filter").forEach(tag -> reasons.put(tag, "is not applied"));
    Stream.of("animate", "animateTransform", "animateMotion", "animateColor", "set")
        .forEach(tag -> reasons.put(tag, "is not played"));
    return Map.copyOf(reasons);
  }

  public static boolean isCompressed(byte[] bytes) {
    return bytes.length >= 2 && bytes[0] == 0x1f && bytes[1] == (byte) 0x8b;
  }

  private static byte[] inflate(byte[] bytes, Limits limits) {
    try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(bytes))) {
      return Input.read(in, limits, "the decompressed file");
    } catch (IOException e) {
      throw new PathVmException("it cannot be decompressed: " + Input.reason(e), e);
    }
  }

  private void check() throws XMLStreamException {
    XMLEventReader events = open(factory());
    Set<String> seen = new HashSet<>();
    long elements = 0;
    for (int depth = 0; events.hasNext(); ) {
      XMLEvent event = events.nextEvent();
      if (event.isStartElement()) {
        String tag = event.asStartElement().getName().getLocalPart();
        if (depth == 0 && !(tag.equals("svg") && isOurs(event))) {
          throw new PathVmException(place(event.getLocation()) + "it is XML, but not SVG");
        }
        choice.limits().check(Limit.NESTING, ++depth, "the nesting of elements");
        choice.limits().check(Limit.PATH_STEPS, 5 * ++elements, "the document");
        if (isLeftOut(event) && seen.add(tag)) {
          choice.warn(place(event.getLocation()) + "<" + tag + "> " + LEFT_OUT.get(tag));
        }
      } else if (event.isEndElement()) {
        depth--;
      } else if ((event instanceof DTD dtd
              && dtd.getDocumentTypeDeclaration()
                  .matches("(?s).*<!ENTITY[^>\"']*(SYSTEM|PUBLIC).*"))
          || (event instanceof ProcessingInstruction pi
              && pi.getTarget().equals("xml-stylesheet"))) {
        choice.warn("external entities and style sheets are never read");
      }
    }
  }

  /** The document without what is left out. */
  XMLEventReader events() throws XMLStreamException {
    XMLInputFactory factory = factory();
    XMLEventReader all = open(factory);
    List<XMLEvent> kept = new ArrayList<>();
    for (int hidden = 0; all.hasNext(); ) {
      XMLEvent event = all.nextEvent();
      if (hidden > 0 || (event.isStartElement() && isLeftOut(event))) {
        hidden += event.isStartElement() ? 1 : event.isEndElement() ? -1 : 0;
      } else {
        kept.add(event);
      }
    }
    Iterator<XMLEvent> rest = kept.iterator();
    return new EventReaderDelegate(all) {
      @Override
      public boolean hasNext() {
        return rest.hasNext();
      }

      @Override
      public XMLEvent nextEvent() {
        return rest.next();
      }
    };
  }

  private static boolean isOurs(XMLEvent start) {
    return List.of("", NAMESPACE).contains(start.asStartElement().getName().getNamespaceURI());
  }

  private static boolean isLeftOut(XMLEvent start) {
    return isOurs(start) && LEFT_OUT.containsKey(start.asStartElement().getName().getLocalPart());
  }

  private XMLEventReader open(XMLInputFactory factory) throws XMLStreamException {
    // The text is already decoded, and a declaration after blank lines would be an error.
    String plain = text.replaceFirst("^(\\s*+)<\\?xml\\s[^>]*+>", "$1");
    // JSVG would take this mark for a part of the value before it.
    return factory.createXMLEventReader(
        new StringReader(plain.replace("!important", " ".repeat(10))));
  }

  /**
   * Entities that the file itself defines are allowed, within the JDK's limits: Illustrator writes
   * them.
   */
  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    factory.setProperty("jdk.xml.totalEntitySizeLimit", "4000000");
    factory.setXMLResolver((publicId, systemId, base, namespace) -> InputStream.nullInputStream());
    return factory;
  }

  private static String place(@Nullable Location location) {
    return location == null || location.getLineNumber() < 1
        ? ""
        : "line " + location.getLineNumber() + ", column " + location.getColumnNumber() + ": ";
  }
}
