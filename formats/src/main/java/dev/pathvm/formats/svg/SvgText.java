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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.XMLConstants;
import javax.xml.namespace.QName;
import javax.xml.stream.Location;
import javax.xml.stream.XMLEventReader;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.events.Attribute;
import javax.xml.stream.events.DTD;
import javax.xml.stream.events.ProcessingInstruction;
import javax.xml.stream.events.StartElement;
import javax.xml.stream.events.XMLEvent;
import org.jspecify.annotations.Nullable;

/**
 * An SVG file as XML: checked, with nothing fetched, and without the elements that FMT cannot show.
 */
public final class SvgText {
  private static final String NAMESPACE = "http://www.w3.org/2000/svg";

  private static final Set<String> DESCRIPTIONS = Set.of("title", "desc", "metadata");

  /** The elements that are left out, each with what the warning says of it. */
  private static final Map<String, String> LEFT_OUT = leftOut();

  final String text;
  final Element root = new Element("svg");

  /** The text of each {@code style} element. */
  final List<String> sheets = new ArrayList<>();

  private final Choice choice;
  private final Set<String> warned = new HashSet<>();
  private long elements;

  SvgText(byte[] bytes, Choice choice) {
    this.choice = choice;
    text = TextEncoding.decode(isCompressed(bytes) ? inflate(bytes, choice.limits()) : bytes);
    try {
      read();
    } catch (XMLStreamException e) {
      String cause = String.valueOf(e.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
      throw new PathVmException(place(e.getLocation()) + cause, e);
    } catch (StackOverflowError e) {
      throw new PathVmException("the nesting of elements is too deep for this thread's stack", e);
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

  private void read() throws XMLStreamException {
    XMLEventReader events = open(factory());
    while (events.hasNext()) {
      XMLEvent event = events.nextEvent();
      if (event.isStartElement()) {
        StartElement start = event.asStartElement();
        if (!(start.getName().getLocalPart().equals("svg") && isOurs(start))) {
          throw new PathVmException(place(event.getLocation()) + "it is XML, but not SVG");
        }
        readInto(root, start, events, 1);
      } else if ((event instanceof DTD dtd
              && dtd.getDocumentTypeDeclaration()
                  .matches("(?s).*<!ENTITY[^>\"']*(SYSTEM|PUBLIC).*"))
          || (event instanceof ProcessingInstruction pi
              && pi.getTarget().equals("xml-stylesheet"))) {
        choice.warn("external entities and style sheets are never read");
      }
    }
  }

  private void readInto(Element element, StartElement start, XMLEventReader events, int depth)
      throws XMLStreamException {
    start
        .getAttributes()
        .forEachRemaining(
            attribute -> {
              QName name = attribute.getName();
              if (name.getNamespaceURI().isEmpty()) {
                element.attributes.put(name.getLocalPart(), attribute.getValue().strip());
              } else if (name.getLocalPart().equals("href")) {
                element.attributes.putIfAbsent("href", attribute.getValue().strip());
              }
            });
    // A switch shows the first of its children that asks for nothing which we lack.
    boolean choosing = element.name.equals("switch");
    boolean chosen = false;
    element.name = choosing ? "g" : element.name;
    for (XMLEvent event = events.nextEvent(); !event.isEndElement(); event = events.nextEvent()) {
      if (!event.isStartElement()) {
        continue;
      }
      StartElement child = event.asStartElement();
      String tag = child.getName().getLocalPart();
      count(depth + 1);
      boolean wanted = isOurs(child) && !DESCRIPTIONS.contains(tag) && !chosen && isOffered(child);
      if (isOurs(child) && tag.equals("style")) {
        String sheet = skip(events, depth + 1);
        String media = value(child, "media");
        if (value(child, "type").matches("(?i)|text/css")) {
          sheets.add(media.isEmpty() ? sheet : "@media " + media + " {" + sheet + "}");
        }
      } else if (wanted && !LEFT_OUT.containsKey(tag)) {
        readInto(element.add(new Element(tag)), child, events, depth + 1);
        chosen = choosing;
      } else {
        if (wanted && warned.add(tag)) {
          choice.warn(place(event.getLocation()) + "<" + tag + "> " + LEFT_OUT.get(tag));
        }
        skip(events, depth + 1);
      }
    }
  }

  /** Passes over the rest of an element, and returns its own text. */
  private String skip(XMLEventReader events, int depth) throws XMLStreamException {
    StringBuilder content = new StringBuilder();
    for (int inner = 0; inner >= 0; ) {
      XMLEvent event = events.nextEvent();
      if (event.isStartElement()) {
        count(depth + ++inner);
      } else if (event.isEndElement()) {
        inner--;
      } else if (event.isCharacters() && inner == 0) {
        content.append(event.asCharacters().getData());
      }
    }
    return content.toString();
  }

  private void count(int depth) {
    choice.limits().check(Limit.NESTING, depth, "the nesting of elements");
    choice.limits().check(Limit.PATH_STEPS, 5 * ++elements, "the document");
  }

  /** The reader has no extensions, and reads English whatever the machine's language. */
  private static boolean isOffered(StartElement start) {
    String languages = value(start, "systemLanguage").replace(" ", "");
    return start.getAttributeByName(new QName("requiredExtensions")) == null
        && (languages.isEmpty() || ("," + languages).contains(",en"));
  }

  private static String value(StartElement start, String name) {
    Attribute attribute = start.getAttributeByName(new QName(name));
    return attribute == null ? "" : attribute.getValue().strip();
  }

  private static boolean isOurs(XMLEvent start) {
    return List.of("", NAMESPACE).contains(start.asStartElement().getName().getNamespaceURI());
  }

  private XMLEventReader open(XMLInputFactory factory) throws XMLStreamException {
    // The text is already decoded, and a declaration after blank lines would be an error.
    String plain = text.replaceFirst("^(\\s*+)<\\?xml\\s[^>]*+>", "$1");
    return factory.createXMLEventReader(new StringReader(plain));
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
