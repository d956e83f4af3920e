package dev.rasterizer.format.xml;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.Texts;
import dev.rasterizer.limits.Limits;
import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over the elements of an XML document. It opens nothing that the document names, and
 * refuses one that declares entities. After {@link #nextChild} has found an element, the caller
 * must leave it: by {@link #skip}, {@link #text}, or {@code nextChild} until that returns false.
 */
public final class XmlReader {
  private final XMLStreamReader parser;
  private final String file;
  private int depth;

  private XmlReader(XMLStreamReader parser, String file) {
    this.parser = parser;
    this.file = file;
  }

  /** Returns a cursor in the root element. */
  public static XmlReader open(byte[] bytes, String file) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      InputStreamReader text =
          new InputStreamReader(new ByteArrayInputStream(Texts.utf8(bytes)), UTF_8);
      XmlReader reader = new XmlReader(factory.createXMLStreamReader(text), file);
      if (!reader.nextChild()) {
        throw new InputException(file, "there is no XML element in it");
      }
      return reader;
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  /** Enters the current element's next child, or leaves the element and returns false. */
  public boolean nextChild() {
    while (true) {
      int event = advance();
      if (event == XMLStreamConstants.START_ELEMENT) {
        return true;
      } else if (event == XMLStreamConstants.END_ELEMENT
          || event == XMLStreamConstants.END_DOCUMENT) {
        return false;
      }
    }
  }

  /** Leaves the current element. */
  public void skip() {
    for (int outer = depth - 1; depth > outer; ) {
      advance();
    }
  }

  /** Leaves the current element, and returns the text in it. */
  public String text() {
    StringBuilder text = new StringBuilder();
    for (int outer = depth - 1; depth > outer; ) {
      int event = advance();
      if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(parser.getTextCharacters(), parser.getTextStart(), parser.getTextLength());
      }
    }
    return text.toString();
  }

  /** Returns the name, without its prefix, of the element just entered. */
  public String name() {
    return parser.getLocalName();
  }

  /** Returns the namespace of the element just entered, or "". */
  public String namespace() {
    return Objects.requireNonNullElse(parser.getNamespaceURI(), "");
  }

  /** Returns an attribute, with whatever prefix, of the element just entered. */
  public @Nullable String attribute(String name) {
    return parser.getAttributeValue(null, name);
  }

  public int attributeCount() {
    return parser.getAttributeCount();
  }

  public String attributeName(int index) {
    return parser.getAttributeLocalName(index);
  }

  public String attributeValue(int index) {
    return parser.getAttributeValue(index);
  }

  public int line() {
    return parser.getLocation().getLineNumber();
  }

  /** Returns an error at the cursor's line. */
  public InputException error(String reason) {
    return new InputException(file + ":" + line(), reason);
  }

  private int advance() {
    try {
      int event = parser.next();
      if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.NESTING) {
        throw error("elements are nested deeper than the limit of " + Limits.NESTING);
      } else if (event == XMLStreamConstants.END_ELEMENT) {
        depth--;
      } else if (event == XMLStreamConstants.DTD && parser.getText().contains("<!ENTITY")) {
        throw error("it declares XML entities, which are never expanded; remove its DOCTYPE");
      }
      return event;
    } catch (XMLStreamException e) {
      throw malformed(file, e);
    }
  }

  private static InputException malformed(String file, XMLStreamException failure) {
    String message = String.valueOf(failure.getMessage());
    String reason = message.substring(message.indexOf('\n') + 1).replace("Message: ", "");
    String line = failure.getLocation() == null ? "" : ":" + failure.getLocation().getLineNumber();
    return new InputException(
        file + line, "this is not well-formed XML: " + Texts.printable(reason), failure);
  }
}
