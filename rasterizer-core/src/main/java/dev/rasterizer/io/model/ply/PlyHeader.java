package dev.rasterizer.io.model.ply;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.ply.Element.Property;
import dev.rasterizer.io.model.text.Tokens;
import java.util.ArrayList;
import java.util.List;

/** The lines from "ply" to "end_header". Those that mean nothing are passed over. */
final class PlyHeader {
  /** How the body is written. */
  enum Encoding {
    TEXT,
    LITTLE_ENDIAN,
    BIG_ENDIAN
  }

  private final Tokens tokens;
  private final List<Element> elements = new ArrayList<>();
  private final List<String> textureNames = new ArrayList<>();
  private Encoding encoding = Encoding.TEXT;

  /** Reads the header and leaves the cursor on the first byte of the body. */
  PlyHeader(Tokens tokens) {
    this.tokens = tokens;
    if (!tokens.nextWord() || !tokens.skipKeyword("ply")) {
      throw tokens.expected("a PLY file, which starts with \"ply\"");
    }
    boolean linesEndInCr = tokens.peek(0) == '\r' && tokens.peek(1) > '\r';
    while (!(tokens.nextWord() && tokens.skipKeyword("end_header"))) {
      if (tokens.atEnd()) {
        throw tokens.error("the file is cut short: there is no \"end_header\"");
      }
      readLine();
      tokens.skipLine();
    }
    // Binary data may start with any byte, so exactly one line ending is passed over.
    tokens.skipLine();
    if (!(tokens.skip('\r') && linesEndInCr) && !tokens.atEnd()) {
      tokens.skip('\n');
    }
  }

  Encoding encoding() {
    return encoding;
  }

  List<Element> elements() {
    return elements;
  }

  List<String> textureNames() {
    return textureNames;
  }

  private void readLine() {
    if (tokens.skipKeyword("format")) {
      encoding = readEncoding();
    } else if (tokens.skipKeyword("element")) {
      readElement();
    } else if (tokens.skipKeyword("property")) {
      readProperty();
    } else if (tokens.skipKeyword("comment")) {
      readComment();
    } else if (!tokens.skipKeyword("obj_info")) {
      tokens.noteUnknown(tokens.position());
    }
  }

  private Encoding readEncoding() {
    String word = tokens.keyword();
    return switch (word) {
      case "ascii" -> Encoding.TEXT;
      case "binary_little_endian" -> Encoding.LITTLE_ENDIAN;
      case "binary_big_endian" -> Encoding.BIG_ENDIAN;
      default ->
          throw tokens.error(
              "the format must be ascii, binary_little_endian or binary_big_endian, not "
                  + Texts.quoted(word));
    };
  }

  private void readElement() {
    String name = tokens.keyword();
    double rows = tokens.number();
    if (rows < 0 || rows != (int) rows) {
      throw tokens.error(
          "the count of element "
              + Texts.quoted(name)
              + " must be a whole number from 0 to "
              + Integer.MAX_VALUE);
    }
    elements.add(new Element(name, (int) rows, new ArrayList<>()));
  }

  private void readProperty() {
    if (elements.isEmpty()) {
      throw tokens.error("a property comes before any element");
    }
    Scalar length = tokens.nextOnLine() && tokens.skipKeyword("list") ? readType() : null;
    Scalar type = readType();
    Property property = new Property(tokens.keyword(), type, type, length);
    Element element = elements.get(elements.size() - 1);
    element.properties().add(encoding == Encoding.TEXT ? property.widened() : property);
  }

  private Scalar readType() {
    String name = tokens.keyword();
    Scalar type = Scalar.named(name);
    if (type == null) {
      throw tokens.error(Texts.quoted(name) + " is not a PLY type such as uchar, int or float");
    }
    return type;
  }

  /** The cursor must not pass a comment's line, even one that ends in a backslash. */
  private void readComment() {
    int start = tokens.position();
    if (tokens.keyword().equals("texturefile")) {
      textureNames.add(tokens.restOfLine());
    }
    tokens.moveTo(start);
  }
}
