package dev.pathvm.formats.svg.xml;

import dev.pathvm.runtime.geometry.Work;
import dev.pathvm.vm.Limit;
import dev.pathvm.vm.Limits;
import dev.pathvm.vm.PathVmException;
import dev.pathvm.vm.internal.Names;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.jspecify.annotations.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.XMLReader;
import org.xml.sax.ext.DefaultHandler2;
import org.xml.sax.helpers.LocatorImpl;

/**
 * Builds a document with the JDK's parser. Entities that the file defines are expanded, as
 * Illustrator writes them.
 */
public final class XmlReader extends DefaultHandler2 {
  private static final String SVG = "http://www.w3.org/2000/svg";
  private static final String XLINK = "http://www.w3.org/1999/xlink";
  private static final String INKSCAPE = "http://www.inkscape.org/namespaces/inkscape";
  private static final String NEVER_READ = "external entities and style sheets are never read";
  private static final Set<String> WITH_CHARACTERS =
      Set.of("text", "tspan", "textPath", "a", "style");

  /** An element takes about as much memory as so many steps of a path. */
  private static final int STEPS_PER_ELEMENT = 5;

  /** The JDK's own limits that ours replace. Their defaults differ between its versions. */
  private static final List<String> LIFTED =
      List.of(
          "maxElementDepth",
          "maxGeneralEntitySizeLimit",
          "maxParameterEntitySizeLimit",
          "entityReplacementLimit");

  private final Limits limits;
  private final Work work;
  private final Warnings warnings;
  private final List<SvgElement> elements = new ArrayList<>();
  private final Map<String, SvgElement> ids = new HashMap<>();
  private final Deque<SvgElement> open = new ArrayDeque<>();
  private final StringBuilder run = new StringBuilder();
  private Locator locator = new LocatorImpl();
  private int entities;

  private XmlReader(Limits limits, Work work, Warnings warnings) {
    this.limits = limits;
    this.work = work;
    this.warnings = warnings;
  }

  /**
   * Reads a file's content.
   *
   * @throws PathVmException with the line and the cause
   */
  public static SvgDocument read(byte[] bytes, Limits limits, Work work, Warnings warnings) {
    String text = XmlText.decode(bytes, limits);
    work.spend(text.length() / 2);
    XmlReader handler = new XmlReader(limits, work, warnings);
    try {
      handler.parser().parse(new InputSource(new StringReader(text)));
    } catch (SAXParseException e) {
      throw new PathVmException(
          SvgElement.place(e.getLineNumber(), e.getColumnNumber())
              + handler.explain(String.valueOf(e.getMessage())),
          e);
    } catch (SAXException | IOException | ParserConfigurationException e) {
      throw new PathVmException(
          "it cannot be read as XML: " + Names.printable(String.valueOf(e.getMessage())), e);
    }
    return new SvgDocument(handler.elements, handler.ids);
  }

  private XMLReader parser() throws SAXException, ParserConfigurationException {
    XMLReader parser = SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
    parser.setFeature("http://xml.org/sax/features/external-general-entities", false);
    parser.setFeature("http://xml.org/sax/features/external-parameter-entities", false);
    parser.setFeature("http://apache.org/xml/features/nonvalidating/load-external-dtd", false);
    parser.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
    parser.setProperty("http://xml.org/sax/properties/declaration-handler", this);
    for (String name : LIFTED) {
      parser.setProperty("jdk.xml." + name, "0");
    }
    parser.setProperty("jdk.xml.elementAttributeLimit", "10000");
    parser.setProperty("jdk.xml.maxXMLNameLimit", "1000");
    parser.setProperty("jdk.xml.entityExpansionLimit", setting(Limit.PATH_STEPS));
    parser.setProperty("jdk.xml.totalEntitySizeLimit", setting(Limit.FILE_BYTES));
    parser.setContentHandler(this);
    parser.setErrorHandler(this);
    return parser;
  }

  private String setting(Limit limit) {
    return Long.toString(Math.min(Integer.MAX_VALUE, limits.get(limit)));
  }

  /** The parser names its limits by codes, which are the same in every version. */
  private String explain(String message) {
    if (message.startsWith("JAXP00010001")) {
      limits.check(Limit.PATH_STEPS, Long.MAX_VALUE, "expanding its entities");
    } else if (message.startsWith("JAXP00010004")) {
      limits.check(Limit.FILE_BYTES, Long.MAX_VALUE, "expanding its entities");
    } else if (message.startsWith("JAXP00010002")) {
      return "an element has more than 10,000 attributes";
    } else if (message.startsWith("JAXP00010005")) {
      return "a name has more than 1,000 characters";
    } else if (message.startsWith("The prefix \"xlink\"")) {
      return "the prefix 'xlink' is not declared; write href for xlink:href, or give <svg> an xmlns:xlink attribute";
    }
    return Names.printable(message);
  }

  @Override
  public void setDocumentLocator(Locator given) {
    locator = given;
  }

  @Override
  public void startElement(String namespace, String name, String written, Attributes attributes) {
    endRun();
    SvgElement parent = open.peek();
    boolean ours = namespace.isEmpty() || namespace.equals(SVG);
    SvgElement element =
        new SvgElement(
            ours ? name : ":" + name,
            parent,
            read(attributes),
            locator.getLineNumber(),
            locator.getColumnNumber(),
            warnings,
            work);
    if (parent != null) {
      parent.children.add(element);
      if (WITH_CHARACTERS.contains(parent.name)) {
        parent.content.add(element);
      }
    } else if (!element.is("svg")) {
      throw new PathVmException(element.place() + "it is XML, but not SVG");
    }
    element.first = elements.size();
    elements.add(element);
    open.push(element);
    if (element.has("id")) {
      ids.putIfAbsent(element.get("id"), element);
    }
    limits.check(Limit.NESTING, open.size(), "the nesting of elements");
    limits.check(Limit.PATH_STEPS, (long) STEPS_PER_ELEMENT * elements.size(), "the document");
  }

  private Map<String, String> read(Attributes attributes) {
    Map<String, String> found = new LinkedHashMap<>(4);
    for (int i = 0; i < attributes.getLength(); i++) {
      String name = attributes.getLocalName(i);
      String value = attributes.getValue(i).strip();
      // A DTD's defaults can give each element far more than the file holds.
      work.spend(8 + value.length() / 2);
      switch (attributes.getURI(i)) {
        case "" -> found.put(name, value);
        case XLINK -> found.putIfAbsent(name.equals("href") ? name : "xlink:" + name, value);
        case XMLConstants.XML_NS_URI -> found.put("xml:" + name, value);
        case INKSCAPE -> found.put("inkscape:" + name, value);
        default -> {}
      }
    }
    return found;
  }

  @Override
  public void endElement(String namespace, String name, String written) {
    endRun();
    open.pop().last = elements.size() - 1;
  }

  @Override
  public void characters(char[] text, int start, int length) {
    run.append(text, start, length);
  }

  private void endRun() {
    if (!run.isEmpty()
        && (WITH_CHARACTERS.contains(open.element().name) || !run.toString().isBlank())) {
      SvgElement characters =
          new SvgElement(SvgElement.CHARACTERS, open.element(), Map.of(), 0, 0, warnings, work);
      characters.characters = run.toString();
      open.element().content.add(characters);
    }
    run.setLength(0);
  }

  @Override
  public void processingInstruction(String target, String data) {
    if (target.equals("xml-stylesheet")) {
      warnings.add(NEVER_READ);
    }
  }

  @Override
  public void externalEntityDecl(String name, @Nullable String publicId, String systemId) {
    warnings.add(NEVER_READ);
  }

  /**
   * The parser looks through all open entities as it opens another, so a chain of them takes
   * quadratic time.
   */
  @Override
  public void internalEntityDecl(String name, String value) {
    work.spend(value.indexOf('&') >= 0 || value.indexOf('%') >= 0 ? 64L * ++entities : 0);
  }
}
