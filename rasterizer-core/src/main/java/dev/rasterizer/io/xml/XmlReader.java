package dev.rasterizer.io.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.error.InputException;
import java.io.InputStreamReader;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the elements of an XML document. It opens nothing that the document names, and
 * refuses one that declares entities. After {@link #nextChild} has found an element, the caller
 * must leave it: by {@link #skip}, {@link #text}, or {@code nextChild} until that returns false.
 * Whatever follows the root element is not read.
 */
public final class XmlReader {
  private static final String JDK_LIMIT = "http://www.oracle.com/xml/jaxp/properties/";

  private final String file;
  private final XmlText document;
  private final int rootStart;
  private final int linesBeforeRoot;
  private final MendedXml input;
  private final XMLStreamReader parser;
  private final XmlNames names = new XmlNames();
  private String qualifiedName = "";
  private int depth;

  private XmlReader(byte[] utf8, String file) {
    this.file = file;
    this.document = new XmlText(utf8, file);
    this.rootStart = document.rootStart();
    this.linesBeforeRoot = document.lineAt(rootStart) - 1;
    this.input = new MendedXml(document, rootStart);
    try {
      this.parser = factory().createXMLStreamReader(new InputStreamReader(input, UTF_8));
    } catch (XMLStreamException e) {
      throw malformed(e);
    }
  }

  /** Returns a cursor in the root element. */
  public static XmlReader open(byte[] bytes, String file) {
    try {
      XmlReader reader = new XmlReader(XmlEncoding.utf8(bytes), file);
      while (reader.depth == 0) {
        reader.advance();
      }
      return reader;
    } catch (OutOfMemoryError e) {
      throw tooLarge(file, e);
    }
  }

  /** The JDK's own limits differ between releases, and can be changed from outside. */
  private static XMLInputFactory factory() {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty(JDK_LIMIT + "elementAttributeLimit", "10000");
    factory.setProperty(JDK_LIMIT + "maxXMLNameLimit", "1000");
    factory.setProperty(JDK_LIMIT + "maxElementDepth", "0");
    factory.setProperty(JDK_LIMIT + "maxGeneralEntitySizeLimit", "0");
    factory.setProperty(JDK_LIMIT + "totalEntitySizeLimit", "0");
    return factory;
  }

  /** Enters the current element's next child, or leaves the element and returns false. */
  public boolean nextChild() {
    int start = depth;
    while (depth == start && depth > 0) {
      advance();
    }
    return depth > start;
  }

  /** Leaves the current element. */
  public void skip() {
    for (int outer = Math.max(0, depth - 1); depth > outer; ) {
      advance();
    }
  }

  /** Leaves the current element, and returns the text in it. */
  public String text() {
    try {
      return gatherText();
    } catch (OutOfMemoryError e) {
      throw tooLarge(place(), e);
    }
  }

  private String gatherText() {
    StringBuilder text = new StringBuilder();
    for (int outer = Math.max(0, depth - 1); depth > outer; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      }
    }
    return text.toString();
  }

  /** Returns the name, without its prefix, of the element just entered. */
  public String name() {
    return qualifiedName.substring(qualifiedName.indexOf(':') + 1);
  }

  /** Returns the namespace of the element just entered, or "". */
  public String namespace() {
    return namespaceOf(qualifiedName.substring(0, Math.max(0, qualifiedName.indexOf(':'))));
  }

  /** Returns the namespace for which a prefix stands here, or "" if it is not declared. */
  public String namespaceOf(String prefix) {
    return names.namespace(prefix);
  }

  /** Returns an attribute of the element just entered: with no prefix, or else with any. */
  public @Nullable String attribute(String name) {
    int found = -1;
    for (int index = attributeCount() - 1; index >= 0; index--) {
      if (attributeName(index).equals(name) && (found < 0 || hasPrefix(found))) {
        found = index;
      }
    }
    return found < 0 ? null : attributeValue(found);
  }

  /** Returns the number of attributes, not counting declarations of namespaces. */
  public int attributeCount() {
    return names.attributeCount();
  }

  public String attributeName(int index) {
    return names.attributeName(index);
  }

  public String attributeValue(int index) {
    try {
      return parser.getAttributeValue(names.slot(index));
    } catch (OutOfMemoryError e) {
      throw tooLarge(place(), e);
    }
  }

  public int line() {
    return linesBeforeRoot + parser.getLocation().getLineNumber();
  }

  /** Returns an error at the cursor's line. */
  public InputException error(String reason) {
    return new InputException(place(), reason);
  }

  private String place() {
    return file + ":" + line();
  }

  private boolean hasPrefix(int index) {
    String prefix = parser.getAttributePrefix(names.slot(index));
    return prefix != null && !prefix.isEmpty();
  }

  private int advance() {
    try {
      int event = parser.next();
      if (event == XMLStreamConstants.START_ELEMENT) {
        enter();
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        names.leave(depth--);
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(e);
    } catch (OutOfMemoryError e) {
      throw tooLarge(file, e);
    }
  }

  private void enter() {
    if (++depth > Limits.NESTING) {
      throw error("elements are nested deeper than the limit of " + Limits.NESTING);
    }
    qualifiedName = parser.getLocalName();
    names.enter(parser, depth);
  }

  /** The parser's own words are in the user's language, and change between releases. */
  private InputException malformed(XMLStreamException failure) {
    Location location = failure.getLocation();
    if (input.exhausted() || location == null) {
      return document.error(
          document.bytes().length, "the XML is cut short: it ends before its elements are closed");
    }
    int at = document.position(rootStart, location.getLineNumber(), location.getColumnNumber());
    String cause =
        at >= 2 && document.has(at - 2, "</")
            ? "an end tag does not match its start tag, at "
            : "a tag, an attribute or a comment is broken, at ";
    return document.error(
        at, "this is not well-formed XML: " + cause + document.excerpt(rootStart, at));
  }

  private static InputException tooLarge(String where, OutOfMemoryError failure) {
    return new InputException(
        where, "its XML needs more memory than is free; give Java more with -Xmx", failure);
  }
}
