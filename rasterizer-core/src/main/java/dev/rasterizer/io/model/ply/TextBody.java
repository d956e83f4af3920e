package dev.rasterizer.io.model.ply;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.ply.Element.Property;
import dev.rasterizer.io.model.text.Tokens;
import java.nio.ByteBuffer;
import java.util.List;

/**
 * Rewrites a text body as a binary one. It grows with the text, whatever the header declares. Lines
 * may break anywhere, but if the numbers do not add up, they show where the header went wrong.
 */
final class TextBody {
  private static final int MAX_BYTES = Integer.MAX_VALUE - 8;

  private final Tokens tokens;
  private ByteBuffer out = ByteBuffer.allocate(1 << 12);

  /** Where a row first started in the middle of a line, or -1. */
  private int firstMisfit = -1;

  /** Where the first number ends that should have been whole and was not, or -1. */
  private int firstFraction = -1;

  TextBody(Tokens tokens) {
    this.tokens = tokens;
  }

  Body read(List<Element> elements) {
    boolean midLine = false;
    for (Element element : elements) {
      for (int row = 0; row < element.rows() && !element.properties().isEmpty(); row++) {
        firstMisfit = midLine && firstMisfit < 0 ? tokens.position() : firstMisfit;
        readRow(element, row);
        midLine = tokens.nextOnLine() && !tokens.skipKeyword("comment");
        if (!midLine) {
          tokens.skipLine();
        }
      }
    }
    if (firstMisfit >= 0 && hasMore()) {
      throw fault("there is more data than the header declares");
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

  /**
   * Warns if a property's type cannot hold one of its values. Call it last: it moves the cursor.
   */
  void warnOfFractions(Sources sources) {
    if (firstFraction >= 0) {
      tokens.moveTo(firstFraction);
      sources.warn(
          tokens.place()
              + ": the header declares a whole number here; dropping the fraction of this and any others");
    }
  }

  private void readRow(Element element, int row) {
    for (Property property : element.properties()) {
      int length = 1;
      if (property.length() != null) {
        double declared = next(element, row);
        length = (int) declared;
        if (length < 0 || length != declared) {
          throw fault("a list's length must be a whole number, not " + declared);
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
      throw fault(PlyTable.cutShort(element, row));
    }
    return tokens.number();
  }

  /** After a misfit every number is read as the wrong thing, so that is the place to show. */
  private InputException fault(String reason) {
    if (firstMisfit < 0) {
      return tokens.error(reason);
    }
    tokens.moveTo(firstMisfit);
    return tokens.error(
        "by this line the data no longer matches the header's counts and properties; " + reason);
  }

  private void put(Scalar type, double value) {
    if (out.remaining() < Double.BYTES) {
      if (out.capacity() == MAX_BYTES) {
        throw tokens.error("the numbers take more than 2 GiB, the limit");
      }
      out = ByteBuffer.allocate((int) Math.min(MAX_BYTES, out.capacity() * 3L / 2)).put(out.flip());
    }
    if (type == Scalar.INT32) {
      firstFraction =
          firstFraction < 0 && value != (double) (long) value ? tokens.position() : firstFraction;
      out.putInt((int) value);
    } else if (type == Scalar.FLOAT32) {
      out.putFloat((float) value);
    } else {
      out.putDouble(value);
    }
  }
}
