package dev.rasterizer.format.ply;

import dev.rasterizer.format.ply.Element.Property;
import dev.rasterizer.format.text.Tokens;
import java.nio.ByteBuffer;
import java.util.List;

/** Rewrites a text body as a binary one. It grows with the text, whatever the header declares. */
final class TextBody {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private final Tokens tokens;
  private ByteBuffer out = ByteBuffer.allocate(1 << 12);

  TextBody(Tokens tokens) {
    this.tokens = tokens;
  }

  Body read(List<Element> elements) {
    for (Element element : elements) {
      for (int row = 0; row < element.rows() && !element.properties().isEmpty(); row++) {
        readRow(element, row);
      }
    }
    return new Body(out.array(), out.position(), /* bigEndian= */ true);
  }

  /** Returns whether any text follows what has been read. */
  boolean hasMore() {
    while (tokens.nextWord() && (tokens.peek(0) == '#' || tokens.skipKeyword("comment"))) {
      tokens.skipLine();
    }
    return !tokens.atEnd();
  }

  private void readRow(Element element, int row) {
    for (Property property : element.properties()) {
      int length = 1;
      if (property.length() != null) {
        double declared = next(element, row);
        length = (int) declared;
        if (length < 0 || length != declared) {
          throw tokens.error("a list's length must be a whole number, not " + declared);
        }
        put(Scalar.INT32, length);
      }
      for (int i = 0; i < length; i++) {
        put(property.stored(), next(element, row));
      }
    }
  }

  private double next(Element element, int row) {
    if (!hasMore()) {
      throw tokens.error(Table.cutShort(element, row));
    }
    return tokens.number();
  }

  private void put(Scalar type, double value) {
    if (out.remaining() < Double.BYTES) {
      if (out.capacity() == MAX_BYTES) {
        throw tokens.error("the numbers take more than 2 GiB, the limit");
      }
      out = ByteBuffer.allocate((int) Math.min(MAX_BYTES, out.capacity() * 3L / 2)).put(out.flip());
    }
    if (type == Scalar.INT32) {
      out.putInt((int) value);
    } else if (type == Scalar.FLOAT32) {
      out.putFloat((float) value);
    } else {
      out.putDouble(value);
    }
  }
}
